import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { QUICK, scratchFolder } from '../support/quick-specs';

const folder = scratchFolder();

it('keeps compiled code beside the bundles, uses it, and replaces it if it is spoilt', () => {
  cpSync('dist', folder, { recursive: true, filter: (path) => !/\.(cache|tmp)$/.test(path) });
  writeFileSync(join(folder, 'a.isoflux'), QUICK);
  const check = () => execFileSync(process.execPath, ['cli.js', 'check', 'a.isoflux', '--json'], { cwd: folder });
  const caches = () =>
    readdirSync(join(folder, 'programs'))
      .filter((name) => /^(cli|task-worker).*\.cache$/.test(name))
      .map((name) => join(folder, 'programs', name));
  const stamps = () => caches().map((path) => statSync(path).mtimeMs);

  const answer = check();
  const written = stamps();
  expect(written).toHaveLength(2);
  expect(check()).toEqual(answer);
  expect(stamps()).toEqual(written);

  for (const path of caches()) writeFileSync(path, 'spoilt');
  expect(check()).toEqual(answer);
  expect(Math.min(...caches().map((path) => statSync(path).size))).toBeGreaterThan(10_000);
});
