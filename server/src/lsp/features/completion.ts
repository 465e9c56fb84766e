import { CompletionItemKind, InsertTextFormat, MarkupKind } from 'vscode-languageserver';
import type { CompletionItem, CompletionParams } from 'vscode-languageserver';
import { complete } from '../../language/editor/completion';
import type { Completion } from '../../language/editor/offers';
import { rangeOf, type OpenSpec } from './open-spec';
import { folderLister } from './paths';

const KINDS: Record<Completion['kind'], CompletionItemKind> = {
  block: CompletionItemKind.Module,
  kind: CompletionItemKind.Class,
  field: CompletionItemKind.Property,
  metric: CompletionItemKind.Function,
  unit: CompletionItemKind.Unit,
  value: CompletionItemKind.Value,
  name: CompletionItemKind.Variable,
  keyword: CompletionItemKind.Keyword,
  file: CompletionItemKind.File,
  folder: CompletionItemKind.Folder,
};

export const TRIGGER_CHARACTERS = [' ', '"', '/', '\\', '['];

/** A space should not open a list of names, one of which Enter would then take in place of a new line. */
const NAMES: Completion['kind'][] = ['block', 'field', 'metric', 'name', 'keyword'];

export function completionItems(
  { document, parsed, scope }: OpenSpec,
  { position, context }: CompletionParams,
  takesSnippets: boolean,
): CompletionItem[] {
  return complete(parsed.tree, document.offsetAt(position), folderLister(scope))
    .filter(({ kind }) => !(context?.triggerCharacter && NAMES.includes(kind)))
    .map(({ label, kind, span, text, snippet, detail, documentation }, index) => ({
      label,
      kind: KINDS[kind],
      detail,
      documentation: documentation === undefined ? undefined : { kind: MarkupKind.Markdown, value: documentation },
      sortText: String(index).padStart(5, '0'),
      textEdit: { range: rangeOf(document, span), newText: (takesSnippets ? snippet : undefined) ?? text },
      insertTextFormat: takesSnippets && snippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText,
    }));
}
