import type { JSX } from 'preact';
import { FIGURES } from '../../server/src/figures/catalogue';
import { Spreads } from '../../server/src/figures/parts/spreads';
import type { PanelProps } from './panel-props';
import { FigureView } from './plot/figure-view';

export function Builds(props: PanelProps): JSX.Element {
  const { report } = props;
  return (
    <>
      {report.yield && (
        <section class="wide" aria-label="Spreads">
          <Spreads report={report} builds={report.yield} />
        </section>
      )}
      <FigureView name="builds" {...props} />
      {FIGURES.margins.applies(report) && <FigureView name="margins" {...props} />}
    </>
  );
}
