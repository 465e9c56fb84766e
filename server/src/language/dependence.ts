/** Which names a line rests on. */
import { definitionOf } from './schema';
import type { ValueType } from './schema/types';
import { normalName } from './spelling';
import {
  leavesOf,
  letsOf,
  linesOf,
  type Block,
  type Entry,
  type Let,
  type SyntaxTree,
  type WordNode,
} from './syntax/tree';

export interface Line {
  line: Entry | Let;
  block?: Block;
}

/** In a field that takes words, `rhcp` or `theta` is that word, whatever a `let` is called. */
export const takesQuantities = (type: ValueType): boolean =>
  type.form === 'list' ? takesQuantities(type.item) : ['quantity', 'range', 'curve'].includes(type.form);

/** The words that stand where a quantity may. */
export function operandWords({ line, block }: Line): WordNode[] {
  const definition = line.kind === 'entry' ? definitionOf(line.name.text, block) : undefined;
  if (definition && !takesQuantities(definition.type)) return [];
  return [line.angles, line.value].flatMap(leavesOf).filter((leaf) => leaf.kind === 'word');
}

/** Each `let` that these lines use, directly or through others, by its normal name. None of `barred` is entered. */
export function letsUnder(tree: SyntaxTree, lines: Line[], barred?: ReadonlyMap<string, Let>): Map<string, Let> {
  const all = new Map(letsOf(tree.statements).map((node) => [normalName(node.name.text), node]));
  const found = new Map<string, Let>();
  const waiting = [...lines];
  for (const user of waiting) {
    for (const name of operandWords(user).map(({ text }) => normalName(text))) {
      const line = all.get(name);
      if (!line || found.has(name) || barred?.has(name)) continue;
      found.set(name, line);
      waiting.push({ line });
    }
  }
  return found;
}

const setsTheBand = (name: string): boolean => ['frequency', 'bandwidth', 'band'].includes(normalName(name));

export function letsOfTheBand(tree: SyntaxTree): Map<string, Let> {
  const lines = linesOf(tree.statements).filter(({ line, block }) => !block && setsTheBand(line.name.text));
  return letsUnder(tree, lines);
}

export const movesTheBand = (tree: SyntaxTree, place: string): boolean =>
  setsTheBand(place) || letsOfTheBand(tree).has(normalName(place));
