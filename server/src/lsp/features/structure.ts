import { FoldingRangeKind, SymbolKind, type DocumentSymbol, type FoldingRange } from 'vscode-languageserver';
import { folds, outline, type OutlineItem } from '../../language/editor/structure';
import { rangeOf, type OpenSpec } from './open-spec';

const SYMBOL_KINDS: Record<OutlineItem['kind'], SymbolKind> = {
  block: SymbolKind.Module,
  field: SymbolKind.Property,
  requirement: SymbolKind.Operator,
  name: SymbolKind.Variable,
};

export function documentSymbols({ document, parsed }: OpenSpec): DocumentSymbol[] {
  const toSymbol = ({ name, detail, kind, span, nameSpan, children }: OutlineItem): DocumentSymbol => ({
    name,
    detail,
    kind: SYMBOL_KINDS[kind],
    range: rangeOf(document, span),
    selectionRange: rangeOf(document, nameSpan),
    children: children.map(toSymbol),
  });
  return outline(parsed.tree).map(toSymbol);
}

export function foldingRanges({ document, parsed }: OpenSpec): FoldingRange[] {
  return folds(parsed.tree).flatMap(({ span, kind }) => {
    const { start, end } = rangeOf(document, span);
    const lastLine = document.getText({ start: { line: end.line, character: 0 }, end });
    // A closing bracket on a line of its own stays in sight.
    const endLine = /^\s*[}\]]$/.test(lastLine) ? end.line - 1 : end.line;
    if (endLine <= start.line) return [];
    return { startLine: start.line, endLine, ...(kind === 'comment' && { kind: FoldingRangeKind.Comment }) };
  });
}
