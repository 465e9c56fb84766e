import { type QuickPickItem, Uri, window, workspace } from 'vscode';
import type { Previews } from '../preview/previews';
import { LANGUAGE } from '../specs';

interface Sample extends QuickPickItem {
  text: string;
}

const FIRST_SAMPLE = 'paper';
const EXTENSION = '.isoflux';

export async function newSpec(extensionUri: Uri, previews: Previews): Promise<void> {
  const sample = await window.showQuickPick(readSamples(Uri.joinPath(extensionUri, 'samples')), {
    title: 'New Antenna Spec',
    placeHolder: 'Choose a sample to start from',
    matchOnDetail: true,
  });
  if (!sample) return;
  const spec = await workspace.openTextDocument({ language: LANGUAGE, content: sample.text });
  await window.showTextDocument(spec);
  previews.show(spec.uri);
}

async function readSamples(folder: Uri): Promise<Sample[]> {
  const names = (await workspace.fs.readDirectory(folder)).map(([name]) => name);
  const samples = await Promise.all(
    names
      .filter((name) => name.endsWith(EXTENSION))
      .map(async (name) => {
        const text = new TextDecoder().decode(await workspace.fs.readFile(Uri.joinPath(folder, name)));
        return { label: name.slice(0, -EXTENSION.length), detail: /^\/\/\s*(.*)/.exec(text)?.[1], text };
      }),
  );
  const rank = ({ label }: Sample): number => (label === FIRST_SAMPLE ? 0 : 1);
  return (
    samples
      // An untitled copy has no folder in which to find a sample's data files.
      .filter(({ text }) => !/\bpath\s*:/.test(text))
      .sort((a, b) => rank(a) - rank(b) || a.label.localeCompare(b.label))
  );
}
