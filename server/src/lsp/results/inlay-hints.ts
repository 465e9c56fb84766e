import type { InlayHint, Range } from 'vscode-languageserver';
import { BOUND_ADVICE, boundText, freeValueText } from '../../figures/parts/free';
import { rangeText } from '../../figures/parts/spreads';
import { doubtsOf, marginText, symbolOf, valueText } from '../../figures/parts/verdict';
import { freeSites, type Span } from '../../language';
import { requirementPath } from '../../model/finding';
import type { Verdict } from '../../model/report';
import type { Session } from '../session';
import { followPaths } from './follow';

/** Where each requirement of the last result stands in the present text, if it still does. */
export function requirementSpans({ solved, snapshot: { parsed } }: Session): (Span | undefined)[] {
  if (!solved) return [];
  const follow = followPaths(solved.snapshot.parsed, parsed);
  return solved.report.requirements.map((_, index) => {
    const path = follow(requirementPath(index));
    return path === undefined ? undefined : parsed.locate(path);
  });
}

function describe(verdict: Verdict): string {
  if (verdict.status === 'unchecked') return 'unchecked';
  const hasMargin = verdict.margin !== null && typeof verdict.value === 'number';
  const figures = hasMargin ? `${valueText(verdict)}, margin ${marginText(verdict)}` : valueText(verdict);
  return [figures, ...doubtsOf(verdict)].join('; ');
}

function asBuilt({ solved }: Session, verdict: Verdict, index: number): string {
  const spread = solved?.report.yield?.spreads.find(({ requirement }) => requirement === index);
  return spread?.values ? `; built ${rangeText(spread, verdict)}` : '';
}

type Hint = Pick<InlayHint, 'label' | 'tooltip'> & { span: Span | undefined };

/** What stands before a result that is not the last word on the present text. */
function caveatOf(session: Session): string | undefined {
  if (!session.isCurrent(session.solved)) return 'out of date:';
  return session.hasVerdict ? undefined : 'so far:';
}

function requirementHints(session: Session): Hint[] {
  const spans = requirementSpans(session);
  const caveat = caveatOf(session);
  return (session.solved?.report.requirements ?? []).map((verdict, index) => ({
    span: spans[index],
    label: `${caveat ?? symbolOf(verdict)} ${describe(verdict)}${asBuilt(session, verdict, index)}`,
    tooltip: verdict.message,
  }));
}

function freeValueHints(session: Session): Hint[] {
  const results = session.solved?.report.free;
  if (!results) return [];
  const sites = freeSites(session.snapshot.parsed.tree);
  const caveat = caveatOf(session);
  return results.map((result) => ({
    span: sites.find(({ name }) => name === result.name)?.node.span,
    label: [`${caveat ?? '='} ${freeValueText(result)}`, boundText(result)].filter(Boolean).join(', '),
    tooltip: result.bound ? BOUND_ADVICE : 'Where the search left this value. Freezing writes it into the spec.',
  }));
}

export function inlayHints(session: Session, { start, end }: Range): InlayHint[] {
  return [...requirementHints(session), ...freeValueHints(session)].flatMap(({ span, ...hint }) => {
    const position = span && session.document.positionAt(span.end);
    if (!position || position.line < start.line || position.line > end.line) return [];
    return { ...hint, position, paddingLeft: true };
  });
}
