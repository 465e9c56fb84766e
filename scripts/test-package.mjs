// Checks that each way of installing Isoflux solves the paper's design with no checkout near it.
// The git install takes the last commit; the others take the working tree.
import assert from 'node:assert/strict';
import { execFileSync, execSync } from 'node:child_process';
import { copyFileSync, cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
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

function run(command, cwd) {
  try {
    return execSync(command, { cwd, env: Object.fromEntries(outside), encoding: 'utf8' });
  } catch (error) {
    // The compiler and the command line say what is wrong on standard output, which the error leaves out.
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

function emptyFolder(name) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  return folder;
}

let packed;
function tarball() {
  packed ??= run(`npm pack --silent --pack-destination "${scratch}"`, root).trim().split(/\r?\n/).at(-1);
  return join(scratch, packed);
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
  assert.match(readFileSync(join(folder, 'extension/readme.md'), 'utf8'), /^# Isoflux(?![^]*\]\((?!https?:|#))/);
  assertSolves('node extension/dist/cli.js', folder);
});

test('the tarball from npm pack installs and solves', () => {
  assertInstalls(`"${tarball()}"`, emptyFolder('tarball'));
});

test('an install from a git URL solves', () => {
  // Without --install-links, npm leaves a link to a temporary clone that it has already deleted.
  assertInstalls(`--install-links "git+${pathToFileURL(root).href}"`, emptyFolder('git'));
});

test('a script imports isoflux/api from the tarball, solves, cancels, and exits by itself', () => {
  const folder = emptyFolder('library');
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  run(`npm install --no-audit --no-fund "${tarball()}"`, folder);
  cpSync(join(root, 'test/api/user'), folder, { recursive: true });
  copyFileSync(join(root, 'samples/paper.isoflux'), join(folder, 'paper.isoflux'));

  // The compiler checks the scripts against the shipped types, and writes an ES module and a CommonJS one.
  const tsc = `node "${join(root, 'node_modules/typescript/bin/tsc')}" --strict --target es2022`;
  const nodeTypes = `--types node --typeRoots "${join(root, 'node_modules/@types')}"`;
  copyFileSync(join(folder, 'script.mts'), join(folder, 'script.cts'));
  run(`${tsc} ${nodeTypes} --module node16 script.mts script.cts`, folder);
  const expected = JSON.parse(run('node node_modules/isoflux/dist/cli.js solve paper.isoflux --json', folder));
  for (const script of ['script.mjs', 'script.cjs']) {
    const printed = execFileSync(process.execPath, [script], { cwd: folder, timeout: 60_000 });
    assert.deepEqual(JSON.parse(printed), {
      solved: expected,
      diameter: expected.geometry.diameter_mm,
      cancelled: 'AbortError',
    });
  }
});
