import { methodOf, modelOf, type Tone, verdictOf } from '../../server/src/figures/parts/verdict';
import type { SolverStatus } from '../../server/src/model/protocol';
import type { Report } from '../../server/src/model/report';

export interface VerdictText {
  /** A codicon's name. */
  icon: string;
  text: string;
  detail?: string;
  alarm?: 'error' | 'warning';
}

export interface StatusText extends VerdictText {
  /** What a click does. */
  action: { command: string; hint: string };
}

const CANCEL = { command: 'isoflux.cancel', hint: 'Click to cancel.' };
const SOLVE = { command: 'isoflux.solve', hint: 'Save, or click, to solve.' };
const PREVIEW = { command: 'isoflux.showPreview', hint: 'Click to show the preview.' };
const PROBLEMS = { command: 'workbench.actions.view.problems', hint: 'Click to show the problems.' };

/** The bar is shared with other extensions; the tooltip has them all. */
const OMISSIONS_IN_SIGHT = 2;

const LOOKS: Record<Tone, Pick<VerdictText, 'icon' | 'alarm'>> = {
  met: { icon: 'pass' },
  failed: { icon: 'error', alarm: 'error' },
  doubtful: { icon: 'warning', alarm: 'warning' },
  plain: { icon: 'info' },
};

export function describeStatus({ state, message, progress }: SolverStatus, verdict?: VerdictText): StatusText {
  switch (state) {
    case 'solving': {
      const percent = progress ? ` ${Math.floor(100 * progress)} %` : '';
      return { icon: 'sync~spin', text: `Solving${percent}`, detail: message, action: CANCEL };
    }
    case 'stale':
      return { icon: 'history', text: 'Out of date', detail: message, action: SOLVE };
    case 'failed':
      return { icon: 'error', text: 'Cannot solve', detail: message, alarm: 'error', action: PROBLEMS };
    case 'current':
      return { icon: 'info', text: 'Solved', ...verdict, action: PREVIEW };
  }
}

/** In the words of the preview's headline, with whatever keeps it from a tick as the detail. */
export function describeReport(report: Report): VerdictText {
  const { tone, text } = verdictOf(report);
  const doubts = report.findings.filter(({ severity }) => severity !== 'info').map(({ message }) => message);
  const { leftOut } = report.model;
  const omissions =
    leftOut.slice(0, OMISSIONS_IN_SIGHT).join(', ') + (leftOut.length > OMISSIONS_IN_SIGHT ? ', …' : '');
  return {
    ...LOOKS[tone],
    text: omissions ? `${text} (${omissions})` : text,
    detail: [...doubts, modelOf(report), methodOf(report)].join('\n'),
  };
}
