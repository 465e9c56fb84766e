import { homedir } from 'node:os';
import { parse } from 'node:path';
import { type TextDocument, Uri, window, workspace } from 'vscode';
import {
  chooseExport,
  DEFAULT_THICKNESS,
  EXPORT_FORMATS,
  hasSubject,
  type ExportFormat,
} from '../../../server/src/exports';
import { FIGURES, isFigureName } from '../../../server/src/figures';
import type { Server } from '../server';
import { fileName } from '../specs';

interface Choice {
  format: ExportFormat;
  subject: string;
}

const title = 'Export';

/** Asks for whatever the preview has not already `named`, and for the file. */
export async function exportResult(
  server: Server,
  spec: TextDocument,
  named: { what?: string; extension?: string } = {},
): Promise<void> {
  const { what, extension } = named;
  const choice = extension ? chooseExport({ what, extension }) : await choose(server, spec);
  if (!choice) return;
  const { format, subject } = choice;
  let thickness: string | undefined;
  if (format.extension === 'stl') {
    const value = `${1000 * DEFAULT_THICKNESS} mm`;
    thickness = await window.showInputBox({ title, prompt: 'Thickness of the shell, with its unit', value });
    if (!thickness) return;
  }
  const filters = { [format.title]: [format.extension] };
  const out = await window.showSaveDialog({ title, defaultUri: suggestFile(spec.uri, choice), filters });
  if (!out) return;
  if (out.scheme !== 'file') throw new Error('Choose a folder on the machine where the extension runs.');

  const params = { uri: spec.uri.toString(), out: out.fsPath, what: subject, thickness };
  const written = await server.longRequest(`Exporting ${fileName(out)}`, 'isoflux/export', params);
  if (written?.warning) void window.showWarningMessage(`Exported ${fileName(out)}. ${written.warning}`);
  else if (written) void window.showInformationMessage(`Exported ${fileName(out)}.`);
}

async function choose(server: Server, spec: TextDocument): Promise<Choice | undefined> {
  const { solved } = await server.request('isoflux/latest', { uri: spec.uri.toString() });
  const subjectsOf = (format: ExportFormat): string[] =>
    format.subjects.filter((subject) => !solved || hasSubject(solved.report, format, subject));
  const formats = EXPORT_FORMATS.filter((format) => subjectsOf(format).length > 0).map((format) => ({
    label: format.title,
    description: `.${format.extension}`,
    format,
  }));
  const placeHolder = 'Choose a format';
  const format = (await window.showQuickPick(formats, { title, placeHolder, matchOnDescription: true }))?.format;
  if (!format) return undefined;

  const labelOf = (subject: string): string =>
    format.extension === 'svg' && isFigureName(subject)
      ? FIGURES[subject].title
      : subject[0].toUpperCase() + subject.slice(1);
  const subjects = subjectsOf(format).map((subject) => ({ label: labelOf(subject), subject }));
  const chosen =
    subjects.length > 1
      ? await window.showQuickPick(subjects, { title, placeHolder: 'Choose what to export' })
      : subjects[0];
  return chosen && { format, subject: chosen.subject };
}

function suggestFile(spec: Uri, { format, subject }: Choice): Uri {
  const onDisk = [Uri.joinPath(spec, '..'), workspace.workspaceFolders?.[0]?.uri].find((uri) => uri?.scheme === 'file');
  const name = `${parse(fileName(spec)).name}-${subject}.${format.extension}`;
  return Uri.joinPath(onDisk ?? Uri.file(homedir()), name);
}
