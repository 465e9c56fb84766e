import { readFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import ts from 'typescript';

export const parse = (path: string, text: string) => ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);

export const SOURCES = globSync(['server/src/**/*.{ts,tsx}', 'client/**/*.{ts,tsx}']).map((path) =>
  parse(path, readFileSync(path, 'utf8')),
);
