import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { expect, it } from 'vitest';
import { useFolder } from '../cli/support';

const { freeze, sweep } = createRequire(import.meta.url)(resolve('dist/api.js'));
const { isoflux, write } = useFolder();
const HORN_FED = readFileSync('samples/dipole-horn.isoflux', 'utf8');

it('a sweep of 21 distances of the horn-fed reflector equals the 21 specs, solved one by one', async () => {
  const { rows, design } = await sweep(HORN_FED, { vary: 'reflector.distance=14cm..16cm', steps: 21 });
  const { text } = await freeze(HORN_FED);
  const millimetres = Array.from({ length: 21 }, (_, step) => 140 + step);
  // Another process solves them, and in the other order, so that nothing that the sweep kept can reach them.
  const files = millimetres.map((mm) => write(`${mm}.isoflux`, text.replace(/distance: .*/, `distance: ${mm} mm`)));
  const alone = (await isoflux('check', '--json', ...files.toReversed())).json().toReversed();

  expect(design).toBe('frozen');
  expect(rows.map(({ values }) => values['reflector.distance'])).toEqual(millimetres.map((mm) => mm / 10));
  expect(rows.map(({ ok, requirements, summary }) => ({ ok, requirements, summary }))).toEqual(
    alone.map(({ ok, requirements, summary }) => ({ ok, requirements, summary })),
  );
  expect(new Set(rows.map(({ requirements }) => requirements[2].margin)).size).toBe(21);
});

it('a sweep stops when it is aborted', async () => {
  const controller = new AbortController();
  const onProgress = ({ stage }) => stage.startsWith('Solved 1 ') && controller.abort(new Error('Enough'));
  const options = { vary: { 'reflector.distance': '14cm..16cm' }, steps: 1000, signal: controller.signal, onProgress };
  await expect(sweep(HORN_FED, options)).rejects.toThrow('Enough');
});
