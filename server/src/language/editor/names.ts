/** Where each name of a `let` is given and used. */
import { touches, type Span } from '../diagnostics';
import { objectionToName } from '../reading/lets';
import { definitionOf } from '../schema';
import type { ValueType } from '../schema/types';
import { normalName } from '../spelling';
import { leavesOf, letsOf, linesOf, type Let, type SyntaxTree, type WordNode } from '../syntax/tree';

export interface Name {
  declaration: Let;
  /** In the order of the text, the declaration's own among them. */
  spans: Span[];
}

/** In a field that takes words, `rhcp` or `theta` is that word, whatever a `let` is called. */
export const takesQuantities = (type: ValueType): boolean =>
  type.form === 'list' ? takesQuantities(type.item) : ['quantity', 'range', 'curve'].includes(type.form);

/** Every word that stands where a quantity may, with the names that `let` gives. */
export function wordsForQuantities({ statements }: SyntaxTree): WordNode[] {
  return linesOf(statements).flatMap(({ line, block }) => {
    const definition = line.kind === 'entry' ? definitionOf(line.name.text, block) : undefined;
    const values = definition && !takesQuantities(definition.type) ? [] : [line.angles, line.value];
    const words = values.flatMap(leavesOf).filter((leaf) => leaf.kind === 'word');
    return line.kind === 'let' ? [line.name, ...words] : words;
  });
}

export function nameAt(tree: SyntaxTree, offset: number): (Name & { span: Span }) | undefined {
  const words = wordsForQuantities(tree);
  const word = words.find(({ span }) => touches(span, offset));
  const isSame = ({ text }: WordNode): boolean => normalName(text) === normalName(word?.text ?? '');
  const declaration = letsOf(tree.statements).find(({ name }) => isSame(name));
  return word && declaration && { declaration, span: word.span, spans: words.filter(isSame).map(({ span }) => span) };
}

/** Why the name may not be changed to this, if it may not. */
export function objectionToRename({ statements }: SyntaxTree, { declaration }: Name, to: string): string | undefined {
  const isTaken = letsOf(statements).some(
    (other) => other !== declaration && normalName(other.name.text) === normalName(to),
  );
  return isTaken ? `There is already a name \`${to}\`.` : objectionToName(to);
}
