/**
 * Fits answers to what the client says it can show. A client that describes a feature gets only what it names there;
 * one that says nothing of the feature, as scripts do, gets the full answer.
 */
import { MarkupKind, SymbolKind } from 'vscode-languageserver';
import type { ClientCapabilities, CodeAction, Command, CompletionItem, DocumentSymbol } from 'vscode-languageserver';
import type { Hover, MarkupContent, SymbolInformation } from 'vscode-languageserver';
import { APPLY_EDIT_COMMAND } from '../model/protocol';

/** Our Markdown has only fences, code spans and bold. */
function asPlainText({ value }: MarkupContent): MarkupContent {
  const plain = value.replace(/^```\w*\n([^]*?)\n```$|\*\*`([^`]*)`\*\*|`([^`]*)`/gm, '$1$2$3');
  return { kind: MarkupKind.PlainText, value: plain };
}

export function fitHover(hover: Hover | null, { textDocument }: ClientCapabilities): Hover | null {
  const said = textDocument?.hover;
  if (!hover || !said || said.contentFormat?.includes(MarkupKind.Markdown)) return hover;
  return { ...hover, contents: asPlainText(hover.contents as MarkupContent) };
}

export function fitCompletions(items: CompletionItem[], { textDocument }: ClientCapabilities): CompletionItem[] {
  const said = textDocument?.completion;
  if (!said || said.completionItem?.documentationFormat?.includes(MarkupKind.Markdown)) return items;
  return items.map((item) =>
    typeof item.documentation === 'object' ? { ...item, documentation: asPlainText(item.documentation).value } : item,
  );
}

export function fitSymbols(
  symbols: DocumentSymbol[],
  uri: string,
  { textDocument }: ClientCapabilities,
): DocumentSymbol[] | SymbolInformation[] {
  const said = textDocument?.documentSymbol;
  if (!said) return symbols;
  // Without a list of its own, a client knows only the kinds of the protocol's first version.
  const fitKind = (kind: SymbolKind): SymbolKind =>
    said.symbolKind?.valueSet || kind <= SymbolKind.Array ? kind : SymbolKind.Boolean;
  const nested = ({ kind, children, ...rest }: DocumentSymbol): DocumentSymbol => ({
    ...rest,
    kind: fitKind(kind),
    children: children?.map(nested),
  });
  const flat = ({ name, kind, range, children = [] }: DocumentSymbol, containerName?: string): SymbolInformation[] => [
    { name, kind: fitKind(kind), location: { uri, range }, containerName },
    ...children.flatMap((child) => flat(child, name)),
  ];
  return said.hierarchicalDocumentSymbolSupport ? symbols.map(nested) : symbols.flatMap((symbol) => flat(symbol));
}

export const takesOnlyCommands = ({ textDocument }: ClientCapabilities): boolean =>
  textDocument?.codeAction !== undefined && !textDocument.codeAction.codeActionLiteralSupport;

/** A command's edit comes back to the server, which then asks the client to apply it. */
export function fitCodeActions(actions: CodeAction[], client: ClientCapabilities): CodeAction[] | Command[] {
  if (!takesOnlyCommands(client)) return actions;
  if (!client.workspace?.applyEdit) return [];
  return actions.map(({ title, edit }) => ({ title, command: APPLY_EDIT_COMMAND, arguments: [edit] }));
}
