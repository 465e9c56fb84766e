import ts from 'typescript';
import { expect, it } from 'vitest';
import { BLOCK_LIST } from '../../server/src/language/schema';
import { parse, SOURCES } from './sources';

const KINDS = new Set(BLOCK_LIST.flatMap(([, { kinds }]) => Object.keys(kinds ?? {})));
/** Kinds that live in another's files. */
const FILED_UNDER = { quadrifilar: 'helix' };

/** What a string is compared with: by an operator, in a `switch`, or as one of a list that is searched. */
function comparedWith({ parent }: ts.Node): ts.Node | undefined {
  if (ts.isBinaryExpression(parent) && /^[!=]==?$/.test(parent.operatorToken.getText())) return parent;
  if (ts.isCaseClause(parent)) return parent.parent.parent.expression;
  return ts.isArrayLiteralExpression(parent) && ts.isPropertyAccessExpression(parent.parent)
    ? parent.parent.parent
    : undefined;
}

function isHomeOf(kind: string, path: string) {
  const own = (FILED_UNDER[kind] ?? kind).replaceAll('_', '-');
  return new RegExp(`^server/src/(language/schema/|(antennas|assessment/rules)/(.*/)?${own}[./])`).test(path);
}

function strayComparisons(file: ts.SourceFile) {
  const found: string[] = [];
  const visit = (node: ts.Node) => {
    if (ts.isStringLiteralLike(node) && KINDS.has(node.text) && !isHomeOf(node.text, file.fileName)) {
      if (/kind|\btag\b/i.test(comparedWith(node)?.getText() ?? '')) found.push(`${file.fileName}: ${node.text}`);
    }
    ts.forEachChild(node, visit);
  };
  visit(file);
  return found;
}

it("compares no kind's name outside its own file, the schema and its rules", () => {
  expect(SOURCES.flatMap(strayComparisons)).toEqual([]);
});

it.each([
  "feed.kind === 'helix'",
  "'helix' !== kind",
  "switch (spec.illuminator.kind) { case 'helix': }",
  "['ring', 'helix'].includes(kind)",
])('would find %s', (code) => {
  const inFile = (path: string) => strayComparisons(parse(`server/src/${path}.ts`, code)).length;
  const paths = ['metrics/match', 'figures/helix', 'assessment/rules/horn', 'assessment/rules/helix'];
  expect(paths.map(inFile)).toEqual([1, 1, 1, 0]);
});
