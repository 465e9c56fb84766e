import { posix } from 'node:path';
import { type TextDocument, Uri, window, workspace } from 'vscode';

export const LANGUAGE = 'isoflux';

export function isSpec(document: TextDocument | undefined): document is TextDocument {
  return document?.languageId === LANGUAGE;
}

export function sameUri(a: Uri, b: Uri): boolean {
  return a.toString() === b.toString();
}

export function fileName(uri: Uri): string {
  return posix.basename(uri.path);
}

export function loadedDocument(uri: Uri): TextDocument | undefined {
  return workspace.textDocuments.find((document) => sameUri(document.uri, uri));
}

/** The spec that a command acts on: the one named (a code lens names it by a string), or else the one in sight. */
export async function findSpec(target: Uri | string | undefined): Promise<TextDocument> {
  const uri = typeof target === 'string' ? Uri.parse(target) : target;
  const inSight = [window.activeTextEditor, ...window.visibleTextEditors].map((editor) => editor?.document);
  const spec = (uri ? [await workspace.openTextDocument(uri)] : inSight).find(isSpec);
  if (!spec) throw new Error('Open an .isoflux file first, or run "Isoflux: New Antenna Spec".');
  return spec;
}
