import { type TextDocument, window, workspace } from 'vscode';
import type { Server } from '../server';

const title = 'Design Table';
const FORMATS = [
  { label: 'Text', format: 'text', language: 'plaintext' },
  { label: 'CSV', format: 'csv', language: 'plaintext' },
  { label: 'JSON', format: 'json', language: 'json' },
] as const;

/** The paper's grid at first, then whatever was last asked for. */
const grid = { peaks: '30, 40, 50, 60, 70', distances: '15 cm, 20 cm' };

export async function showDesignTable(server: Server, spec: TextDocument): Promise<void> {
  const peaks = await window.showInputBox({ title, prompt: 'Peak angles, in degrees off nadir', value: grid.peaks });
  if (!peaks) return;
  const prompt = 'Distances from the vertex to the illuminator, with units';
  const distances = await window.showInputBox({ title, prompt, value: grid.distances });
  if (!distances) return;
  Object.assign(grid, { peaks, distances });
  const choice = await window.showQuickPick(FORMATS, { title, placeHolder: 'Choose a format' });
  if (!choice) return;

  const params = { uri: spec.uri.toString(), peaks, distances, format: choice.format };
  const content = await server.longRequest('Designing the table', 'isoflux/table', params);
  if (content) await window.showTextDocument(await workspace.openTextDocument({ language: choice.language, content }));
}
