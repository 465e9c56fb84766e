/** The half of the grammar that reads values: quantities, words, texts, lists, arithmetic and ranges. */
import { EmbeddedActionsParser, type IToken } from 'chevrotain';
import { LIMITS } from '../../model/limits';
import { joinSpans, type Diagnostic, type Span } from '../diagnostics';
import { endsList, startsFree, startsStatement, type Peek } from './lookahead';
import { explainNumber, numberValue, withAsciiMinus } from './numbers';
import { looksLikeNextItem } from './operators';
import * as say from './problems';
import * as T from './tokens';
import { is, spanOf } from './tokens';
import type { Atom, ListNode, OperatorNode, OperatorSymbol, QuantityNode, TextNode, Value, WordNode } from './tree';

export const wordNode = (token: IToken): WordNode => ({ kind: 'word', text: token.image, span: spanOf(token) });

export const operatorSymbol = ({ image }: IToken): OperatorSymbol =>
  withAsciiMinus(image).replace('×', '*') as OperatorSymbol;

const operatorNode = (token: IToken): OperatorNode => ({ symbol: operatorSymbol(token), span: spanOf(token) });

export abstract class ValueGrammar extends EmbeddedActionsParser {
  protected text = '';
  /** Those of the entry being read, or else of the document. */
  protected problems: Diagnostic[] = [];
  protected depth = 0;
  /** The innermost open bracket is a list's. */
  protected inList = false;
  protected readonly peek: Peek = (ahead) => this.LA(ahead);

  protected value = this.RULE('value', (): Value => {
    const first = this.SUBRULE(this.arithmetic);
    const joiner = this.OPTION(() => this.CONSUME(T.Joiner));
    const second = this.OPTION1({ GATE: () => joiner !== undefined, DEF: () => this.SUBRULE1(this.arithmetic) });
    return this.ACTION(() => {
      if (joiner && !second) this.problems.push(say.missingValue(wordNode(joiner)));
      if (!second) return first;
      const kind = is(joiner, T.Dots) ? 'range' : 'tolerance';
      return { kind, first, second, span: joinSpans(first.span, second.span) };
    });
  });

  private arithmetic = this.RULE('arithmetic', (): Atom => {
    const operands = [this.SUBRULE(this.operand)];
    const operators: OperatorNode[] = [];
    this.MANY({
      GATE: () => is(this.LA(1), T.Operator) && !(this.inList && looksLikeNextItem(this.LA(0), this.LA(1), this.LA(2))),
      DEF: () => {
        const operator = this.CONSUME(T.Operator);
        const next = this.OPTION({ GATE: () => !startsStatement(this.peek), DEF: () => this.SUBRULE1(this.operand) });
        this.ACTION(() => {
          operators.push(operatorNode(operator));
          operands.push(next ?? this.absent(operator));
        });
      },
    });
    return this.ACTION(() => {
      if (operators.length === 0) return operands[0];
      const span = joinSpans(operands[0].span, operands[operators.length].span);
      return { kind: 'arithmetic', operands, operators, span };
    });
  });

  private operand = this.RULE('operand', (): Atom =>
    this.OR<Atom>({
      IGNORE_AMBIGUITIES: true,
      DEF: [
        { ALT: () => this.SUBRULE(this.quantity) },
        { ALT: () => this.SUBRULE(this.list) },
        { GATE: () => !startsFree(this.peek), ALT: () => this.SUBRULE(this.wordOrText) },
        { ALT: () => this.SUBRULE(this.parenthesised) },
        { ALT: () => this.SUBRULE(this.signed) },
      ],
    }),
  );

  private signed = this.RULE('signed', (): Atom => {
    const token = this.CONSUME(T.Sign);
    const operand = this.OPTION({
      GATE: () => !is(this.LA(1), T.Sign) && !startsStatement(this.peek),
      DEF: () => this.SUBRULE(this.operand),
    });
    return this.ACTION(() => {
      const [sign, inner] = [operatorNode(token), operand ?? this.absent(token)];
      const span = joinSpans(sign.span, inner.span);
      if (inner.kind !== 'quantity') return { kind: 'group', sign, inner, span };
      // The sign belongs to the number: − 3 dBW is half a watt, not minus two.
      const number = sign.symbol === '-' ? -inner.number : inner.number;
      return { ...inner, number, numberSpan: joinSpans(sign.span, inner.numberSpan), span };
    });
  });

