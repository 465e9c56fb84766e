import type { JSX } from 'preact';
import { OtherVerdict, SideBySide } from '../../server/src/figures/parts/designs';
import { post } from './host';
import type { PanelProps } from './panel-props';
import { FigureView } from './plot/figure-view';
import { Button } from './toolkit';

/** This design against the pinned results and the specs that it names. Every other tab has their curves too. */
export function Compare(props: PanelProps): JSX.Element {
  const { report, choice } = props;
  const { others = [] } = choice;
  return (
    <>
      <section class="wide" aria-label="Other designs">
        {others.map((other) => (
          <div class="other-design" key={other.label}>
            <OtherVerdict {...other} />
            {!report.designs?.includes(other) && (
              <Button
                appearance="secondary"
                aria-label={`Unpin ${other.label}`}
                onClick={() => post({ type: 'unpin', label: other.label })}
              >
                Unpin
              </Button>
            )}
          </div>
        ))}
        <SideBySide report={report} others={others} />
      </section>
      {(['pattern', 'profile', 'axial-ratio', 'peak-gain'] as const).map((name) => (
        <FigureView key={name} name={name} {...props} />
      ))}
    </>
  );
}
