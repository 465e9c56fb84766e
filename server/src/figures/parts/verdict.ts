import type { Report, Verdict } from '../../model/report';
import { bandText, counted, METHOD_NAMES, quantity } from '../wording';

/** `doubtful`: nothing failed, but something is unchecked or warned of. `plain`: nothing was asked. */
export type Tone = 'met' | 'failed' | 'doubtful' | 'plain';

export const TONE_SYMBOLS: Record<Tone, string> = { met: '✓', failed: '✗', doubtful: '!', plain: '–' };

/** Met, but by less than the solver's own error. */
export const isMarginal = ({ status, margin, uncertainty }: Verdict): boolean =>
  status === 'met' && margin !== null && uncertainty !== undefined && margin < uncertainty;

export function verdictOf({ requirements, findings }: Report): { tone: Tone; text: string } {
  const count = (status: Verdict['status']): number => requirements.filter((each) => each.status === status).length;
  const [failed, unchecked, total] = [count('failed'), count('unchecked'), requirements.length];
  const warnings = findings.filter(({ severity }) => severity !== 'info').length;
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

/** What the verdict rests on. */
export function basisOf(report: Report): string {
  const { method, gainErrorDb } = report;
  const error =
    gainErrorDb === undefined
      ? 'no error estimate'
      : `mesh error ${quantity(Math.ceil(gainErrorDb * 100) / 100 || 0.01, 'dB', 2)}`;
  return `${METHOD_NAMES[method]}, ${error} · ${bandText(report)}`;
}
