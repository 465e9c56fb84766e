import type { JSX } from 'preact';
import type { Verdict } from '../../model/report';
import { doubtsOf, marginText, placeText, symbolOf, toneOf, valueText } from './verdict';

interface Props {
  requirements: Verdict[];
  /** Makes each row a way to the requirement's line. */
  onReveal?: (index: number) => void;
}

export function Margins({ requirements, onReveal }: Props): JSX.Element {
  return (
    <table class="margins">
      <thead>
        <tr>
          <th aria-label="Status" />
          <th>Requirement</th>
          <th class="number">Worst</th>
          <th class="number">Margin</th>
          <th class="where">At</th>
        </tr>
      </thead>
      <tbody>
        {requirements.map((verdict, index) => (
          <Row verdict={verdict} onReveal={onReveal && (() => onReveal(index))} />
        ))}
      </tbody>
    </table>
  );
}

function Row({ verdict, onReveal }: { verdict: Verdict; onReveal?: () => void }): JSX.Element {
  const { status, text, message } = verdict;
  const [tone, doubts] = [toneOf(verdict), doubtsOf(verdict)];
  return (
    <>
      <tr class={`requirement tone-${tone}`} data-status={status} title={message} onClick={onReveal}>
        <td class="symbol">
          <span role="img" aria-label={status}>
            {symbolOf(verdict)}
          </span>
        </td>
        <td class="text">{onReveal ? <button type="button">{text}</button> : text}</td>
        <td class="number">{valueText(verdict)}</td>
        <td class="number margin">{marginText(verdict)}</td>
        <td class="where">{placeText(verdict)}</td>
      </tr>
      {tone !== 'met' && (
        <tr class="reason" onClick={onReveal}>
          <td />
          <td colSpan={4}>{doubts.length > 0 ? `${message} In doubt: ${doubts.join('; ')}.` : message}</td>
        </tr>
      )}
    </>
  );
}
