import type { MetricName } from '../../model/metrics';
import type { Condition, Requirement } from '../../model/spec';
import { anyOf, applyEdits, quote, replaceWith, textAt, type Fix, type Span } from '../diagnostics';
import { HAND } from '../schema/common';
import { code } from '../schema/describe';
import { METRICS, PATTERN_ANGLE, type Metric } from '../schema/metrics';
import { quantity, type QuantityType } from '../schema/types';
import { lookUp, nearNames, normalName } from '../spelling';
import { Comment, is, spanOf, tokenize } from '../syntax/tokens';
import type { Entry, IntervalNode, RelationSymbol, Value } from '../syntax/tree';
import { findUnit, tidy } from '../units';
import { homesOf } from './fields';
import type { Subject } from './quantities';
import type { Reader } from './reader';
import { readValue } from './values';

/** A requirement whose syntax is sound and whose metric is known. */
interface Line {
  metric: Metric;
  subject: Subject;
  relation: { symbol: RelationSymbol; span: Span };
  value: Value;
  /** The relation with the space before it. */
  sign: Span;
}

const isInterval = (value: Value): value is IntervalNode => value.kind === 'range' || value.kind === 'tolerance';

function relationFixes({ sign }: Line, ...symbols: RelationSymbol[]): Fix[] {
  return symbols.map((symbol) => replaceWith(sign, symbol === ':' ? ':' : ` ${symbol}`, `Change to ${symbol}`));
}

/** A tolerance on a gain is a ratio, though dBi there is understood too. */
function toleranceType({ dimension, range }: QuantityType, { second }: IntervalNode): QuantityType {
  const inDbi = second.kind === 'quantity' && findUnit(second.unit?.text ?? '')?.dimension === 'gain';
  return quantity(dimension === 'gain' && !inDbi ? 'ratio' : dimension, 0, range[1] - range[0]);
}

function readInterval(
  reader: Reader,
  node: IntervalNode,
  type: QuantityType,
  subject: Subject,
): [low: number, high: number] | undefined {
  const first = readValue(reader, node.first, type, subject);
  const second =
    node.kind === 'range'
      ? readValue(reader, node.second, type, subject)
      : readValue(reader, node.second, toleranceType(type, node), { ...subject, name: 'the tolerance' });
  if (first === undefined || second === undefined) return undefined;
  if (node.kind === 'tolerance') return [tidy(first - second), tidy(first + second)];
  if (first <= second) return [first, second];
  const [high, low] = [node.first, node.second].map(({ span }) => textAt(reader.tree.text, span));
  const fix = replaceWith(node.span, `${low} .. ${high}`, 'Swap the ends');
  return reader.error('out-of-order', node.span, 'A range runs from low to high. Swap its ends.', [fix]);
}

function readLimits(reader: Reader, line: Line, type: QuantityType): Condition | undefined {
  const { relation, value, subject } = line;
  // Requirements hold lengths in millimetres.
  const inMetricUnit = (limit: number): number => (type.dimension === 'length' ? tidy(limit * 1000) : limit);
  if (isInterval(value)) {
    if (relation.symbol !== ':') {
      const message = `A ${value.kind} follows \`:\`, and a comparison takes one limit.`;
      return reader.error('wrong-condition', relation.span, message, relationFixes(line, ':'));
    }
    const ends = readInterval(reader, value, type, subject);
    return ends && { kind: 'range', low: inMetricUnit(ends[0]), high: inMetricUnit(ends[1]) };
  }
  const limit = readValue(reader, value, type, subject);
  if (limit === undefined) return undefined;
  if (relation.symbol !== ':') return { kind: 'bound', comparison: relation.symbol, limit: inMetricUnit(limit) };
  const message = `${subject.name} is never exactly one value. Give a limit with \`<=\` or \`>=\`, a tolerance with \`±\`, or a range with \`..\`.`;
  const fixes = subject.example.includes('<') ? relationFixes(line, '<=', '>=') : relationFixes(line, '>=', '<=');
  return reader.error('wrong-condition', value.span, message, fixes);
}

