import type { JSX } from 'preact';
import type { FreeResult } from '../../model/free';
import { significant } from '../../model/wording';
import { withUnit } from '../wording';

export const freeValueText = ({ value, unit }: FreeResult): string =>
  withUnit(significant(value, 5).replace('-', '−'), unit);

/** Empty for a value inside its range. */
export const boundText = ({ bound }: FreeResult): string =>
  bound ? `on its ${bound === 'low' ? 'lower' : 'upper'} bound` : '';

export const BOUND_ADVICE = 'A value on a bound may do better with a wider range.';

export function FreeValues({ free }: { free: FreeResult[] }): JSX.Element {
  return (
    <>
      <table class="free-values">
        <thead>
          <tr>
            <th>Free value</th>
            <th class="number">Result</th>
            <th aria-label="Bound" />
          </tr>
        </thead>
        <tbody>
          {free.map((result) => (
            <tr>
              <td>{result.name}</td>
              <td class="number">{freeValueText(result)}</td>
              <td>{boundText(result)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {free.some(({ bound }) => bound) && <p class="note">{BOUND_ADVICE}</p>}
    </>
  );
}
