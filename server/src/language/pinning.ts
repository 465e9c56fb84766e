/** Writes numbers for all in a spec's metal that a search or the frequency could move. The text must have no error. */
import type { SpecEdit } from '../model/finding';
import type { FreeResult } from '../model/free';
import { letsOfTheBand, letsUnder, operandWords, type Line } from './dependence';
import { applyEdits, textAt, type TextEdit } from './diagnostics';
import { toTextEdits } from './edits';
import { Evaluator } from './formulas/evaluator';
import { dimensionOf } from './formulas/powers';
import { PINNED_DIGITS, writeMeasure } from './formulas/writing';
import { freeSites, named, resolve, scalarsOf, splitPath } from './places';
import { blockSchema } from './schema';
import { normalName } from './spelling';
import { parseSyntax } from './syntax/parse';
import { blocksOf, entriesOf, leavesOf, linesOf, nodesOf, type SyntaxTree, type Value } from './syntax/tree';
import { findUnit, isWavelength, writeQuantity } from './units';

const edited = (tree: SyntaxTree, edits: TextEdit[]): SyntaxTree =>
  edits.length > 0 ? parseSyntax(applyEdits(tree.text, edits)) : tree;

const wholeValuesOf = (lines: Line[]): Value[] =>
  lines.flatMap(({ line }) => scalarsOf(line.value).map(({ node }) => node));

/** Within arithmetic, a negative number needs parentheses. */
const standIn = ({ span }: Value, text: string, isWhole: boolean): TextEdit => ({
  span,
  newText: isWhole || !text.startsWith('-') ? text : `(${text})`,
});

/** One that moves nothing has no result, and takes its start. */
function freeValueEdits(tree: SyntaxTree, results: FreeResult[]): TextEdit[] {
  const evaluator = new Evaluator(tree);
  const wholes = new Set(wholeValuesOf(linesOf(tree.statements)));
  return freeSites(tree).flatMap(({ node, name }) => {
    const start = evaluator.measure(node);
    if (!start) return [];
    const result = results.find((found) => found.name === name);
    if (!result) return standIn(node, writeMeasure(start), wholes.has(node));
    // A coordinate whose range has no unit is already in that of its block.
    const unit = dimensionOf(start.powers) === 'number' ? undefined : findUnit(result.unit);
    const text = writeQuantity(unit?.toBase(result.value) ?? result.value, unit?.name ?? '', PINNED_DIGITS);
    return standIn(node, text, wholes.has(node));
  });
}

/** Metal follows the frequency through `wavelength`, and through any name that the band uses too. Other names stay. */
function wavelengthEdits(tree: SyntaxTree): TextEdit[] {
  const bandLets = letsOfTheBand(tree);
  const metal = linesOf(tree.statements).filter(({ block }) => block && blockSchema(block.name.text)?.describesMetal);
  const lines = [...metal, ...[...letsUnder(tree, metal, bandLets).values()].map((line) => ({ line }))];
  const words = new Set<Value>(lines.flatMap(operandWords));
  const follows = (leaf: Value): boolean =>
    leaf.kind === 'word'
      ? words.has(leaf) && (isWavelength(leaf.text) || bandLets.has(normalName(leaf.text)))
      : leaf.kind === 'quantity' && isWavelength(leaf.unit?.text ?? '');

  const evaluator = new Evaluator(tree);
  const edits: TextEdit[] = [];
  for (const whole of wholeValuesOf(lines)) {
    let pinnedTo = 0;
    for (const node of nodesOf(whole)) {
      const leaves = node.span.start < pinnedTo ? [] : leavesOf(node);
      if (!leaves.some(follows) || leaves.some((leaf) => leaf.kind === 'word' && !follows(leaf))) continue;
      const measure = evaluator.measure(node);
      if (measure) edits.push(standIn(node, writeMeasure(measure), node === whole));
      pinnedTo = node.span.end;
    }
  }
  return edits;
}

/** With its line, and the blank line before that, where it has them to itself. */
function designRemovals({ text, statements }: SyntaxTree): TextEdit[] {
  return named(blocksOf(statements), 'design').map(({ span }) => {
    const after = /^[ \t]*(?:;|(\r\n|\r|\n|$))/.exec(text.slice(span.end));
    const lineStart = text.slice(0, span.start).replace(/[ \t]*$/, '');
    const isAlone = after?.[1] !== undefined && /(^|[\r\n])$/.test(lineStart);
    const start = isAlone ? lineStart.replace(/(?<=\n)\r?\n$/, '').length : span.start;
    const end = span.end + (isAlone || after?.[1] === undefined ? (after?.[0].length ?? 0) : 0);
    return { span: { start, end }, newText: '' };
  });
}

/** The fields of the blocks that these edits rewrite. Each is kept if the new block has one of its name. */
function rewrittenFields(before: SyntaxTree, after: SyntaxTree, edits: SpecEdit[]): (Line & { keptAs?: Value })[] {
  return edits.flatMap((edit) => {
    if (!('replace' in edit)) return [];
    const [block, successor] = [before, after].map((tree) => resolve(tree, edit.replace).node);
    if (block?.kind !== 'block' || successor?.kind !== 'block') return [];
    return entriesOf(block.statements).map((line) => ({
      line,
      block,
      keptAs: named(entriesOf(successor.statements), normalName(line.name.text)).at(0)?.value,
    }));
  });
}

export interface Pinned {
  text: string;
  /** Whether a field or `let` went into a searched shape, which therefore cannot follow it. */
  isSpent: (place: string) => boolean;
}

/** `edits` write what only solving could tell: the searched shapes, and the computed defaults. */
export function pinSpec(written: SyntaxTree, results: FreeResult[], edits: SpecEdit[]): Pinned {
  const fixed = edited(written, freeValueEdits(written, results));
  const tree = edited(fixed, wavelengthEdits(fixed));
  const shaped = edited(tree, toTextEdits({ tree }, edits));
  const fields = rewrittenFields(tree, shaped, edits);
  // A distance that is shared with a support, by a name, is still shared afterwards.
  const sharing = fields.flatMap((field): TextEdit[] => {
    const { line, keptAs } = field;
    if (!keptAs || !line.value || letsUnder(tree, [field]).size === 0) return [];
    return [{ span: keptAs.span, newText: textAt(tree.text, line.value.span) }];
  });

  const spentLets = letsUnder(
    tree,
    fields.filter(({ keptAs }) => !keptAs),
  );
  const isSpent = (place: string): boolean => {
    const { head = '', field } = splitPath(place) ?? {};
    if (field === undefined) return spentLets.has(head);
    const isRewritten = edits.some((edit) => 'replace' in edit && edit.replace === head);
    return isRewritten && (!resolve(shaped, place).node || !resolve(tree, place).node);
  };
  return { text: applyEdits(shaped.text, [...sharing, ...designRemovals(shaped)]), isSpent };
}
