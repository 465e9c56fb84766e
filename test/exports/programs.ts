/** Programs that are not ours, which open what is exported. */
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, test } from 'vitest';

/** Debian's, which is where its python3-* packages go. */
export const PYTHON = '/usr/bin/python3';

/** Skipped where the program is missing, unless ISOFLUX_REQUIRE_TOOLS=1 makes that a failure. */
export const needs = (program, ...args) =>
  test.skipIf(process.env.ISOFLUX_REQUIRE_TOOLS !== '1' && spawnSync(program, args).status !== 0);

/** A folder that lasts as long as the test file, and a function that saves into it and gives the path. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'isoflux-export-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  function saved(name, bytes) {
    writeFileSync(join(folder, name), bytes);
    return join(folder, name);
  }
  return { folder, saved };
}

const REPAIRS = [
  'Total disconnected facets',
  'Degenerate facets',
  'Edges fixed',
  'Facets removed',
  'Facets added',
  'Facets reversed',
  'Backwards edges',
  'Normals fixed',
];

/** Its figures by their labels, and the labels of the repairs that it had to make. */
export function admesh(path) {
  const output = execFileSync('admesh', [path]).toString();
  const figure = (label) => Number(new RegExp(`${label}\\s*[:=]\\s*(-?[\\d.]+)`).exec(output)![1]);
  return { figure, repairs: REPAIRS.filter((label) => figure(label) !== 0) };
}
