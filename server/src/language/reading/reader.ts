import { anyOf, error, quote, replaceWith } from '../diagnostics';
import type { Diagnostic, Fix, LanguageCode, Span } from '../diagnostics';
import { code } from '../schema/describe';
import { nearNames } from '../spelling';
import type { Statement, SyntaxTree, TextNode, WordNode } from '../syntax/tree';

export const MOST_DIAGNOSTICS = 100;

/** A tree on its way to a Spec, and what has been found wrong with it. Reporting returns `undefined`: no value. */
export class Reader {
  readonly diagnostics: Diagnostic[] = [];
  errorCount = 0;

  constructor(readonly tree: SyntaxTree) {
    this.add(tree.problems);
  }

  /** Enough has been said; long lists are not read to their end. */
  get isFull(): boolean {
    return this.errorCount >= MOST_DIAGNOSTICS;
  }

  add(diagnostics: Diagnostic[]): undefined {
    for (const diagnostic of diagnostics) {
      // Warnings have a quota of their own, so that they never crowd out an error.
      const sameKind = diagnostic.severity === 'error' ? this.errorCount++ : this.diagnostics.length;
      if (sameKind < MOST_DIAGNOSTICS) this.diagnostics.push(diagnostic);
    }
  }

  error(errorCode: LanguageCode, span: Span, message: string, fixes?: Fix[]): undefined {
    this.add([error(errorCode, span, message, fixes)]);
  }

  /** `what` completes "`x` is not …". */
  unknown(errorCode: LanguageCode, { text, span }: WordNode | TextNode, what: string, names: string[]): undefined {
    const near = nearNames(text, names);
    const advice = near.length > 0 ? `Did you mean ${anyOf(near.map(code))}?` : `Use ${anyOf(names.map(code))}.`;
    const fixes = near.map((name) => replaceWith(span, name));
    this.error(errorCode, span, `${quote(text)} is not ${what}. ${advice}`, fixes);
  }

  /** For statements that the schema cannot speak about. */
  syntaxOnly(statements: Statement[]): undefined {
    for (const node of statements) {
      if (node.kind === 'entry') this.add(node.problems);
      else this.syntaxOnly(node.statements);
    }
  }
}
