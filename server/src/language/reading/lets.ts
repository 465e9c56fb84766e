/** Checks every `let`, whether or not anything uses it. */
import { quote, replaceWith } from '../diagnostics';
import { blockSchema } from '../schema';
import { COVERAGE } from '../schema/metrics';
import { TOP_LEVEL } from '../schema/settings';
import { lookUp, normalName } from '../spelling';
import { linesOf, type Let } from '../syntax/tree';
import { findUnit, isWavelength } from '../units';
import type { Reader } from './reader';

const KEYWORDS = ['let', 'free', COVERAGE.name];

/** Why a `let` may not have this name, if it may not. */
export function objectionToName(name: string): string | undefined {
  if (findUnit(name) || isWavelength(name)) return `${quote(name)} is a unit. Choose another name.`;
  if (!/^[A-Za-z_µÀ-ÖØ-öø-ɏͰ-ӿ][\wµÀ-ÖØ-öø-ɏͰ-ӿ]*$/.test(name)) {
    return `A name is one word of letters, digits and \`_\`, and starts with a letter; ${quote(name)} is not.`;
  }
  const isTaken = KEYWORDS.includes(normalName(name)) || blockSchema(name) || lookUp(TOP_LEVEL.fields, name);
  return isTaken ? `${quote(name)} is a word of the language. Choose another name.` : undefined;
}

function checkLet(reader: Reader, node: Let): void {
  const { name, angles, relation, value, problems } = node;
  if (problems[0]?.code === 'missing-value' && !value) {
    const message = `${quote(name.text)} needs a value, as in ${quote(`let ${name.text} = 10 mm`)}.`;
    return reader.error('missing-value', name.span, message);
  }
  if (problems.length > 0 || !relation) return reader.add(problems);
  const objection = objectionToName(name.text);
  if (objection) return reader.error('reserved-name', name.span, objection);
  if (angles || relation.symbol !== ':') {
    const fix = replaceWith({ start: name.span.end, end: relation.span.end }, ' =');
    return reader.error('wrong-value', (angles ?? relation).span, 'Write `let name = value`.', [fix]);
  }
  if (reader.evaluator.lets.get(normalName(name.text)) !== node) {
    const message = `There is already a name ${quote(name.text)}; letter case does not count. Choose another.`;
    return reader.error('duplicate', name.span, message);
  }
  reader.evaluator.valueOf(name);
}

export function checkLets(reader: Reader): void {
  for (const { line, block } of linesOf(reader.tree.statements)) {
    if (line.kind !== 'let') continue;
    if (block) reader.error('misplaced', line.keyword, 'A `let` stands outside any block. Move it out.');
    else checkLet(reader, line);
  }
}
