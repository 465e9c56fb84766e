import type { ComponentChildren, JSX } from 'preact';
import { FIGURES, type FigureName } from '../../server/src/figures/catalogue';
import type { Choice } from '../../server/src/figures/charts/common';
import { Findings, Polynomial, Summary } from '../../server/src/figures/parts/details';
import { Margins } from '../../server/src/figures/parts/margins';
import { methodNotes } from '../../server/src/figures/parts/method';
import { otherFindings } from '../../server/src/figures/parts/verdict';
import type { Report } from '../../server/src/model/report';
import { Exports } from './exports';
import { post, type View } from './host';
import { FigureView } from './plot/figure-view';
import { SolidView } from './solid/solid-view';

export interface PanelProps {
  report: Report;
  choice: Choice;
  view: View;
  change: (changed: Partial<View>) => void;
  /** Of one column, in pixels. */
  width: number;
  /** Of the panel in sight. */
  height: number;
  columns: number;
}

type Content = (props: PanelProps) => JSX.Element;

const PANELS: Record<string, Content> = {
  Overview,
  Pattern: figures('pattern', 'polar', 'axial-ratio', 'comparison', 'methods', 'ellipse', 'peak-gain'),
  Illuminator: figures('illuminator', 'illuminator-drawing', 'vswr'),
  Pass: figures('pass'),
  '3D': SolidView,
  Export: Exports,
};

export const tabsOf = (report: Report): string[] =>
  Object.keys(PANELS).filter((tab) => tab !== 'Pass' || FIGURES.pass.applies(report));

export function Panel({ tab, ...props }: PanelProps & { tab: string }): JSX.Element {
  const Chosen = PANELS[tab];
  return <Chosen {...props} />;
}

function figures(...names: FigureName[]): Content {
  return (props) => (
    <>
      {names
        .filter((name) => FIGURES[name].applies(props.report))
        .map((name) => (
          <FigureView key={name} name={name} {...props} />
        ))}
    </>
  );
}

/** What is left for each of the first two plots, if they are to be in sight with the margins. The sizes are rough. */
function heightToShare({ report, height, columns }: PanelProps): number {
  const [row, aroundPlot, least] = [23, 105, 150];
  const left = height - row * (report.requirements.length + 2);
  return Math.max(least, (columns * left) / 2 - aroundPlot);
}

function Overview(props: PanelProps): JSX.Element {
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
      {findings.length > 0 && (
        <Section title="Findings">
          <Findings findings={findings} />
        </Section>
      )}
      <FigureView name="polar" {...props} />
      <Section title="Polynomial">
        <Polynomial fit={report.geometry.polynomial} />
      </Section>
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

function Section({ title, children }: { title: string; children: ComponentChildren }): JSX.Element {
  return (
    <section>
      <h2>{title}</h2>
      {children}
    </section>
  );
}
