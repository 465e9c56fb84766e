/** Completion inside a value: units, words, names and examples. */
import type { IToken } from 'chevrotain';
import { mayBeFree } from '../formulas/bounds';
import { Evaluator } from '../formulas/evaluator';
import { dimensionOf } from '../formulas/powers';
import { blockSchema, type Definition } from '../schema';
import { COVERAGE, PATTERN_ANGLE } from '../schema/metrics';
import type { ValueType } from '../schema/types';
import * as T from '../syntax/tokens';
import { is, spanOf } from '../syntax/tokens';
import { letsOf, type SyntaxTree } from '../syntax/tree';
import { DIMENSIONS, unitsOf, WAVELENGTH, type Dimension } from '../units';
import type { Cursor } from './cursor';
import { KEYWORDS } from './documentation';
import { showMeasure } from './measures';
import { fromTemplate, withStops, type Offer } from './offers';

/** The example's own unit comes first. */
function unitOffers(dimension: Dimension, example: string, space: string): Offer[] {
  const usual = example.split(/[\s,)\]]/);
  const detail = DIMENSIONS[dimension].replace(/^an? /, '');
  return unitsOf(dimension)
    .sort((a, b) => Number(usual.includes(b.name)) - Number(usual.includes(a.name)))
    .map(({ name }): Offer => ({ label: name, kind: 'unit', text: space + name, detail }));
}

function wavelengthOffer(kind: Offer['kind'], space: string): Offer {
  return { label: WAVELENGTH.name, kind, text: space + WAVELENGTH.name, documentation: KEYWORDS.wavelength };
}

/** What may stand for a quantity: the names with their values, those of the wanted kind first, and the keywords. */
function operandOffers(tree: SyntaxTree, { block, before, word }: Cursor, wanted?: Dimension): Offer[] {
  const last = before[before.length - 1];
  if (!is(last, T.Relation, T.Operator, T.Joiner, T.Comma, T.OpenBracket, T.OpenParen)) return [];
  const space = spanOf(last).end === word.start && is(last, T.Relation, T.Comma) ? ' ' : '';
  const evaluator = new Evaluator(tree);
  const names = letsOf(tree.statements)
    .filter(({ span }) => span.start !== before[0].startOffset)
    .map(({ name }) => ({ label: name.text, measure: evaluator.valueOf(name) }))
    .map((name) => ({ ...name, fits: name.measure !== undefined && dimensionOf(name.measure.powers) === wanted }))
    .sort((a, b) => Number(b.fits) - Number(a.fits))
    .map(({ label, measure }): Offer => ({
      label,
      kind: 'name',
      text: space + label,
      detail: measure && showMeasure(measure),
    }));
  const isMetal = !wanted || (mayBeFree(wanted) && blockSchema(block?.name.text ?? '')?.describesMetal);
  const free = fromTemplate(`${space}free(«low» .. «high»)`);
  const keywords: Offer[] = isMetal ? [{ label: 'free', kind: 'keyword', ...free, documentation: KEYWORDS.free }] : [];
  return [...names, ...(!wanted || wanted === 'length' ? [wavelengthOffer('name', space)] : []), ...keywords];
}

/** A `let` may be of any kind. */
export function letOffers(tree: SyntaxTree, cursor: Cursor): Offer[] {
  const { before, word } = cursor;
  const last = before[before.length - 1];
  if (!is(last, T.Numeral)) return operandOffers(tree, cursor);
  const units = (Object.keys(DIMENSIONS) as Dimension[]).flatMap((dimension) => unitOffers(dimension, '', ''));
  // It may be a plain number, and Enter must not add a unit to that.
  return word.start === word.end ? [] : [wavelengthOffer('unit', ''), ...units];
}

/** The type of what is being typed after these tokens, which may be a part of the whole value. */
function typeAfter(before: IToken[], type: ValueType): ValueType | undefined {
  const count = (token: typeof T.Comma, from = 0): number => before.slice(from).filter((t) => is(t, token)).length;
  if (count(T.Relation) === 0) return count(T.OpenParen) > count(T.CloseParen) ? PATTERN_ANGLE : undefined;
  if (type.form === 'range') return type.end;
  const depth = count(T.OpenBracket) - count(T.CloseBracket);
  if (type.form === 'list') return depth > 0 ? type.item : type;
  if (type.form === 'curve' && depth === 2) {
    const pairStart = before.findLastIndex((token) => is(token, T.OpenBracket));
    return count(T.Comma, pairStart) === 0 ? type.x : type.y;
  }
  if (type.form === 'curve') return type.mayBeLevel && is(before.at(-1), T.Numeral) ? type.y : type;
  const isGainTolerance = type.form === 'quantity' && type.dimension === 'gain' && count(T.PlusMinus) > 0;
  return isGainTolerance ? { ...type, dimension: 'ratio' } : type;
}

export function valueOffers(tree: SyntaxTree, cursor: Cursor, definition: Definition): Offer[] {
  const { before, word, endsStatement } = cursor;
  const type = typeAfter(before, definition.type);
  const example = 'condition' in definition ? definition.condition.trimStart() : definition.example;
  const last = before[before.length - 1];
  const space = spanOf(last).end === word.start && !is(last, T.OpenBracket) ? ' ' : '';
  if (is(last, T.Numeral)) {
    if (type?.form !== 'quantity') return [];
    const gap = word.start === word.end ? space : '';
    return [
      ...unitOffers(type.dimension, example, gap),
      ...(type.dimension === 'length' ? [wavelengthOffer('unit', gap)] : []),
    ];
  }
  if (type && is(last, T.Relation, T.OpenBracket, T.Comma)) {
    if (type.form === 'unit') return unitOffers(type.dimension, example, space);
    if (type.form === 'word') {
      const words = Object.entries(type.words);
      return words.map(([label, documentation]) => ({ label, kind: 'value', text: space + label, documentation }));
    }
  }
  const fits = 'condition' in definition ? before.length === 1 : is(last, T.Relation);
  const offers = type?.form === 'quantity' ? operandOffers(tree, cursor, type.dimension) : [];
  if (before.length === 2 && is(last, T.OpenParen) && 'condition' in definition && definition.angles) {
    offers.unshift({ label: COVERAGE.name, kind: 'name', text: COVERAGE.name, documentation: COVERAGE.meaning });
  }
  if (!fits || !endsStatement) return offers;
  return [{ label: example, kind: 'value', ...fromTemplate(space + withStops(example)), detail: 'example' }, ...offers];
}
