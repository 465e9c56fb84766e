import type { SolverStatus } from '../../server/src/model/protocol';
import type { Verdict } from '../../server/src/model/report';

export interface StatusText {
  /** A codicon's name. */
  icon: string;
  text: string;
  detail?: string;
  alarm?: 'error' | 'warning';
  /** What a click does. */
  action: { command: string; title: string };
}

const CANCEL = { command: 'isoflux.cancel', title: 'Click to cancel.' };
const SOLVE = { command: 'isoflux.solve', title: 'Save, or click, to solve.' };
const PREVIEW = { command: 'isoflux.showPreview', title: 'Click to show the preview.' };
const PROBLEMS = { command: 'workbench.actions.view.problems', title: 'Click to show the problems.' };

export function describeStatus({ state, message, progress }: SolverStatus, verdicts?: Verdict[]): StatusText {
  switch (state) {
    case 'solving': {
      const percent = progress ? ` ${Math.floor(100 * progress)} %` : '';
      return { icon: 'sync~spin', text: `solving${percent}`, detail: message, action: CANCEL };
    }
    case 'stale':
      return { icon: 'history', text: 'out of date', detail: message, action: SOLVE };
    case 'failed':
      return { icon: 'error', text: 'not solved', detail: message, alarm: 'error', action: PROBLEMS };
    case 'current':
      return { ...describeVerdicts(verdicts ?? []), action: PREVIEW };
  }
}

/** The tick is only for requirements that were all judged, and met by more than the solver's own error. */
function describeVerdicts(verdicts: Verdict[]): Omit<StatusText, 'action'> {
  const total = verdicts.length;
  const failed = verdicts.filter(({ status }) => status === 'failed');
  const unchecked = verdicts.filter(({ status }) => status === 'unchecked');
  const marginal = verdicts.filter(({ margin, uncertainty }) => margin !== null && margin < (uncertainty ?? 0));
  const detail = (some: Verdict[]): string => some.map(({ message }) => message).join('\n');

  if (failed.length > 0) {
    return { icon: 'error', text: `${failed.length} of ${total} failed`, detail: detail(failed), alarm: 'error' };
  }
  if (unchecked.length > 0) {
    const text = `${unchecked.length} of ${total} unchecked`;
    return { icon: 'question', text, detail: detail(unchecked), alarm: 'warning' };
  }
  if (marginal.length > 0) {
    const text = `${total} of ${total} met, ${marginal.length} within the solver's error`;
    return { icon: 'warning', text, detail: detail(marginal), alarm: 'warning' };
  }
  return total > 0 ? { icon: 'pass', text: `${total} of ${total} met` } : { icon: 'info', text: 'no requirements' };
}
