import { type QuickPickItem, QuickPickItemKind, Uri, window, workspace } from 'vscode';
import { showFrequency } from '../../../server/src/model/wording';
import type { Previews } from '../preview/previews';
import { missionsByBand, type Mission, type Sample } from '../sample-missions';
import { LANGUAGE, SPEC_EXTENSION } from '../specs';

type Item = QuickPickItem & { text?: string };

export async function newSpec(extensionUri: Uri, previews: Previews): Promise<void> {
  const bands = missionsByBand(await readSamples(Uri.joinPath(extensionUri, 'samples')));
  const items = [...bands].flatMap(([label, missions]): Item[] => [
    { label, kind: QuickPickItemKind.Separator },
    ...missions.map(itemFor),
  ]);
  const sample = await window.showQuickPick(items, {
    title: 'New Antenna Spec',
    placeHolder: 'Choose the sample nearest to your mission, or type a band, a size or a kind',
    matchOnDescription: true,
    matchOnDetail: true,
  });
  if (!sample) return;
  const spec = await workspace.openTextDocument({ language: LANGUAGE, content: sample.text });
  await window.showTextDocument(spec);
  previews.show(spec.uri);
}

const itemFor = ({ band, diameterMm, kind, frequency, fileName, heading, text }: Mission): Item => ({
  label: `${band} · ${diameterMm / 10} cm · ${kind}`,
  description: `${showFrequency(frequency)} · ${fileName.slice(0, -SPEC_EXTENSION.length)}`,
  detail: heading,
  text,
});

async function readSamples(folder: Uri): Promise<Sample[]> {
  const names = (await workspace.fs.readDirectory(folder)).map(([name]) => name);
  const samples = await Promise.all(
    names
      .filter((name) => name.endsWith(SPEC_EXTENSION))
      .map(async (fileName) => {
        const text = new TextDecoder().decode(await workspace.fs.readFile(Uri.joinPath(folder, fileName)));
        return { fileName, text };
      }),
  );
  // An untitled copy has no folder in which to find a sample's data files.
  return samples.filter(({ text }) => !/^[^/\n]*\bpath\s*:/m.test(text));
}
