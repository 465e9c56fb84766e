import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { QUICK, scratchFolder } from '../support/quick-specs';
import { errorsOf, useEditor } from './support';

const folder = scratchFolder();
const preload = join(folder, 'leak.cjs');
// Every thread loads this. It makes the solver's thread hoard memory when it is given a spec named "Greedy".
writeFileSync(
  preload,
  `require('node:worker_threads').parentPort?.on('message', (request) => {
    for (const hoard = []; request.input?.spec.name === 'Greedy'; ) hoard.push(new Array(10000).fill(0.5));
  });`,
);
const editor = useEditor({ folder, nodeFlags: ['--max-old-space-size=64', '--require', preload] });

it('reports a solver that runs out of memory, and goes on with a new one', async () => {
  const tab = await editor.open('a.isoflux', QUICK).settled();
  await tab.replace('Quick', 'Greedy').save().settled();
  expect(tab.status).toMatchObject({ state: 'failed', message: expect.stringContaining('ran out of memory') });
  expect(errorsOf(tab)).toEqual(['out-of-memory: reflector parabolic']);
  await tab.replace('Greedy', 'Modest').save().settled();
  expect([tab.status!.state, tab.solved!.report.name, errorsOf(tab)]).toEqual(['current', 'Modest', []]);
});
