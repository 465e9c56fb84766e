import { anyOf, error, quote, replaceWith } from '../diagnostics';
import type { Diagnostic, Fix, LanguageCode, Span } from '../diagnostics';
import { Evaluator } from '../formulas/evaluator';
import { code } from '../schema/describe';
import { nearNames } from '../spelling';
import type { Statement, SyntaxTree, TextNode, Value, WordNode } from '../syntax/tree';
import type { Unit } from '../units';

export const MOST_DIAGNOSTICS = 100;

/** A tree on its way to a Spec, and what has been found wrong with it. Reporting returns `undefined`: no value. */
export class Reader {
  readonly diagnostics: Diagnostic[] = [];
  errorCount = 0;
  /** Errors, and values that could not be read for an error elsewhere. */
  failureCount = 0;
  readonly evaluator: Evaluator;
  /** Each value that depends on free ones, with the step that computes it. */
  readonly varying = new Map<Value, number>();
  /** Each free value that is a whole coordinate, with the unit of its block. */
  readonly coordinates = new Map<Value, Unit>();

  constructor(readonly tree: SyntaxTree) {
    this.evaluator = new Evaluator(tree, (problem) => this.add([problem]));
    this.add(tree.problems);
  }

  /** Enough has been said; long lists are not read to their end. */
  get isFull(): boolean {
    return this.errorCount >= MOST_DIAGNOSTICS;
  }

  add(diagnostics: Diagnostic[]): undefined {
    for (const diagnostic of diagnostics) {
      if (diagnostic.severity === 'error') this.failureCount++;
      // Warnings have a quota of their own, so that they never crowd out an error.
      const sameKind = diagnostic.severity === 'error' ? this.errorCount++ : this.diagnostics.length;
      if (sameKind < MOST_DIAGNOSTICS) this.diagnostics.push(diagnostic);
    }
  }

  error(errorCode: LanguageCode, span: Span, message: string, fixes?: Fix[]): undefined {
    this.add([error(errorCode, span, message, fixes)]);
  }

  warn(warningCode: LanguageCode, span: Span, message: string): void {
    this.add([{ code: warningCode, severity: 'warning', span, message }]);
  }

  /** For a value that rests on something wrong, which has its own error. */
  skip(): undefined {
    this.failureCount++;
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
      else if (node.kind === 'block') this.syntaxOnly(node.statements);
    }
  }
}
