/** How figures, the preview and the review page write numbers and name things. */
import { isReadAtPeak } from '../model/metrics';
import type { PolynomialFit, Report } from '../model/report';
import type { Method } from '../model/spec';
import { showFrequency, trimmed } from '../model/wording';

/** With a true minus sign, and none on zero. */
export function fixed(value: number, digits: number): string {
  const text = value.toFixed(digits);
  return Number(text) === 0 ? text.replace('-', '') : text.replace('-', '−');
}

/** Keeps the sign of a value too small to show, since a margin's sign is its verdict. */
export const signed = (value: number, digits: number): string =>
  `${value < 0 ? '−' : '+'}${Math.abs(value).toFixed(digits)}`;

export function withUnit(text: string, unit: string): string {
  if (unit === 'deg' || unit === '°') return `${text}°`;
  return unit ? `${text}\u00a0${unit}` : text;
}

export const quantity = (value: number, unit: string, digits = 1): string => withUnit(fixed(value, digits), unit);

export const frequencyText = (hertz: number): string => showFrequency(hertz).replace(' ', '\u00a0');

export function bandText({ frequencyHz, bandwidthHz }: Pick<Report, 'frequencyHz' | 'bandwidthHz'>): string {
  if (bandwidthHz === 0) return frequencyText(frequencyHz);
  return `${frequencyText(frequencyHz - bandwidthHz / 2)} to ${frequencyText(frequencyHz + bandwidthHz / 2)}`;
}

/** For a bound on an error, which must not read smaller than it is, or as nothing. */
export const atMost = (value: number, unit: string, digits: number): string =>
  quantity(Math.max(1, Math.ceil(value * 10 ** digits - 1e-9)) / 10 ** digits, unit, digits);

/** To a hundredth of a millimetre. */
export const radiusText = ({ radiusCm }: PolynomialFit): string => trimmed(radiusCm, 3);

export const polynomialReach = (fit: PolynomialFit): string =>
  `within ${atMost(fit.maxErrorMm, 'mm', 3)} of the profile out to a radius of ${withUnit(radiusText(fit), 'cm')}`;

export const METHOD_NAMES: Record<Method, string> = {
  huygens: 'Huygens',
  physical_optics: 'Physical optics',
  full_wave: 'Full wave',
};

export const metricName = (metric: string): string =>
  metric.replaceAll('_', ' ').replace(/vswr|pfd|xpd/, (letters) => letters.toUpperCase());

/** The same, of a figure that is given no angles. */
export const spanName = (metric: string): string => metricName(metric) + (isReadAtPeak({ metric }) ? ' at peak' : '');

export const digitsFor = (unit: string): number => (['deg', 'mm', '%'].includes(unit) ? 1 : 2);

/** In lines of so many characters at most, broken between words where it can be. */
export const wrapped = (text: string, room: number): string[] =>
  (text.match(new RegExp(`.{1,${room}}(?: |$)|.{${room}}`, 'gsu')) ?? []).map((line) => line.trimEnd());
