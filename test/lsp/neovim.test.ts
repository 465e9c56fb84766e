import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { expect, it } from 'vitest';
import { IS_WINDOWS } from '../support/platform';
import { BLOCKED, scratchFolder } from '../support/quick-specs';

const folder = scratchFolder();

// On Windows the command is a batch file that npm writes, and no link can stand in for it.
it.skipIf(IS_WINDOWS)('serves Neovim, set up as the manual says', ({ skip }) => {
  const isMissing = spawnSync('nvim', ['--version']).error !== undefined;
  skip(isMissing && process.env.ISOFLUX_REQUIRE_TOOLS !== '1', 'nvim is not installed');

  writeFileSync(join(folder, 'init.lua'), /```lua\n([^`]*)```/.exec(readFileSync('docs/command-line.md', 'utf8'))![1]);
  writeFileSync(join(folder, 'a.isoflux'), BLOCKED);
  symlinkSync(resolve('dist/cli.js'), join(folder, 'isoflux'));
  const homes = Object.fromEntries(['CONFIG', 'DATA', 'STATE', 'CACHE'].map((name) => [`XDG_${name}_HOME`, folder]));
  const env = { ...process.env, ...homes, PATH: folder + delimiter + process.env.PATH };
  const args = ['--headless', '-u', 'init.lua', 'a.isoflux', '-S', resolve('test/lsp/neovim.lua'), '-c', 'quitall!'];

  expect(JSON.parse(execFileSync('nvim', args, { cwd: folder, env, encoding: 'utf8', timeout: 170_000 }))).toEqual({
    on_open: [{ line: 7, code: 'requirement-failed' }],
    hover: expect.stringContaining('frequency'),
    on_save: [],
  });
});
