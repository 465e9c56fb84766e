import { isMarginal, TONE_SYMBOLS, type Tone } from '../figures/parts/verdict';
import { fixed, frequencyText, quantity, signed, withUnit } from '../figures/wording';
import type { Verdict } from '../model/report';

const digitsFor = (unit: string): number => (['deg', 'mm', '%'].includes(unit) ? 1 : 2);
export const toneOf = (verdict: Verdict): Tone =>
  verdict.status === 'unchecked' || isMarginal(verdict) ? 'doubtful' : verdict.status;
export const symbolOf = (verdict: Verdict): string =>
  verdict.status === 'unchecked' ? '?' : TONE_SYMBOLS[toneOf(verdict)];

export function valueText({ value, unit }: Verdict): string {
  if (value === null) return '–';
  return typeof value === 'string' ? value.toUpperCase() : quantity(value, unit, digitsFor(unit));
}

export function marginText({ margin, marginUnit, uncertainty }: Verdict): string {
  if (margin === null) return '–';
  const digits = digitsFor(marginUnit);
  const isVisible = uncertainty !== undefined && Number(uncertainty.toFixed(digits)) > 0;
  return withUnit(signed(margin, digits) + (isVisible ? ` ±${fixed(uncertainty, digits)}` : ''), marginUnit);
}

export function placeText({ frequencyHz, angleDeg }: Verdict): string {
  return [frequencyHz === null ? '' : frequencyText(frequencyHz), angleDeg === undefined ? '' : quantity(angleDeg, '°')]
    .filter(Boolean)
    .join(', ');
}
