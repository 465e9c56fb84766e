import { edgeOfCoverage } from '../../model/coverage';
import type { MetricName } from '../../model/metrics';
import type { Condition, OrbitSpec, Requirement } from '../../model/spec';
import { toDegrees } from '../../model/units';
import { anyOf, applyEdits, quote, replaceWith, textAt, type Fix, type Span } from '../diagnostics';
import { addBlock, named } from '../places';
import { starterFields } from '../schema';
import { HAND } from '../schema/common';
import { code } from '../schema/describe';
import { COVERAGE, METRICS, PATTERN_ANGLE, type Metric } from '../schema/metrics';
import { ORBIT } from '../schema/settings';
import type { QuantityType } from '../schema/types';
import { lookUp, nearNames, normalName } from '../spelling';
import { Comment, is, spanOf, tokenize } from '../syntax/tokens';
import { isInterval, type Entry, type RelationSymbol, type Value } from '../syntax/tree';
import { tidy } from '../units';
import { homesOf } from './fields';
import type { Subject } from './quantities';
import type { Reader } from './reader';
import { readInterval, readValue } from './values';

/** A requirement whose syntax is sound and whose metric is known. */
interface Line {
  metric: Metric;
  subject: Subject;
  relation: { symbol: RelationSymbol; span: Span };
  value: Value;
  /** The relation with the space before it. */
  sign: Span;
}

function relationFixes({ sign }: Line, ...symbols: RelationSymbol[]): Fix[] {
  return symbols.map((symbol) => replaceWith(sign, symbol === ':' ? ':' : ` ${symbol}`, `Change to ${symbol}`));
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

export const isCoverage = (angles: Value | undefined): boolean =>
  angles?.kind === 'word' && normalName(angles.text) === COVERAGE.name;

function readCoverage(reader: Reader, span: Span, orbit: OrbitSpec | undefined): Requirement['anglesDeg'] {
  if (orbit) return [0, toDegrees(edgeOfCoverage(orbit))];
  if (named(reader.tree.statements, 'orbit').length > 0) return reader.skip();
  const lines = starterFields(ORBIT).map((field) => field.join(': '));
  const fix = { title: 'Add orbit', edits: [addBlock(reader.tree, 'orbit', lines)] };
  const message = `\`coverage\` needs an orbit. Add \`orbit { ${lines.join('; ')} }\`, or write the angles.`;
  return reader.error('missing-block', span, message, [fix]);
}

function readAngles(
  reader: Reader,
  { name, angles }: Entry,
  { metric, subject }: Line,
  orbit?: OrbitSpec,
): Requirement['anglesDeg'] {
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
  if (isCoverage(angles)) return readCoverage(reader, angles.span, orbit);
  const ofAngle = { name: `the angle of ${subject.name}`, example: '40 deg' };
  if (isInterval(angles)) return readInterval(reader, angles, PATTERN_ANGLE, ofAngle);
  if (angles.kind === 'word' && !reader.evaluator.lets.has(normalName(angles.text))) {
    if (nearNames(angles.text, [COVERAGE.name]).length > 0)
      return reader.unknown('unknown-word', angles, 'an angle', [COVERAGE.name]);
  }
  const angle = readValue(reader, angles, PATTERN_ANGLE, ofAngle);
  return angle === undefined ? undefined : [angle, angle];
}

/** On one line, without comments. */
export function plainText(written: string): string {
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

export function readRequirement(reader: Reader, entry: Entry, orbit?: OrbitSpec): Requirement | undefined {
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
  const anglesDeg = readAngles(reader, entry, line, orbit);
  const condition = readCondition(reader, line);
  const overCoverage = isCoverage(entry.angles) || undefined;
  return condition && { metric: name, text: plainText(textAt(text, entry.span)), anglesDeg, overCoverage, condition };
}
