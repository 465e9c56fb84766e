import type { CodeAction, CodeLens, InlayHint } from 'vscode-languageserver';
import { afterAll, beforeAll, expect } from 'vitest';
import { Editor, type EditorOptions, type Tab } from '../support/editor';

/** One server for the enclosing tests, which must end cleanly after them. */
export function useEditor(options: EditorOptions) {
  const editor = new Editor(options);
  beforeAll(async () => void (await editor.initialize()));
  afterAll(async () => expect(await editor.quit()).toBe(0));
  return editor;
}

/** Each error as its code and the text that it underlines. */
export const errorsOf = ({ diagnostics, document }: Tab) =>
  diagnostics.filter(({ severity }) => severity === 1).map(({ code, range }) => `${code}: ${document.getText(range)}`);

const WHOLE = { start: { line: 0, character: 0 }, end: { line: 9999, character: 0 } };

export const hintsOf = (tab: Tab, range = WHOLE) => tab.request<InlayHint[]>('textDocument/inlayHint', { range });

export const lensOf = async (tab: Tab) => (await tab.request<CodeLens[]>('textDocument/codeLens'))[0].command!;

export const actionsAt = (tab: Tab, text: string, only?: string[]) =>
  tab.request<CodeAction[]>('textDocument/codeAction', {
    range: tab.rangeOf(text),
    context: { diagnostics: [], only },
  });

export const applyAction = (tab: Tab, { edit }: CodeAction) => tab.apply(edit!.changes![tab.uri]);
