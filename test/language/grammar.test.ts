import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { BLOCKS } from '../../server/src/language/schema';
import grammar from '../../syntaxes/isoflux.tmLanguage.json';

test('the TextMate grammar gives the scopes marked in scopes.syntax-test', () => {
  const runner = createRequire(import.meta.url).resolve('vscode-tmgrammar-test/dist/unit.js');
  const { status, stdout, stderr } = spawnSync(process.execPath, [runner, 'test/language/scopes.syntax-test'], {
    encoding: 'utf8',
  });
  expect(stdout + stderr).toContain('run successfuly');
  expect(status).toBe(0);
});

test("the TextMate grammar knows the schema's blocks", () => {
  const { header, requirements } = grammar.repository;
  for (const name of Object.keys(BLOCKS)) expect(header.match + requirements.begin).toContain(name);
});
