import { Range, type CodeLens } from 'vscode-languageserver';
import { basisOf, TONE_SYMBOLS, verdictOf } from '../../figures/parts/verdict';
import type { Session } from '../session';

function titleOf({ status: { state }, solved }: Session): string {
  if (state === 'solving') return 'Solving…';
  if (state === 'failed') return `${TONE_SYMBOLS.failed} Cannot solve`;
  if (!solved || solved.report.pending === 'verdict') return 'Not solved yet';
  const { tone, text } = verdictOf(solved.report);
  return state === 'current'
    ? `${TONE_SYMBOLS[tone]} ${text} · ${basisOf(solved.report)}`
    : `Out of date (was: ${text})`;
}

export function verdictLens(session: Session, command: string): CodeLens {
  const title = titleOf(session);
  return { range: Range.create(0, 0, 0, 0), command: { title, command, arguments: [session.document.uri] } };
}
