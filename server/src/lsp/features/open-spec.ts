import type { Range } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { FileScope } from '../../runtime/data-files';
import type { ParsedSpec, Span } from '../../language';

export interface OpenSpec {
  document: TextDocument;
  /** Of the document's present text. */
  parsed: ParsedSpec;
  scope: FileScope;
}

export function rangeOf(document: TextDocument, { start, end }: Span): Range {
  return { start: document.positionAt(start), end: document.positionAt(end) };
}
