import { isWithinError } from '../../model/bounds';
import type { Finding } from '../../model/finding';
import { isReadAtPeak } from '../../model/metrics';
import type { Report, Verdict } from '../../model/report';
import { counted } from '../../model/wording';
import {
  atMost,
  bandText,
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
export const isMarginal = (verdict: Verdict): boolean => verdict.status === 'met' && isWithinError(verdict);

/** Why a requirement that is met gets no tick, in a few words each. */
export function doubtsOf(verdict: Verdict): string[] {
  const { standIn } = verdict;
  return [
    ...(isMarginal(verdict) ? ['the margin is within its error'] : []),
    ...(standIn?.status === 'failed' ? [`${valueText({ ...verdict, ...standIn })} with a feed body`] : []),
  ];
}

const isInDoubt = (verdict: Verdict): boolean => doubtsOf(verdict).length > 0;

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
  const inDoubt = requirements.filter(isInDoubt).length;
  const doubted = inDoubt === 0 ? '' : total === 1 ? ' but in doubt' : `, ${inDoubt} of them in doubt`;
  return { tone: warnings + inDoubt > 0 ? 'doubtful' : 'met', text: met + doubted + warned };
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
  verdict.status === 'unchecked' || isInDoubt(verdict) ? 'doubtful' : verdict.status;

export const symbolOf = (verdict: Verdict): string =>
  verdict.status === 'unchecked' ? '?' : TONE_SYMBOLS[toneOf(verdict)];

export function valueText(verdict: Verdict): string {
  const { value, unit } = verdict;
  if (value === null) return '–';
  const text = typeof value === 'string' ? value.toUpperCase() : quantity(value, unit, digitsFor(unit));
  return isReadAtPeak(verdict) ? `${text} at peak` : text;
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
