// Installs the development dependencies unless they are there, so that every npm script works on a fresh clone.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const root = new URL('..', import.meta.url);

function manifest(folder) {
  const file = new URL(`${folder}/package.json`, root);
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {};
}

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`The tests and the linter need Node 20.19 or later, and this is ${process.version}.`);
}

const wanted = Object.entries(manifest('.').devDependencies);
if (wanted.some(([name, version]) => manifest(`node_modules/${name}`).version !== version)) {
  // `npm install --global` and `npm pack --dry-run` run this too, and hand their own settings down.
  const flags = '--global=false --dry-run=false --prefix . --include=dev --ignore-scripts --no-audit --no-fund';
  // The log goes to stderr, which leaves stdout to the command that the user asked for.
  const { status } = spawnSync(`npm ci ${flags}`, { cwd: root, shell: true, stdio: ['ignore', 2, 2] });
  process.exitCode = status ?? 1;
}
