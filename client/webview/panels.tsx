import type { JSX } from 'preact';
import { FIGURES, type FigureName } from '../../server/src/figures/catalogue';
import { Budget } from '../../server/src/figures/parts/budget';
import { Builds } from './builds';
import { Compare } from './compare';
import { Exports } from './exports';
import { Overview } from './overview';
import type { PanelProps } from './panel-props';
import { FigureView } from './plot/figure-view';
import { Section } from './section';
import { SolidView } from './solid/solid-view';

interface Tab {
  Content: (props: PanelProps) => JSX.Element;
  /** Always, if absent. */
  applies?: (props: PanelProps) => boolean;
}

const TABS: Record<string, Tab> = {
  Overview: { Content: Overview },
  Pattern: figures('pattern', 'polar', 'axial-ratio', 'comparison', 'methods', 'ellipse', 'peak-gain'),
  Azimuth: figures('cuts', 'gain-map', 'isoflux-map', 'axial-ratio-map'),
  Builds: { Content: Builds, applies: ({ report }) => report.yield !== undefined },
  Drawing: figures('drawing', 'illuminator-drawing'),
  Surface: figures('surface-error'),
  Illuminator: figures('illuminator'),
  Match: figures('vswr', 'smith'),
  Pass: { Content: Pass, applies: ({ report }) => FIGURES.pass.applies(report) },
  Compare: { Content: Compare, applies: ({ choice }) => Boolean(choice.others?.length) },
  '3D': { Content: SolidView },
  Export: { Content: Exports },
};

export const tabsOf = (props: PanelProps): string[] =>
  Object.keys(TABS).filter((tab) => TABS[tab].applies?.(props) ?? true);

export function Panel({ tab, ...props }: PanelProps & { tab: string }): JSX.Element {
  const { Content } = TABS[tab];
  return <Content {...props} />;
}

function Pass(props: PanelProps): JSX.Element {
  const { linkBudget } = props.report;
  return (
    <>
      {linkBudget && (
        <Section title="Link budget">
          <Budget budget={linkBudget} />
        </Section>
      )}
      <FigureView name="pass" {...props} />
    </>
  );
}

/** A tab of those figures that apply, which is there while any does. */
function figures(...names: FigureName[]): Tab {
  const shown = ({ report }: PanelProps): FigureName[] => names.filter((name) => FIGURES[name].applies(report));
  return {
    applies: (props) => shown(props).length > 0,
    Content: (props) => (
      <>
        {shown(props).map((name) => (
          <FigureView key={name} name={name} {...props} />
        ))}
      </>
    ),
  };
}
