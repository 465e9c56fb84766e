import type { JSX } from 'preact';
import { nearest } from '../../server/src/figures/charts/common';
import { frequencyText } from '../../server/src/figures/wording';
import type { Report } from '../../server/src/model/report';
import { post } from './host';
import type { PanelProps } from './panel-props';
import { Button, Checkbox } from './toolkit';

interface Props extends PanelProps {
  hasPrevious: boolean;
  /** Of the spec's file. */
  title?: string;
}

/** What holds for every figure: the frequency, the ghost and the pins. */
export function Choices({ report, choice, view, change, hasPrevious, title = 'Result' }: Props): JSX.Element {
  const centre = centreOf(report);
  function onChange({ currentTarget }: Event): void {
    const frequencyHz = Number((currentTarget as HTMLSelectElement).value);
    change({ frequencyHz: frequencyHz === centre ? undefined : frequencyHz });
  }
  function pin(): void {
    const pinned = { ...report, designs: undefined, azimuthCuts: undefined };
    post({ type: 'pin', label: title.replace(/\.isoflux$/, ''), report: pinned });
  }
  return (
    <div class="choices">
      {hasPrevious && (
        <Checkbox checked={view.showsPrevious} onToggle={(showsPrevious) => change({ showsPrevious })}>
          Previous save
        </Checkbox>
      )}
      <Button
        appearance="icon"
        aria-label="Pin"
        title="Keep this result, to set other designs against it"
        onClick={pin}
      >
        Pin
      </Button>
      {report.patterns.length > 1 && (
        <select aria-label="Frequency" value={choice.frequencyHz} onChange={onChange}>
          {report.patterns.map(({ frequencyHz }) => (
            <option value={frequencyHz}>{frequencyText(frequencyHz)}</option>
          ))}
        </select>
      )}
    </div>
  );
}

const centreOf = (report: Report): number => nearest(report.patterns, report.frequencyHz).frequencyHz;

/** The solved frequency nearest to the chosen one; the centre if the band has moved away from it. */
export function frequencyShown(report: Report, chosenHz = report.frequencyHz): number {
  const isInBand = Math.abs(chosenHz - report.frequencyHz) <= report.bandwidthHz / 2 + 1;
  return isInBand ? nearest(report.patterns, chosenHz).frequencyHz : centreOf(report);
}
