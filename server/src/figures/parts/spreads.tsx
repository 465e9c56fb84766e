/** How each requirement fares over the builds, in words that the terminal and the pages share. */
import { quantileSorted } from 'd3-array';
import type { JSX } from 'preact';
import type { Report, Verdict } from '../../model/report';
import { type Spread, SPREAD_TAIL, type YieldReport } from '../../model/tolerances';
import { counted } from '../../model/wording';
import { atMost, digitsFor, fixed, quantity, signed, withUnit } from '../wording';
import { valueText } from './verdict';

export const SPREAD_TITLES = ['Requirement', 'As drawn', '9 builds in 10', 'Met', 'Costs most'];
const COSTS_SHOWN = 2;

export function rangeText({ values, margins }: Spread, { unit, marginUnit }: Verdict): string {
  if (values) return `${fixed(values[0], digitsFor(unit))} to ${quantity(values[1], unit, digitsFor(unit))}`;
  const [low, high] = [SPREAD_TAIL, 1 - SPREAD_TAIL].map((share) => signed(quantileSorted(margins, share) ?? 0, 1));
  return `by ${low} to ${withUnit(high, marginUnit)}`;
}

/** The tolerances that take a margin large enough to show. */
export function costTexts({ costs }: Spread, { marginUnit }: Verdict): string[] {
  const shown = costs.filter(({ margin }) => Number(margin.toFixed(2)) > 0);
  return shown.map(({ tolerance, margin }) => `${tolerance} ${quantity(margin, marginUnit, 2)}`);
}

export const spreadRows = ({ requirements }: Report, { spreads }: YieldReport, costsShown = COSTS_SHOWN): string[][] =>
  spreads.map((spread) => {
    const verdict = requirements[spread.requirement];
    const costs = costTexts(spread, verdict).slice(0, costsShown).join(', ');
    return [verdict.text, valueText(verdict), rangeText(spread, verdict), quantity(spread.met, '%'), costs || '–'];
  });

export const yieldText = ({ value, builds, interval: [low, high], modelErrorDb, solvedInFull }: YieldReport): string =>
  `Yield ${quantity(value, '%')} of ${builds} builds (95\u00a0% interval: ${fixed(low, 1)} to ${quantity(high, '%')}). ` +
  `The fast model is within ${atMost(modelErrorDb, 'dB', 2)} of ${counted(solvedInFull, 'full solve')} of the worst.`;

export function Spreads({ report, builds }: { report: Report; builds: YieldReport }): JSX.Element {
  const classOf = (column: number): string | undefined => ['text', 'number', 'number', 'number'][column];
  return (
    <>
      <p>{yieldText(builds)}</p>
      {builds.spreads.length > 0 && (
        <table class="spreads">
          <thead>
            <tr>
              {SPREAD_TITLES.map((title, column) => (
                <th class={classOf(column)}>{title}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {spreadRows(report, builds, COSTS_SHOWN + 1).map((cells, row) => (
              <tr class={builds.spreads[row].met < 100 ? 'tone-doubtful' : undefined}>
                {cells.map((cell, column) => (
                  <td class={classOf(column)}>{cell}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      )}
      <p class="note">A tolerance’s cost is the margin that it takes, by itself, from one build in twenty.</p>
    </>
  );
}
