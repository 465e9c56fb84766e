/** A fix knows only numbers. This fits its edits to a text that names its values, or leaves them free. */
import type { SpecEdit } from '../model/finding';
import { letsOfTheBand, letsUnder, type Line } from './dependence';
import { resolve } from './places';
import { holdsRequirements } from './schema';
import { normalName } from './spelling';
import { linesOf, nodesOf, type SyntaxTree } from './syntax/tree';

function restsOnFree(tree: SyntaxTree, user: Line): boolean {
  const lines = [user.line, ...letsUnder(tree, [user]).values()];
  return lines.some(({ value }) => value && nodesOf(value).some(({ kind }) => kind === 'free'));
}

function fitted(tree: SyntaxTree, edit: SpecEdit, untouchable: Set<string>): SpecEdit | undefined {
  if (!('set' in edit)) return edit;
  const { node: line, item, parent: block } = resolve(tree, edit.set);
  if (!line || line.kind === 'block') return edit;
  const value = item ?? line.value;
  if (edit.value.startsWith('free(')) return value?.kind === 'free' ? edit : undefined;
  if (restsOnFree(tree, { line, block })) return undefined;
  const name = value?.kind === 'word' ? normalName(value.text) : '';
  const isNamed = letsUnder(tree, [{ line, block }]).has(name) && !untouchable.has(name);
  return isNamed ? fitted(tree, { set: name, value: edit.value }, untouchable.add(name)) : edit;
}

/**
 * A field that is just a name is changed at its `let`, so that what shares the name follows; but never where that would
 * move a requirement or the band. Nothing if an edit would pin a value that is the search's to choose.
 */
export function fittedEdits({ tree }: { tree: SyntaxTree }, edits: SpecEdit[]): SpecEdit[] | undefined {
  const requirements = linesOf(tree.statements).filter(({ block }) => holdsRequirements(block));
  const untouchable = [...letsOfTheBand(tree).keys(), ...letsUnder(tree, requirements).keys()];
  const each = edits.flatMap((edit) => fitted(tree, edit, new Set(untouchable)) ?? []);
  if (each.length < edits.length) return undefined;
  const places = each.map((edit) => ('set' in edit ? edit.set : edit));
  return each.filter((_, index) => places.indexOf(places[index]) === index);
}
