/**
 * The grammar takes in the usual mistakes as rules of its own, so that a half-typed line keeps its parts and spoils
 * no other line. Chevrotain's recovery supplies a missing `)`.
 */
import { EOF, type IToken } from 'chevrotain';
import { LIMITS } from '../../model/limits';
import { joinSpans, type Diagnostic, type Span } from '../diagnostics';
import { startsBlock, startsLet, startsName, startsStatement } from './lookahead';
import * as say from './problems';
import * as T from './tokens';
import { is, spanOf } from './tokens';
import { lineEndOf } from './tree';
import type { Block, Entry, Let, Statement, Value, WordNode } from './tree';
import { ValueGrammar, wordNode } from './value-grammar';

export class Grammar extends ValueGrammar {
  private statementCount = 0;
  /** While some are missing, a block that seems to start inside another ends that one instead. */
  private missingBraces = 0;

  /** Checking the rules for ambiguity would slow every start, so only a test asks for it. */
  constructor({ skipValidations } = { skipValidations: true }) {
    super(T.VOCABULARY, { recoveryEnabled: true, maxLookahead: 1, skipValidations });
    this.performSelfAnalysis();
  }

  /** `tokens` hold no comment and no two line ends in a row, and finish with one. Throws `TooLarge`. */
  read(text: string, tokens: IToken[]): { statements: Statement[]; problems: Diagnostic[] } {
    const count = (type: typeof T.OpenBrace): number => tokens.filter((token) => token.tokenType === type).length;
    this.input = tokens;
    this.text = text;
    this.problems = [];
    this.depth = this.statementCount = 0;
    this.inList = false;
    this.missingBraces = count(T.OpenBrace) - count(T.CloseBrace);
    return { statements: this.document(), problems: this.problems };
  }

  private document = this.RULE('document', (): Statement[] => {
    const statements: Statement[] = [];
    this.MANY(() =>
      this.OR([
        { ALT: () => this.SUBRULE(this.statement, { ARGS: [statements] }) },
        {
          ALT: () => {
            const brace = this.CONSUME(T.CloseBrace);
            this.ACTION(() => this.reportStray([brace], 'No block is open here.'));
          },
        },
      ]),
    );
    return statements;
  });

  private statement = this.RULE('statement', (statements: Statement[]): void => {
    const node = this.OR<Statement | undefined>({
      IGNORE_AMBIGUITIES: true,
      DEF: [
        { ALT: () => void this.CONSUME(T.Separator) },
        { GATE: () => startsBlock(this.peek), ALT: () => this.SUBRULE(this.block) },
        { GATE: () => startsName(this.peek), ALT: () => this.SUBRULE(this.entry) },
        {
          ALT: () => {
            const stray: IToken[] = [];
            this.AT_LEAST_ONE(() => stray.push(this.CONSUME(T.Inline)));
            this.ACTION(() => this.reportStray(stray, 'A line starts with a name, or with // for a comment.'));
            return undefined;
          },
        },
      ],
    });
    this.ACTION(() => {
      if (!node) return;
      this.countStatement(node.span);
      statements.push(node);
    });
  });

  private block = this.RULE('block', (): Block => {
    const name = wordNode(this.CONSUME(T.Word));
    const colon = this.OPTION(() => this.CONSUME(T.Relation));
    const tag = this.OPTION1(() => this.SUBRULE(this.wordOrText));
    const extra: IToken[] = [];
    this.MANY({ GATE: () => !is(this.LA(1), T.OpenBrace), DEF: () => extra.push(this.CONSUME(T.Inline)) });
    this.OPTION2(() => this.CONSUME(T.Newline));
    const open = spanOf(this.CONSUME(T.OpenBrace));
    this.ACTION(() => this.descend(open));
    const statements: Statement[] = [];
    this.MANY1({
      GATE: () => !(this.missingBraces > 0 && startsBlock(this.peek)),
      DEF: () => this.SUBRULE(this.statement, { ARGS: [statements] }),
    });
    const close = this.OPTION3(() => this.CONSUME(T.CloseBrace));

    return this.ACTION(() => {
      this.depth--;
      const header = joinSpans(name.span, (tag ?? name).span);
      const end = (close ? spanOf(close) : (statements.at(-1)?.span ?? open)).end;
      if (colon) this.problems.push(say.colonInHeader(spanOf(colon)));
      if (extra.length > 0) this.reportStray(extra, 'A block starts with its name, a kind or a "label", and `{`.');
      if (!close) {
        this.missingBraces--;
        this.problems.push(say.unclosed('block', header, `${lineEndOf(this.text)}}`, end));
      }
      const body = { start: open.end, end: close?.startOffset ?? this.nextOffset() };
      return { kind: 'block', name, tag, header, body, statements, span: { start: header.start, end } };
    });
  });

