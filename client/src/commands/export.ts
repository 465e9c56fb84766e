import { homedir } from 'node:os';
import { parse } from 'node:path';
import { type QuickPickItem, type TextDocument, Uri, window, workspace } from 'vscode';
import type { Server } from '../server';
import { fileName } from '../specs';

interface Choice extends QuickPickItem {
  extension: string;
  what?: string;
}

const title = 'Export';
const CHOICES: Choice[] = [
  { label: 'Report for a design review', extension: 'html' },
  { label: 'Reflector as a closed shell', extension: 'stl', what: 'reflector' },
  { label: 'Reflector as a surface of revolution', extension: 'step', what: 'reflector' },
  { label: 'Profile as a drawing', extension: 'dxf', what: 'reflector' },
  { label: 'Profile as a table', extension: 'csv', what: 'reflector' },
  { label: 'Pattern for GRASP', extension: 'cut', what: 'pattern' },
  { label: 'Pattern for HFSS', extension: 'ffd', what: 'pattern' },
  { label: 'Pattern as a table', extension: 'csv', what: 'pattern' },
  { label: "Illuminator's pattern for GRASP", extension: 'cut', what: 'illuminator' },
  { label: "Illuminator's pattern for HFSS", extension: 'ffd', what: 'illuminator' },
  { label: "Illuminator's pattern as a table", extension: 'csv', what: 'illuminator' },
];

/** Asks what to export, unless the preview has already `named` it, and where to. */
export async function exportResult(server: Server, spec: TextDocument, named?: Partial<Choice>): Promise<void> {
  const choice = named?.extension
    ? { label: named.extension.toUpperCase(), extension: named.extension, what: named.what }
    : await choose();
  if (!choice) return;
  let thickness: string | undefined;
  if (choice.extension === 'stl') {
    thickness = await window.showInputBox({ title, prompt: 'Thickness of the shell, with its unit', value: '2 mm' });
    if (!thickness) return;
  }
  const filters = { [choice.label]: [choice.extension] };
  const out = await window.showSaveDialog({ title, defaultUri: suggestFile(spec.uri, choice), filters });
  if (!out) return;
  if (out.scheme !== 'file') throw new Error('Choose a folder on the machine where the extension runs.');

  const params = { uri: spec.uri.toString(), out: out.fsPath, what: choice.what, thickness };
  const written = await server.longRequest(`Exporting ${fileName(out)}`, 'isoflux/export', params);
  if (written?.warning) void window.showWarningMessage(`Exported ${fileName(out)}. ${written.warning}`);
  else if (written) void window.showInformationMessage(`Exported ${fileName(out)}.`);
}

function choose(): Thenable<Choice | undefined> {
  const items = CHOICES.map((choice) => ({ ...choice, description: `.${choice.extension}` }));
  return window.showQuickPick(items, { title, placeHolder: 'Choose what to export', matchOnDescription: true });
}

function suggestFile(spec: Uri, { what = 'report', extension }: Choice): Uri {
  const onDisk = [Uri.joinPath(spec, '..'), workspace.workspaceFolders?.[0]?.uri].find((uri) => uri?.scheme === 'file');
  return Uri.joinPath(onDisk ?? Uri.file(homedir()), `${parse(fileName(spec)).name}-${what}.${extension}`);
}
