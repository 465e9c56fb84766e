import { resolve } from 'node:path';
import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';
import { expect, it } from 'vitest';

// The project's own configuration, less the rules that need the file to exist.
const eslint = new ESLint({
  overrideConfig: tseslint.configs.disableTypeChecked,
  ruleFilter: ({ ruleId }) => ruleId === 'isoflux/imports',
});

async function refusals(folder: string, lines: string[]) {
  const filePath = resolve(folder.startsWith('client') ? '' : 'server/src', folder, 'trial.ts');
  const [{ messages }] = await eslint.lintText(lines.join('\n'), { filePath });
  return messages.map(({ line, fatal, message }) => (fatal ? message : lines[line - 1]));
}

const importsOf = (paths: string[]) => paths.map((path) => `import '${path}';`);

/** From the ground up, as docs/architecture.md draws them. */
const FLOORS = [
  ['model', 'numeric'],
  ['language', 'formats', 'geometry'],
  ['fields'],
  ['mission', 'solvers'],
  ['antennas'],
  ['metrics'],
  ['design'],
  ['studies', 'assessment'],
  ['api'],
  ['lsp', 'cli'],
];
const PURE = [...FLOORS.slice(0, -2).flat(), 'figures', 'exports'];

it.each(FLOORS.flatMap((floor, height) => floor.map((folder) => [folder, FLOORS.slice(height + 1).flat()] as const)))(
  'keeps %s from every floor above it',
  async (folder, above) => {
    const upward = importsOf(above.flatMap((other) => [`../${other}`, `../${other}/part`]));
    expect(await refusals(folder, [...upward, ...importsOf(['./part', '../model/units'])])).toEqual(
      folder === 'numeric' ? [...upward, "import '../model/units';"] : upward,
    );
  },
);

it.each(PURE)('keeps %s from files, threads and the protocol', async (folder) => {
  const lines = importsOf(['fs', 'node:fs', 'fs/promises', 'vscode', 'vscode-languageserver', '../runtime/files']);
  expect(await refusals(folder, lines)).toEqual(lines);
});

it.each([
  ['antennas', ['../language', '../language/free', '../figures']],
  ['design', ['../language', 'chevrotain']],
  ['figures', ['../solvers/job', '../language', '../exports']],
  ['exports', ['../solvers/job', '../assessment/assess']],
  ['runtime', ['../api/tasks', '../lsp/server', '../cli/exit', '../assessment/assess']],
  ['api/types', ['../outcome', '../../model/report', 'node:fs']],
  ['lsp', ['../cli/exit', '../assessment/assess', '../solvers/job', 'vscode']],
  ['cli', ['../lsp/server', '../assessment/assess', '../antennas/types', 'vscode-languageserver/node']],
  ['client/src', ['../../server/src/language', '../../server/src/api/solve']],
  ['client/webview', ['../../server/src/language/syntax/parse', '../src/server', 'chevrotain', 'node:path']],
  ['unheard-of', ['../model/units']],
])('keeps %s from %j', async (folder, paths) => {
  expect(await refusals(folder, importsOf(paths))).toEqual(importsOf(paths));
});

it('sees through every way of writing an import', async () => {
  const lines = [
    "import type { Outcome } from '../api/outcome';",
    "export * from '../api';",
    "export { solve } from '../../src/api';",
    "void import('./../api/index');",
    "type Late = import('../fields/../api/outcome').Outcome;",
  ];
  expect(await refusals('fields', lines)).toEqual(lines);
});
