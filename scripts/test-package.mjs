// Checks that each way of installing Isoflux solves the paper's design with no checkout near it.
// The git install takes the last commit; the other two take the working tree.
import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { fileURLToPath, pathToFileURL } from 'node:url';

const VSIX_LIMIT_BYTES = 3_000_000;

const root = fileURLToPath(new URL('..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'isoflux package '));
after(() => rmSync(scratch, { recursive: true, force: true }));

// `npm run` puts the checkout's own programs on PATH and names its folder in these settings.
const outside = Object.entries(process.env).filter(([name]) => !/^npm_config_(local_)?prefix$/i.test(name));
const run = (command, cwd) => execSync(command, { cwd, env: Object.fromEntries(outside), encoding: 'utf8' });

function emptyFolder(name) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  return folder;
}

function assertSolves(isoflux, folder) {
  copyFileSync(join(root, 'samples/paper.isoflux'), join(folder, 'paper.isoflux'));
  const report = JSON.parse(run(`${isoflux} solve paper.isoflux --json`, folder));
  assert.equal(report.ok, true);
  assert.equal(report.method, 'full_wave');
  assert.ok(report.requirements.length > 0 && report.patterns.length > 0);
}

function assertInstalls(source, folder) {
  run(`npm install --global --prefix "${folder}" --no-audit --no-fund ${source}`, folder);
  assertSolves(`"${join(folder, process.platform === 'win32' ? '' : 'bin', 'isoflux')}"`, folder);
}

test('the .vsix is small, whole, and solves', (context) => {
  const vsix = join(root, 'isoflux.vsix');
  const { size } = statSync(vsix);
  context.diagnostic(`${size} bytes`);
  assert.ok(size < VSIX_LIMIT_BYTES);

  const folder = emptyFolder('vsix');
  // Windows has no unzip, but its tar reads zip files.
  run(process.platform === 'win32' ? `tar -xf "${vsix}"` : `unzip -q "${vsix}"`, folder);
  const manifest = readFileSync(join(folder, 'extension/package.json'), 'utf8');
  const { main, icon, contributes } = JSON.parse(manifest);
  const named = JSON.stringify([main, icon, contributes]).match(/(?<=")[\w./-]+\.(js|json|md|png)(?=")/g);
  for (const path of named) assert.ok(statSync(join(folder, 'extension', path)).size > 0, path);
  assertSolves('node extension/dist/cli.js', folder);
});

test('the tarball from npm pack installs and solves', () => {
  const folder = emptyFolder('tarball');
  const tarball = run(`npm pack --silent --pack-destination "${folder}"`, root).trim().split('\n').at(-1);
  assertInstalls(`"${join(folder, tarball)}"`, folder);
});

test('an install from a git URL solves', () => {
  // Without --install-links, npm leaves a link to a temporary clone that it has already deleted.
  assertInstalls(`--install-links "git+${pathToFileURL(root).href}"`, emptyFolder('git'));
});
