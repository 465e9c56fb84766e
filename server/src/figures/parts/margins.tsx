import type { JSX } from 'preact';
import type { Verdict } from '../../model/report';
import { fixed, frequencyText, quantity, signed, withUnit } from '../wording';
import { isMarginal, TONE_SYMBOLS, type Tone } from './verdict';

interface Props {
  requirements: Verdict[];
  /** Makes each row a way to the requirement's line. */
  onReveal?: (index: number) => void;
}

export const digitsFor = (unit: string): number => (['deg', 'mm', '%'].includes(unit) ? 1 : 2);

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
  const tone: Tone = status === 'unchecked' || isMarginal(verdict) ? 'doubtful' : status;
  return (
    <>
      <tr class={`requirement tone-${tone}`} data-status={status} title={message} onClick={onReveal}>
        <td class="symbol">
          <span role="img" aria-label={status}>
            {status === 'unchecked' ? '?' : TONE_SYMBOLS[tone]}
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
          <td colSpan={4}>{isMarginal(verdict) ? `${message} That is within the solver’s error.` : message}</td>
        </tr>
      )}
    </>
  );
}

function valueText({ value, unit }: Verdict): string {
  if (value === null) return '–';
  return typeof value === 'string' ? value.toUpperCase() : quantity(value, unit, digitsFor(unit));
}

function marginText({ margin, marginUnit, uncertainty }: Verdict): string {
  if (margin === null) return '–';
  const digits = digitsFor(marginUnit);
  const isVisible = uncertainty !== undefined && Number(uncertainty.toFixed(digits)) > 0;
  return withUnit(signed(margin, digits) + (isVisible ? ` ±${fixed(uncertainty, digits)}` : ''), marginUnit);
}

function placeText({ frequencyHz, angleDeg }: Verdict): string {
  return [frequencyHz === null ? '' : frequencyText(frequencyHz), angleDeg === undefined ? '' : quantity(angleDeg, '°')]
    .filter(Boolean)
    .join(', ');
}