  /** A group, or with its keyword a free value. */
  private parenthesised = this.RULE('parenthesised', (): Atom => {
    const keyword = this.OPTION(() => spanOf(this.CONSUME(T.Word)));
    const open = this.CONSUME(T.OpenParen);
    const wasInList = this.ACTION(() => this.enter(spanOf(open), false));
    const value = this.OPTION1(() => this.SUBRULE(this.value));
    const comma = this.OPTION2({ GATE: () => keyword !== undefined, DEF: () => this.CONSUME(T.Comma) });
    const guess = this.OPTION3({ GATE: () => comma !== undefined, DEF: () => this.SUBRULE1(this.value) });
    const extra: IToken[] = [];
    this.MANY({
      GATE: () => !is(this.LA(1), T.CloseParen, T.CloseBracket) && !startsStatement(this.peek),
      DEF: () => extra.push(this.CONSUME(T.Inline)),
    });
    const close = this.OPTION4(() => this.CONSUME(T.CloseParen));

    return this.ACTION(() => {
      this.leave(wasInList);
      const span = { start: (keyword ?? spanOf(open)).start, end: this.consumedEnd() };
      const [inner, start] = [value ?? this.absent(open), comma && (guess ?? this.absent(comma))];
      if (extra.length > 0) this.problems.push(say.inParentheses(this.text, extra, keyword !== undefined));
      else if (!close) this.problems.push(say.unclosed('parenthesis', spanOf(open), ')', span.end));
      return keyword ? { kind: 'free', keyword, bounds: inner, start, span } : { kind: 'group', inner, span };
    });
  });

  private quantity = this.RULE('quantity', (): QuantityNode => {
    const digits = this.CONSUME(T.Numeral);
    const unit = this.OPTION({ GATE: () => !startsStatement(this.peek), DEF: () => wordNode(this.CONSUME(T.Word)) });
    return this.ACTION(() => {
      const [number, numberSpan] = [numberValue(digits.image), spanOf(digits)];
      if (Number.isNaN(number)) this.problems.push(explainNumber(digits.image, numberSpan, this.inList));
      return { kind: 'quantity', number, numberSpan, unit, span: joinSpans(numberSpan, unit?.span ?? numberSpan) };
    });
  });

  protected wordOrText = this.RULE('wordOrText', (): WordNode | TextNode =>
    this.OR<WordNode | TextNode>([
      { ALT: () => wordNode(this.CONSUME(T.Word)) },
      {
        ALT: () => {
          const token = this.CONSUME(T.Quotation);
          const [span, closed] = [spanOf(token), is(token, T.Text)];
          if (!closed) this.ACTION(() => this.problems.push(say.unclosed('quotation', span, '"', span.end)));
          return { kind: 'text', text: token.image.slice(1, closed ? -1 : undefined), span };
        },
      },
    ]),
  );

  private list = this.RULE('list', (): ListNode => {
    const open = spanOf(this.CONSUME(T.OpenBracket));
    const items: Atom[] = [];
    const between: IToken[] = [];
    const wasInList = this.ACTION(() => this.enter(open, true));
    this.MANY({
      GATE: () => !endsList(this.peek),
      DEF: () =>
        this.OR({
          IGNORE_AMBIGUITIES: true,
          DEF: [
            {
              ALT: () => {
                const item = this.SUBRULE(this.arithmetic);
                this.ACTION(() => {
                  this.problems.push(...say.beforeItem(this.text, between.splice(0), items.at(-1)?.span, item.span));
                  if (items.push(item) <= LIMITS.listLength) return;
                  throw new say.TooLarge(open, `A list holds at most ${LIMITS.listLength} items. Thin this one out.`);
                });
              },
            },
            { ALT: () => void between.push(this.CONSUME(T.Separator)) },
            { ALT: () => void between.push(this.CONSUME(T.Inline)) },
          ],
        }),
    });
    const close = this.OPTION(() => this.CONSUME(T.CloseBracket));

    return this.ACTION(() => {
      this.leave(wasInList);
      const end = close ? spanOf(close).end : (items.at(-1)?.span ?? open).end;
      this.problems.push(...say.beforeItem(this.text, between, items.at(-1)?.span));
      if (!close) this.problems.push(say.unclosed('list', open, ']', end));
      return { kind: 'list', items, span: { start: open.start, end } };
    });
  });

  protected consumedEnd(): number {
    return spanOf(this.LA(0)).end;
  }

  /** Stands in for the value that should follow this token. */
  private absent(after: IToken): Atom {
    this.problems.push(say.missingValue(wordNode(after)));
    return { kind: 'quantity', number: NaN, numberSpan: spanOf(after), span: spanOf(after) };
  }

  /** Returns what `leave` needs. */
  private enter(opener: Span, isList: boolean): boolean {
    this.descend(opener);
    const wasInList = this.inList;
    this.inList = isList;
    return wasInList;
  }

  private leave(wasInList: boolean): void {
    this.depth--;
    this.inList = wasInList;
  }

  protected descend(opener: Span): void {
    if (++this.depth <= LIMITS.nesting) return;
    throw new say.TooLarge(opener, `Brackets nest at most ${LIMITS.nesting} deep. Close the ones before this.`);
  }
}
