import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { until } from '../support/until';

export const execute = vscode.commands.executeCommand;

export function inWorkspace(name: string) {
  return vscode.Uri.joinPath(vscode.workspace.workspaceFolders![0].uri, name);
}

export async function show(document: vscode.TextDocument) {
  await vscode.window.showTextDocument(document, { viewColumn: vscode.ViewColumn.One, preview: false });
  return document;
}

export async function openSpec(name: string, text: string) {
  await vscode.workspace.fs.writeFile(inWorkspace(name), Buffer.from(text));
  return show(await vscode.workspace.openTextDocument(inWorkspace(name)));
}

export function rangeOf(document: vscode.TextDocument, text: string) {
  const start = document.getText().indexOf(text);
  assert.ok(start >= 0, `"${text}" is not in the document`);
  return new vscode.Range(document.positionAt(start), document.positionAt(start + text.length));
}

export function everything(document: vscode.TextDocument) {
  return document.validateRange(new vscode.Range(0, 0, document.lineCount, 0));
}

export async function replace(document: vscode.TextDocument, old: string, text: string) {
  const edit = new vscode.WorkspaceEdit();
  edit.replace(document.uri, rangeOf(document, old), text);
  assert.ok(await vscode.workspace.applyEdit(edit));
}

export function errors(uri: vscode.Uri) {
  return vscode.languages.getDiagnostics(uri).filter(({ severity }) => severity === vscode.DiagnosticSeverity.Error);
}

/** Waits until the document's one error lies on the line that holds `text`. */
export function errorOn(document: vscode.TextDocument, text: string) {
  return until(() => {
    const found = errors(document.uri);
    assert.deepEqual(
      found.map(({ range }) => range.start.line),
      [rangeOf(document, text).start.line],
    );
    return found[0];
  });
}

/** Waits until the code lens, which gives the verdict, says this. */
export function lensSays(document: vscode.TextDocument, pattern: RegExp) {
  return until(async () => {
    const lenses = await execute<vscode.CodeLens[]>('vscode.executeCodeLensProvider', document.uri, 10);
    assert.match(lenses.map(({ command }) => command?.title).join('\n'), pattern);
    return lenses;
  });
}

export async function applyQuickFix(document: vscode.TextDocument, line: string, title: RegExp) {
  const edit = await until(async () => {
    const range = rangeOf(document, line);
    const actions = await execute<vscode.CodeAction[]>('vscode.executeCodeActionProvider', document.uri, range);
    const action = actions.find((candidate) => title.test(candidate.title));
    assert.ok(action?.edit, `no fix like ${title} among: ${actions.map((candidate) => candidate.title)}`);
    return action.edit;
  });
  assert.ok(await vscode.workspace.applyEdit(edit));
}

export function tabs() {
  return vscode.window.tabGroups.all.flatMap((group) => group.tabs);
}

export async function closeEverything() {
  for (const document of vscode.workspace.textDocuments.filter(({ isDirty }) => isDirty)) {
    await show(document);
    await execute('workbench.action.revertAndCloseActiveEditor');
  }
  await execute('workbench.action.closeAllEditors');
  await until(() => assert.deepEqual(tabs(), []));
}
