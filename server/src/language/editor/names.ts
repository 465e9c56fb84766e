/** Where each name of a `let` is given and used. */
import { operandWords } from '../dependence';
import { touches, type Span } from '../diagnostics';
import { objectionToName } from '../reading/lets';
import { normalName } from '../spelling';
import { letsOf, linesOf, type Let, type SyntaxTree, type WordNode } from '../syntax/tree';

export interface Name {
  declaration: Let;
  /** In the order of the text, the declaration's own among them. */
  spans: Span[];
}

/** Every word that stands where a quantity may, with the names that `let` gives. */
export function wordsForQuantities({ statements }: SyntaxTree): WordNode[] {
  return linesOf(statements).flatMap((found) => [
    ...(found.line.kind === 'let' ? [found.line.name] : []),
    ...operandWords(found),
  ]);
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
