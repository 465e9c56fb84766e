// Bundles the product into dist/, so that neither the .vsix nor the tarball needs node_modules.
// With --debug the bundles are left readable and get source maps.
import { copyFile, mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import buildKernels from './build-kernels.mjs';
import { extensionPage } from './extension-page.mjs';
import { licenceNotices } from './licence-notices.mjs';

const root = fileURLToPath(new URL('..', import.meta.url));
const debug = process.argv.includes('--debug');

const FOR_NODE = {
  platform: 'node',
  target: 'node20',
  format: 'cjs',
  external: ['vscode'],
  // Its ES module needs import.meta, which a CommonJS bundle lacks.
  alias: { tinyglobby: createRequire(import.meta.url).resolve('tinyglobby') },
};

/** What starts a process or a thread. Each is started through server/src/runtime/launch.ts. */
const PROGRAMS = {
  cli: 'server/src/cli/main.ts',
  server: 'server/src/lsp/main.ts',
  'task-worker': 'server/src/api/task-worker.ts',
  'job-worker': 'server/src/runtime/job-worker.ts',
};

const BUNDLES = [
  { ...FOR_NODE, entryPoints: PROGRAMS, entryNames: 'programs/[name]-[hash]' },
  {
    ...FOR_NODE,
    entryPoints: {
      api: 'server/src/api/index.ts',
      extension: 'client/src/extension.ts',
      launch: 'server/src/runtime/launch.ts',
    },
  },
  {
    entryPoints: { webview: 'client/webview/main.ts' },
    platform: 'browser',
    target: 'es2022',
    format: 'iife',
  },
];

const common = {
  absWorkingDir: root,
  outdir: 'dist',
  bundle: true,
  minify: !debug,
  sourcemap: debug,
  metafile: true,
  legalComments: 'none',
  logLevel: 'warning',
};

/** The library's types are written as declarations, so they need only their new name. */
async function copyDeclarations() {
  const [from, to] = [join(root, 'server/src/api/types'), join(root, 'dist/types')];
  await mkdir(to);
  for (const name of await readdir(from)) await copyFile(join(from, name), join(to, name.replace(/\.ts$/, '.d.ts')));
}

async function writeLaunchers({ outputs }) {
  for (const [name, source] of Object.entries(PROGRAMS)) {
    const bundle = Object.keys(outputs).find((output) => outputs[output].entryPoint === source);
    const text = `#!/usr/bin/env node\nrequire('./launch.js').launch('${posix.relative('dist', bundle)}');\n`;
    await writeFile(join(root, 'dist', `${name}.js`), text, { mode: 0o755 });
  }
}

await buildKernels();
await rm(join(root, 'dist'), { recursive: true, force: true });
// esbuild has already printed what went wrong.
const results = await Promise.all(BUNDLES.map((bundle) => build({ ...common, ...bundle }))).catch(() =>
  process.exit(1),
);
await writeLaunchers(results[0].metafile);
await copyDeclarations();
await writeFile(join(root, 'dist/extension-page.md'), extensionPage(await readFile(join(root, 'README.md'), 'utf8')));
const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs).map((input) => join(root, input)));
await writeFile(join(root, 'dist/THIRD-PARTY-NOTICES.txt'), licenceNotices(inputs));
