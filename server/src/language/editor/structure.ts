/** The outline, the folds and the links of a spec. */
import { joinSpans, textAt, type Span } from '../diagnostics';
import { definitionOf, holdsRequirements } from '../schema';
import { Comment, is, Newline, spanOf } from '../syntax/tokens';
import { blocksOf, entriesOf, type Block, type Statement, type SyntaxTree } from '../syntax/tree';

export interface OutlineItem {
  name: string;
  detail: string;
  kind: 'block' | 'field' | 'requirement' | 'name';
  span: Span;
  nameSpan: Span;
  children: OutlineItem[];
}

export interface Fold {
  span: Span;
  kind: 'brackets' | 'comment';
}

const LONGEST_DETAIL = 60;
const OUTLINE_KINDS = { block: 'block', entry: 'field', let: 'name' } as const;

function outlineItem(text: string, node: Statement, parent?: Block): OutlineItem {
  const { name, span } = node;
  const rest = textAt(text, { start: name.span.end, end: (node.kind === 'block' ? node.header : span).end });
  const line = rest.replace(/^\s*[:=]?\s*/, '').replace(/\s+/g, ' ');
  return {
    name: name.text,
    detail: line.length > LONGEST_DETAIL ? `${line.slice(0, LONGEST_DETAIL)}…` : line,
    kind: node.kind === 'entry' && holdsRequirements(parent) ? 'requirement' : OUTLINE_KINDS[node.kind],
    span,
    nameSpan: name.span,
    children: node.kind === 'block' ? node.statements.map((child) => outlineItem(text, child, node)) : [],
  };
}

export function outline({ text, statements }: SyntaxTree): OutlineItem[] {
  return statements.map((node) => outlineItem(text, node));
}

function bracketed(node: Statement): Span[] {
  if (node.kind === 'block') return [node.span, ...node.statements.flatMap(bracketed)];
  return node.value?.kind === 'list' ? [node.span] : [];
}

/** Comments that start a line, with those on the lines directly under them. */
function commentRuns({ tokens }: SyntaxTree): Span[] {
  const runs: Span[] = [];
  tokens.forEach((token, at) => {
    if (!is(token, Comment) || (at > 0 && !is(tokens[at - 1], Newline))) return;
    const run = runs.at(-1);
    const continues = run && at >= 2 && spanOf(tokens[at - 2]).end === run.end;
    if (continues) runs[runs.length - 1] = joinSpans(run, spanOf(token));
    else runs.push(spanOf(token));
  });
  return runs;
}

/** Whatever could fold; the caller knows which of them span enough lines. */
export function folds(tree: SyntaxTree): Fold[] {
  return [
    ...tree.statements.flatMap(bracketed).map((span): Fold => ({ span, kind: 'brackets' })),
    ...commentRuns(tree).map((span): Fold => ({ span, kind: 'comment' })),
  ];
}

/** Each path as written, with its span inside the quotes. */
export function pathsIn({ statements }: SyntaxTree): { path: string; span: Span }[] {
  return blocksOf(statements).flatMap((block) =>
    entriesOf(block.statements).flatMap(({ name, value, problems }) => {
      const isPath = value?.kind === 'text' && definitionOf(name.text, block)?.type.form === 'path';
      if (!isPath || problems.length > 0 || value.text.trim() === '') return [];
      return { path: value.text.trim(), span: { start: value.span.start + 1, end: value.span.end - 1 } };
    }),
  );
}
