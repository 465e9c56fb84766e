import type { JSX } from 'preact';
import { Findings, Polynomial, Summary } from '../../server/src/figures/parts/details';
import { FreeValues } from '../../server/src/figures/parts/free';
import { Margins } from '../../server/src/figures/parts/margins';
import { methodNotes } from '../../server/src/figures/parts/method';
import { otherFindings } from '../../server/src/figures/parts/verdict';
import { post } from './host';
import type { PanelProps } from './panel-props';
import { FigureView } from './plot/figure-view';
import { Section } from './section';

/** What is left for each of the first two plots, if they are to be in sight with the margins. The sizes are rough. */
function heightToShare({ report, height, columns }: PanelProps): number {
  const [row, aroundPlot, least] = [23, 105, 150];
  const left = height - row * (report.requirements.length + 2);
  return Math.max(least, (columns * left) / 2 - aroundPlot);
}

export function Overview(props: PanelProps): JSX.Element {
  const { report } = props;
  const { requirements } = report;
  const findings = otherFindings(report);
  return (
    <>
      {requirements.length > 0 && (
        <section class="wide" aria-label="Margins">
          <Margins requirements={requirements} onReveal={(index) => post({ type: 'revealRequirement', index })} />
        </section>
      )}
      <FigureView name="pattern" maxHeight={heightToShare(props)} {...props} />
      <FigureView name="profile" maxHeight={heightToShare(props)} {...props} />
      {report.free && (
        <Section title="Free values">
          <FreeValues free={report.free} />
        </Section>
      )}
      {findings.length > 0 && (
        <Section title="Findings">
          <Findings findings={findings} />
        </Section>
      )}
      <FigureView name="polar" {...props} />
      {report.geometry?.polynomial.fits && (
        <Section title="Polynomial">
          <Polynomial fit={report.geometry.polynomial} />
        </Section>
      )}
      <Section title="Over the band">
        <Summary summary={report.summary} />
      </Section>
      <Section title="The method and its limits">
        {methodNotes(report).map((note) => (
          <p>{note}</p>
        ))}
      </Section>
    </>
  );
}
