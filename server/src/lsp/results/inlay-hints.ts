import type { InlayHint, Range } from 'vscode-languageserver';
import { marginText, symbolOf, valueText } from '../../figures/parts/verdict';
import type { Span } from '../../language';
import type { Verdict } from '../../model/report';
import type { Session } from '../session';
import { followPaths } from './follow';

/** Where each requirement of the last result stands in the present text, if it still does. */
export function requirementSpans({ solved, snapshot: { parsed } }: Session): (Span | undefined)[] {
  if (!solved) return [];
  const follow = followPaths(solved.snapshot.parsed, parsed);
  return solved.report.requirements.map((_, index) => {
    const path = follow(`requirements[${index}]`);
    return path === undefined ? undefined : parsed.locate(path);
  });
}

function describe(verdict: Verdict): string {
  if (verdict.status === 'unchecked') return 'unchecked';
  const hasMargin = verdict.margin !== null && typeof verdict.value === 'number';
  return hasMargin ? `${valueText(verdict)}, margin ${marginText(verdict)}` : valueText(verdict);
}

export function inlayHints(session: Session, { start, end }: Range): InlayHint[] {
  const isCurrent = session.isCurrent(session.solved);
  const spans = requirementSpans(session);
  return (session.solved?.report.requirements ?? []).flatMap((verdict, index) => {
    const span = spans[index];
    const position = span && session.document.positionAt(span.end);
    if (!position || position.line < start.line || position.line > end.line) return [];
    // An old result gets no tick.
    const label = `${isCurrent ? symbolOf(verdict) : 'out of date:'} ${describe(verdict)}`;
    return { position, label, tooltip: verdict.message, paddingLeft: true };
  });
}
