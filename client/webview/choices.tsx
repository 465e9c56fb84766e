import type { JSX } from 'preact';
import { nearest } from '../../server/src/figures/charts/common';
import { frequencyText } from '../../server/src/figures/wording';
import type { Report } from '../../server/src/model/report';
import type { PanelProps } from './panel-props';
import { Checkbox } from './toolkit';

/** The frequency and the ghost, which hold for every figure. */
export function Choices({
  report,
  choice,
  view,
  change,
  hasPrevious,
}: PanelProps & { hasPrevious: boolean }): JSX.Element {
  const centre = centreOf(report);
  function onChange({ currentTarget }: Event): void {
    const frequencyHz = Number((currentTarget as HTMLSelectElement).value);
    change({ frequencyHz: frequencyHz === centre ? undefined : frequencyHz });
  }
  return (
    <div class="choices">
      {hasPrevious && (
        <Checkbox checked={view.showsPrevious} onToggle={(showsPrevious) => change({ showsPrevious })}>
          Previous save
        </Checkbox>
      )}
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
