import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { FIGURES, type FigureName } from '../../../server/src/figures/catalogue';
import { post } from '../host';
import type { PanelProps } from '../panel-props';
import { AzimuthChoice } from './azimuth-choice';
import { ChartView } from './chart-view';

interface Props extends PanelProps {
  name: FigureName;
  /** Of each plot. */
  maxHeight?: number;
}

/** What stands between a figure's title and its plots. */
const CONTROLS: Partial<Record<FigureName, (props: PanelProps) => JSX.Element>> = { cuts: AzimuthChoice };

/** A figure of the catalogue, if it applies. */
export const FigureView = (props: Props): JSX.Element | null =>
  FIGURES[props.name].applies(props.report) ? <Figure {...props} /> : null;

function Figure({ name, maxHeight, ...props }: Props): JSX.Element {
  const { report, choice } = props;
  const { title, chart } = FIGURES[name];
  const sized = useMemo(() => {
    const natural = chart(report, choice);
    return { ...natural, plots: natural.plots.map((plot) => ({ maxHeight, ...plot })) };
  }, [chart, report, choice, maxHeight]);
  const Controls = CONTROLS[name];
  const onSave = (): void => post({ type: 'export', what: name, extension: 'svg' });
  return (
    <ChartView {...props} name={name} title={title} chart={sized} onSave={onSave}>
      {Controls && <Controls {...props} />}
    </ChartView>
  );
}
