import { SemanticTokensBuilder, SemanticTokenTypes } from 'vscode-languageserver';
import type { SemanticTokens, SemanticTokensLegend } from 'vscode-languageserver';
import { textAt } from '../../language/diagnostics';
import { colours, type Colour } from '../../language/editor/colours';
import type { OpenSpec } from './open-spec';

/** Standard types only, so that every theme colours them. */
const TYPES: Record<Colour, SemanticTokenTypes> = {
  block: SemanticTokenTypes.keyword,
  kind: SemanticTokenTypes.class,
  field: SemanticTokenTypes.property,
  metric: SemanticTokenTypes.function,
  word: SemanticTokenTypes.enumMember,
  unit: SemanticTokenTypes.type,
  number: SemanticTokenTypes.number,
  text: SemanticTokenTypes.string,
  operator: SemanticTokenTypes.operator,
  comment: SemanticTokenTypes.comment,
  name: SemanticTokenTypes.variable,
  keyword: SemanticTokenTypes.keyword,
};

export const LEGEND: SemanticTokensLegend = { tokenTypes: [...new Set(Object.values(TYPES))], tokenModifiers: [] };

export function semanticTokens({ document, parsed: { tree } }: OpenSpec): SemanticTokens {
  const builder = new SemanticTokensBuilder();
  for (const { span, colour } of colours(tree)) {
    // Not every editor takes a token that spans lines.
    for (const piece of textAt(tree.text, span).matchAll(/[^\r\n]+/g)) {
      const { line, character } = document.positionAt(span.start + piece.index);
      builder.push(line, character, piece[0].length, LEGEND.tokenTypes.indexOf(TYPES[colour]), 0);
    }
  }
  return { data: builder.build().data };
}