function readCondition(reader: Reader, line: Line): Condition | undefined {
  const { metric, relation, value, subject } = line;
  if (metric.type.form === 'quantity') return readLimits(reader, line, metric.type);
  if (metric.type.form === 'curve') {
    if (relation.symbol === ':') {
      const message = 'Write `>=` for a lower mask, or `<=` for an upper one.';
      return reader.error('wrong-condition', relation.span, message, relationFixes(line, '>=', '<='));
    }
    const points = readValue(reader, value, metric.type, subject);
    return points && { kind: 'mask', comparison: relation.symbol, points };
  }
  if (relation.symbol !== ':') {
    const message = `${subject.name} takes \`:\`, as in \`${subject.example}\`.`;
    return reader.error('wrong-condition', relation.span, message, relationFixes(line, ':'));
  }
  const hand = readValue(reader, value, HAND, subject);
  return hand && { kind: 'hand', hand };
}

function readAngles(reader: Reader, { name, angles }: Entry, { metric, subject }: Line): Requirement['anglesDeg'] {
  if (!angles) {
    if (metric.angles !== 'required') return undefined;
    const message = `${subject.name} needs an angle or a range, as in \`${subject.example}\`. The highest gain is \`peak_gain\`.`;
    return reader.error('wrong-condition', name.span, message, [replaceWith(name.span, 'peak_gain')]);
  }
  if (!metric.angles) {
    const takers = Object.entries(METRICS).flatMap(([other, { angles }]) => (angles ? [code(other)] : []));
    return reader.error('wrong-condition', angles.span, `${subject.name} takes no angles; only ${anyOf(takers)} does.`);
  }
  if (angles.kind === 'tolerance') {
    return reader.error('wrong-condition', angles.span, 'Write a range of angles as `low .. high`.');
  }
  const ofAngle = { name: `the angle of ${subject.name}`, example: '40 deg' };
  if (isInterval(angles)) return readInterval(reader, angles, PATTERN_ANGLE, ofAngle);
  const angle = readValue(reader, angles, PATTERN_ANGLE, ofAngle);
  return angle === undefined ? undefined : [angle, angle];
}

/** On one line, without comments. */
function plainText(written: string): string {
  const comments = /[/#]/.test(written) ? tokenize(written).filter((token) => is(token, Comment)) : [];
  const blanks = comments.map((token) => ({ span: spanOf(token), newText: ' ' }));
  return applyEdits(written, blanks).replace(/\s+/g, ' ');
}

function reportUnknown(reader: Reader, { name }: Entry): undefined {
  const metrics = Object.keys(METRICS);
  const homes = nearNames(name.text, metrics).length > 0 ? [] : homesOf(name.text);
  if (homes.length === 0) return reader.unknown('unknown-metric', name, 'a metric', metrics);
  reader.error('misplaced', name.span, `${quote(name.text)} is not a metric. It belongs ${anyOf(homes)}.`);
}

export function readRequirement(reader: Reader, entry: Entry): Requirement | undefined {
  const metric = lookUp(METRICS, entry.name.text);
  if (!metric) return reportUnknown(reader, entry);
  const name = normalName(entry.name.text) as MetricName;
  const subject = { name: code(name), example: name + metric.condition };
  const { relation, value, problems } = entry;
  if (problems[0]?.code === 'missing-value' && !value) {
    const message = `${subject.name} needs a condition, as in \`${subject.example}\`.`;
    return reader.error('missing-value', entry.name.span, message);
  }
  if (problems.length > 0 || !relation || !value) return reader.add(problems);

  const { text } = reader.tree;
  const head = textAt(text, { start: entry.span.start, end: relation.span.start }).trimEnd();
  const sign = { start: entry.span.start + head.length, end: relation.span.end };
  const line = { metric, subject, relation, value, sign };
  const anglesDeg = readAngles(reader, entry, line);
  const condition = readCondition(reader, line);
  return condition && { metric: name, text: plainText(textAt(text, entry.span)), anglesDeg, condition };
}
