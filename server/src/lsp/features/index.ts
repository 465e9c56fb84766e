/** The editor features that need no solver. Their logic is in language/editor; this folder speaks the protocol. */
import { MarkupKind } from 'vscode-languageserver';
import type { ClientCapabilities, Connection, Hover, HoverParams } from 'vscode-languageserver';
import type { ServerCapabilities, TextDocumentIdentifier, TextEdit } from 'vscode-languageserver';
import { hover } from '../../language/editor/hover';
import { formatTree } from '../../language/format';
import { fitCompletions, fitHover, fitSymbols } from '../capabilities';
import { completionItems, TRIGGER_CHARACTERS } from './completion';
import { definition, prepareRename, references, rename } from './names';
import { rangeOf, type OpenSpec } from './open-spec';
import { documentLinks } from './paths';
import { LEGEND, semanticTokens } from './semantic-tokens';
import { documentSymbols, foldingRanges } from './structure';

export const languageCapabilities: ServerCapabilities = {
  completionProvider: { triggerCharacters: TRIGGER_CHARACTERS },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  renameProvider: { prepareProvider: true },
  documentSymbolProvider: true,
  foldingRangeProvider: true,
  documentLinkProvider: {},
  documentFormattingProvider: true,
  semanticTokensProvider: { legend: LEGEND, full: true },
};

function hoverAt({ document, parsed }: OpenSpec, { position }: HoverParams): Hover | null {
  const found = hover(parsed.tree, document.offsetAt(position));
  if (!found) return null;
  return { range: rangeOf(document, found.span), contents: { kind: MarkupKind.Markdown, value: found.markdown } };
}

function formattingEdits({ document, parsed: { tree } }: OpenSpec): TextEdit[] {
  const newText = formatTree(tree);
  return newText === tree.text ? [] : [{ range: rangeOf(document, { start: 0, end: tree.text.length }), newText }];
}

/** `client` is asked at each request, since the handlers are registered before the editor has introduced itself. */
export function registerLanguageFeatures(
  connection: Connection,
  parsedFor: (uri: string) => OpenSpec | undefined,
  client: () => ClientCapabilities,
): void {
  function serve<Params extends { textDocument: TextDocumentIdentifier }, Result>(
    feature: (spec: OpenSpec, params: Params) => Result,
  ): (params: Params) => Result | null {
    return (params) => {
      const spec = parsedFor(params.textDocument.uri);
      return spec ? feature(spec, params) : null;
    };
  }
  const takesSnippets = (): boolean => client().textDocument?.completion?.completionItem?.snippetSupport ?? false;

  connection.onCompletion(
    serve((spec, params) => fitCompletions(completionItems(spec, params, takesSnippets()), client())),
  );
  connection.onHover(serve((spec, params) => fitHover(hoverAt(spec, params), client())));
  connection.onDefinition(serve(definition));
  connection.onReferences(serve(references));
  connection.onPrepareRename(serve(prepareRename));
  connection.onRenameRequest(serve(rename));
  connection.onDocumentSymbol(serve((spec) => fitSymbols(documentSymbols(spec), spec.document.uri, client())));
  connection.onFoldingRanges(serve(foldingRanges));
  connection.onDocumentLinks(serve(documentLinks));
  connection.onDocumentFormatting(serve(formattingEdits));
  connection.languages.semanticTokens.on((params) => serve(semanticTokens)(params) ?? { data: [] });
}
