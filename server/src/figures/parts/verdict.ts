import type { Finding } from '../../model/finding';
import type { Report, Verdict } from '../../model/report';
import {
  atMost,
  bandText,
  counted,
  digitsFor,
  fixed,
  frequencyText,
  METHOD_NAMES,
  quantity,
  signed,
  withUnit,
} from '../wording';

/** `doubtful`: nothing failed, but something is unchecked or warned of. `plain`: nothing was asked. */
export type Tone = 'met' | 'failed' | 'doubtful' | 'plain';

export const TONE_SYMBOLS: Record<Tone, string> = { met: '✓', failed: '✗', doubtful: '!', plain: '–' };

/** Met, but by less than the solver's own error. */
export const isMarginal = ({ status, margin, uncertainty }: Verdict): boolean =>
  status === 'met' && margin !== null && uncertainty !== undefined && margin < uncertainty;

/** Without those that only repeat a row of the table of margins. */
export const otherFindings = ({ findings }: Pick<Report, 'findings'>): Finding[] =>
  findings.filter(({ code }) => code !== 'requirement-failed' && code !== 'requirement-unchecked');

export function verdictOf(report: Pick<Report, 'requirements' | 'findings'>): { tone: Tone; text: string } {
  const { requirements } = report;
  const count = (status: Verdict['status']): number => requirements.filter((each) => each.status === status).length;
  const [failed, unchecked, total] = [count('failed'), count('unchecked'), requirements.length];
  const warnings = otherFindings(report).filter(({ severity }) => severity !== 'info').length;
  const warned = warnings > 0 ? `, ${counted(warnings, 'warning')}` : '';
  const ofAll = `of ${counted(total, 'requirement')}`;
  if (failed > 0) {
    return { tone: 'failed', text: `${failed} ${ofAll} failed${unchecked > 0 ? `, ${unchecked} unchecked` : ''}` };
  }
  if (unchecked > 0) return { tone: 'doubtful', text: `${unchecked} ${ofAll} unchecked${warned}` };
  if (total === 0) return { tone: warnings > 0 ? 'doubtful' : 'plain', text: `No requirements written${warned}` };
  const met = total === 1 ? 'The requirement is met' : `All ${total} requirements met`;
  return { tone: warnings > 0 || requirements.some(isMarginal) ? 'doubtful' : 'met', text: met + warned };
}

/** What the verdict is about, and what it is not. */
export const modelOf = ({ model: { held, leftOut } }: Pick<Report, 'model'>): string =>
  `Model: ${[held, leftOut].flatMap((words) => words.join(', ') || []).join('; ')}`;

/** How it was reached. */
export function methodOf(report: Report): string {
  const { method, gainErrorDb } = report;
  if (report.asGiven) return `The pattern as given · ${bandText(report)}`;
  const error = gainErrorDb === undefined ? 'no error estimate' : `mesh error ${atMost(gainErrorDb, 'dB', 2)}`;
  return `${METHOD_NAMES[method]}, ${error} · ${bandText(report)}`;
}

/** What the verdict rests on. The model comes first, since a narrow place cuts the line short. */
export const basisOf = (report: Report): string => `${modelOf(report)} · ${methodOf(report)}`;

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
  // Hundredths mean nothing beside an error of several tenths.
  const digits = (uncertainty ?? 0) >= 0.3 ? 1 : digitsFor(marginUnit);
  const isVisible = uncertainty !== undefined && Number(uncertainty.toFixed(digits)) > 0;
  return withUnit(signed(margin, digits) + (isVisible ? ` ±${fixed(uncertainty, digits)}` : ''), marginUnit);
}

export function placeText({ frequencyHz, angleDeg }: Verdict): string {
  return [frequencyHz === null ? '' : frequencyText(frequencyHz), angleDeg === undefined ? '' : quantity(angleDeg, '°')]
    .filter(Boolean)
    .join(', ');
}
