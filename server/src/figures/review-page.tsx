import type { JSX } from 'preact';
import type { Report } from '../model/report';
import { FIGURES, figuresOf, type FigureName } from './catalogue';
import { plainChoice } from './charts/common';
import { toMarkup } from './markup';
import { Budget } from './parts/budget';
import { Findings, Polynomial, Summary } from './parts/details';
import { OtherVerdict, SideBySide } from './parts/designs';
import { FreeValues } from './parts/free';
import { Margins } from './parts/margins';
import { methodNotes } from './parts/method';
import { Spreads } from './parts/spreads';
import { methodOf, modelOf, otherFindings, TONE_SYMBOLS, verdictOf } from './parts/verdict';
import { drawPlot } from './plot/draw';
import { REVIEW_STYLE } from './review-style';

export interface Review {
  report: Report;
  specText: string;
  fileName: string;
  /** Of the product. */
  version: string;
  /** As in ISO 8601. */
  date: string;
  /** SHA-256 of `specText`, in hexadecimal. */
  digest: string;
}

/** On the first page, under the verdict. They lead the catalogue. */
const OPENING: FigureName[] = ['pattern', 'drawing'];
const FIGURE_WIDTH = 700;
/** So that two or three figures share a sheet of paper. */
const MAX_HEIGHTS = { cartesian: 205, 'to-scale': 240, polar: 380, disc: 300, smith: 300 };

/** One printable HTML file for a design review. It has no scripts and loads nothing. */
export function renderReviewPage(review: Review): string {
  return `<!doctype html>\n${toMarkup(<ReviewPage {...review} />)}\n`;
}

function ReviewPage({ report, specText, fileName, version, date, digest }: Review): JSX.Element {
  const title = report.name || fileName;
  const { tone, text } = verdictOf(report);
  const findings = otherFindings(report);
  // Without a reflector and its rays, the profile would only repeat the drawing.
  const names = figuresOf(report).filter((name) => name !== 'profile' || report.geometry);
  const figures = names.map((name, index) => ({ report, name, number: index + 1 }));
  return (
    <html lang="en">
      <head>
        <meta charSet="utf-8" />
        <meta httpEquiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{`${title}: design review`}</title>
        <style dangerouslySetInnerHTML={{ __html: REVIEW_STYLE }} />
      </head>
      <body>
        <h1>{title}</h1>
        <p class="byline">
          Design review of {fileName} · {date} · Isoflux {version}
          <br />
          SHA-256 of the spec: <code>{digest}</code>
        </p>
        <div class={`verdict tone-${tone}`}>
          <strong>
            <span class="symbol">{TONE_SYMBOLS[tone]}</span> {text}
          </strong>
          <p>{modelOf(report)}</p>
          <p>{methodOf(report)}</p>
        </div>
        {figures.filter(({ name }) => OPENING.includes(name)).map(NumberedFigure)}
        {report.requirements.length > 0 && (
          <>
            <h2>Compliance</h2>
            <Margins requirements={report.requirements} />
          </>
        )}
        {report.yield && (
          <>
            <h2>Within the tolerances</h2>
            <Spreads report={report} builds={report.yield} />
          </>
        )}
        {report.designs && (
          <>
            <h2>Against other designs</h2>
            {report.designs.map(OtherVerdict)}
            <SideBySide report={report} others={report.designs} />
          </>
        )}
        {findings.length > 0 && (
          <>
            <h2>Findings</h2>
            <Findings findings={findings} />
          </>
        )}
        {report.free && (
          <>
            <h2>Free dimensions</h2>
            <FreeValues free={report.free} />
          </>
        )}
        {report.linkBudget && (
          <>
            <h2>Link budget</h2>
            <Budget budget={report.linkBudget} />
          </>
        )}
        <h2>Over the band</h2>
        <Summary summary={report.summary} />
        <h2>The method and its limits</h2>
        {methodNotes(report).map((note) => (
          <p>{note}</p>
        ))}
        <h2>Figures</h2>
        {figures.filter(({ name }) => !OPENING.includes(name)).map(NumberedFigure)}
        {report.geometry?.polynomial.fits && (
          <>
            <h2>The profile as a polynomial</h2>
            <Polynomial fit={report.geometry.polynomial} />
          </>
        )}
        <h2>The spec</h2>
        <pre>
          <samp>{specText}</samp>
        </pre>
      </body>
    </html>
  );
}

function NumberedFigure({ report, name, number }: { report: Report; name: FigureName; number: number }): JSX.Element {
  const { title, chart } = FIGURES[name];
  const { plots, notes } = chart(report, plainChoice(report));
  return (
    <figure data-figure={name}>
      <figcaption>
        {number}. {title}
      </figcaption>
      {plots.map((plot) => {
        const { height, content } = drawPlot({ maxHeight: MAX_HEIGHTS[plot.projection], ...plot }, FIGURE_WIDTH);
        return (
          <svg viewBox={`0 0 ${FIGURE_WIDTH} ${height}`} role="img" aria-label={title}>
            {content}
          </svg>
        );
      })}
      {notes.map((note) => (
        <p>{note}</p>
      ))}
    </figure>
  );
}
