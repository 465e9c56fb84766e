import type { JSX } from 'preact';
import type { Report } from '../model/report';
import { FIGURES, figuresOf, type FigureName } from './catalogue';
import { plainChoice } from './charts/common';
import { toMarkup } from './markup';
import { Findings, Polynomial, Summary } from './parts/details';
import { Margins } from './parts/margins';
import { methodNotes } from './parts/method';
import { basisOf, otherFindings, TONE_SYMBOLS, verdictOf } from './parts/verdict';
import { drawPlot } from './plot/draw';
import { REVIEW_STYLE } from './review-style';

export interface Review {
  report: Report;
  specText: string;
  fileName: string;
  /** Of the product. */
  version: string;
}

const FIGURE_WIDTH = 700;
/** So that two or three figures share a sheet of paper. */
const MAX_HEIGHTS = { cartesian: 205, 'to-scale': 240, polar: 380, disc: 300, smith: 300 };

/** One printable HTML file for a design review. It has no scripts and loads nothing. */
export function renderReviewPage(review: Review): string {
  return `<!doctype html>\n${toMarkup(<ReviewPage {...review} />)}\n`;
}

function ReviewPage({ report, specText, fileName, version }: Review): JSX.Element {
  const title = report.name || fileName;
  const { tone, text } = verdictOf(report);
  const findings = otherFindings(report);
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
          Design review of {fileName}, by Isoflux {version}
        </p>
        <div class={`verdict tone-${tone}`}>
          <strong>
            <span class="symbol">{TONE_SYMBOLS[tone]}</span> {text}
          </strong>
          <p>{basisOf(report)}</p>
        </div>
        {report.requirements.length > 0 && (
          <>
            <h2>Compliance</h2>
            <Margins requirements={report.requirements} />
          </>
        )}
        {findings.length > 0 && (
          <>
            <h2>Findings</h2>
            <Findings findings={findings} />
          </>
        )}
        <h2>Over the band</h2>
        <Summary summary={report.summary} />
        <h2>The method and its limits</h2>
        {methodNotes(report).map((note) => (
          <p>{note}</p>
        ))}
        {report.geometry?.polynomial.fits && (
          <>
            <h2>Polynomial</h2>
            <Polynomial fit={report.geometry.polynomial} />
          </>
        )}
        <h2>Figures</h2>
        {figuresOf(report).map((name, index) => (
          <NumberedFigure report={report} name={name} number={index + 1} />
        ))}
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