  private entry = this.RULE('entry', (): Entry | Let => {
    const outer = this.problems;
    this.ACTION(() => (this.problems = []));
    const keyword = this.OPTION4({ GATE: () => startsLet(this.peek), DEF: () => spanOf(this.CONSUME(T.Word)) });
    const name = this.SUBRULE(this.name);
    const angles = this.OPTION(() => this.SUBRULE(this.angles));
    const headEnd = this.ACTION(() => this.consumedEnd());
    const sign = this.OPTION1(() => this.CONSUME(T.Relation));
    this.OPTION2({ GATE: () => is(this.LA(2), T.OpenBracket), DEF: () => this.CONSUME(T.Newline) });
    const value = this.OPTION3(() => this.SUBRULE(this.value));
    const extra: IToken[] = [];
    this.MANY({ GATE: () => !startsStatement(this.peek), DEF: () => extra.push(this.CONSUME(T.Inline)) });

    return this.ACTION(() => {
      const end = this.consumedEnd();
      const problems = say.withFixForAll(this.problems);
      this.problems = outer;
      const relation = sign && { ...say.readRelation(sign.image), span: spanOf(sign) };
      if (relation && !relation.accepted) problems.push(say.strangeRelation(sign, relation.symbol));
      if (problems.length === 0) {
        if (value && !sign) problems.push(say.missingColon(name, extra.length > 0 ? undefined : headEnd));
        else if (value && extra.length > 0) problems.push(say.afterValue(this.text, extra));
        else if (extra.length > 0) problems.push(say.unexpected(this.text, extra, 'A value belongs here.'));
        else if (!value) problems.push(say.missingValue(name));
        else if (is(this.LA(1), T.Word)) outer.push(say.missingSemicolon(this.LA(1), end));
      }
      const line = { name, angles, relation, value, span: { start: (keyword ?? name.span).start, end }, problems };
      return keyword ? { kind: 'let', keyword, ...line } : { kind: 'entry', ...line };
    });
  });

  /** `peak gain > 5 dBi` is taken as one misspelt name. */
  private name = this.RULE('name', (): WordNode => {
    const words = [this.CONSUME(T.Word)];
    this.MANY({
      GATE: () => is(this.LA(2), T.Relation) || (is(this.LA(2), T.Word) && is(this.LA(3), T.Relation)),
      DEF: () => words.push(this.CONSUME1(T.Word)),
    });
    const span = joinSpans(spanOf(words[0]), spanOf(words[words.length - 1]));
    return { kind: 'word', text: words.map(({ image }) => image).join(' '), span };
  });

  private angles = this.RULE('angles', (): Value | undefined => {
    const open = spanOf(this.CONSUME(T.OpenParen));
    const value = this.OPTION(() => this.SUBRULE(this.value));
    const extra: IToken[] = [];
    this.MANY({ GATE: () => !is(this.LA(1), T.CloseParen, T.Relation), DEF: () => extra.push(this.CONSUME(T.Inline)) });
    const end = this.ACTION(() => this.consumedEnd());
    const close = this.CONSUME(T.CloseParen);
    this.ACTION(() => {
      if (!value || extra.length > 0) this.problems.push(say.strangeAngles(open));
      else if (close.isInsertedInRecovery) this.problems.push(say.unclosed('parenthesis', open, ')', end));
    });
    return value;
  });

  private nextOffset(): number {
    return is(this.LA(1), EOF) ? this.text.length : this.LA(1).startOffset - 1;
  }

  private reportStray(tokens: IToken[], advice: string): void {
    const problem = say.unexpected(this.text, tokens, advice);
    this.countStatement(problem.span);
    this.problems.push(problem);
  }

  private countStatement(span: Span): void {
    if (++this.statementCount <= LIMITS.statements) return;
    const limit = `A spec holds at most ${LIMITS.statements} fields, requirements and blocks.`;
    throw new say.TooLarge(span, `${limit} If this is a data file, name it in a spec's \`path\`.`);
  }
}
