import { posix } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { parse, SOURCES } from './sources';

const moduleOf = (path: string) => path.replace(/(\/index)?(\.tsx?)?$/, '');

/** Types are gone when the code runs, so they may refer to each other freely. */
function importsOf({ fileName, statements }: ts.SourceFile) {
  return statements.flatMap((statement) => {
    const isImport = ts.isImportDeclaration(statement) && !statement.importClause?.isTypeOnly;
    if (!isImport && !(ts.isExportDeclaration(statement) && !statement.isTypeOnly)) return [];
    const target = statement.moduleSpecifier?.getText().slice(1, -1);
    return target?.startsWith('.') ? moduleOf(posix.join(posix.dirname(fileName), target)) : [];
  });
}

function circlesAmong(files: ts.SourceFile[]) {
  const imports = new Map(files.map((file) => [moduleOf(file.fileName), importsOf(file)]));
  const seen = new Set<string>();
  const from = (name: string, trail: string[]): string[] => {
    if (trail.includes(name)) return [[...trail.slice(trail.indexOf(name)), name].join(' → ')];
    if (seen.has(name)) return [];
    seen.add(name);
    return (imports.get(name) ?? []).flatMap((next) => from(next, [...trail, name]));
  };
  return [...imports.keys()].flatMap((name) => from(name, []));
}

it('has no modules that import each other', () => {
  expect(circlesAmong(SOURCES)).toEqual([]);
});

it('would find some', () => {
  const files = [parse('a/index.ts', "export { b } from './b';"), parse('a/b.ts', "import { a } from '../a';")];
  expect(circlesAmong(files)).toEqual(['a → a/b → a']);
});
