import { posix } from 'node:path';
import { type Disposable, TabInputText, type TextDocument, type TextEditor, Uri, window, workspace } from 'vscode';

export const LANGUAGE = 'isoflux';
export const SPEC_EXTENSION = '.isoflux';

let lastInHand: Uri | undefined;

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

/** Only while it is in sight. */
export function editorOf(uri: Uri): TextEditor | undefined {
  return window.visibleTextEditors.find(({ document }) => sameUri(document.uri, uri));
}

export function rememberSpecInHand(): Disposable {
  const remember = (editor?: TextEditor): void => {
    if (editor && isSpec(editor.document)) lastInHand = editor.document.uri;
  };
  remember(window.activeTextEditor);
  return window.onDidChangeActiveTextEditor(remember);
}

/** Behind the walkthrough, say. A tab restored by a restart has no document until it is shown. */
function specInHiddenTab(): Uri | undefined {
  const specs = window.tabGroups.all
    .flatMap(({ tabs }) => tabs)
    .flatMap(({ input }) => (input instanceof TabInputText ? input.uri : []))
    .filter((uri) => isSpec(loadedDocument(uri)) || uri.path.endsWith(SPEC_EXTENSION));
  return specs.find((uri) => lastInHand && sameUri(uri, lastInHand)) ?? specs[0];
}

/**
 * The spec that a command acts on: the one named (a code lens names it by a string), or else the one in sight, or else
 * the open one that was last in hand.
 */
export async function findSpec(target: Uri | string | undefined): Promise<TextDocument> {
  const named = typeof target === 'string' ? Uri.parse(target) : target;
  const inSight = [window.activeTextEditor, ...window.visibleTextEditors].map((editor) => editor?.document);
  const uri = named ?? inSight.find(isSpec)?.uri ?? specInHiddenTab();
  const spec = uri && (loadedDocument(uri) ?? (await workspace.openTextDocument(uri)));
  if (!isSpec(spec)) throw new Error('Open an .isoflux file first, or run "Isoflux: New Antenna Spec".');
  return spec;
}
