import { locateWhole, type ParsedSpec } from '../../language';
import type { SpecPath } from '../../model/finding';

/** The text of `requirements[0]`, `requirements[1]` and so on, without spaces. */
function itemsOf(parsed: ParsedSpec, list: string): string[] {
  const items: string[] = [];
  for (let span; (span = locateWhole(parsed, `${list}[${items.length}]`));) {
    items.push(parsed.tree.text.slice(span.start, span.end).replace(/\s/g, '').toLowerCase());
  }
  return items;
}

/** From the most telling to the least: the whole text, the name with its angles or label, the name alone. */
const LIKENESSES = [/^.*/, /^[^<>≤≥:={]*/, /^[a-z_]*/];

/** For each old item, the index of the new one that it has become. */
function matchItems(before: string[], after: string[]): (number | undefined)[] {
  const matches = before.map((): number | undefined => undefined);
  const taken = new Set<number>();
  for (const likeness of LIKENESSES) {
    const keys = after.map((item) => likeness.exec(item)?.[0]);
    before.forEach((item, old) => {
      if (matches[old] !== undefined) return;
      const key = likeness.exec(item)?.[0];
      const index = keys.findIndex((other, candidate) => other === key && !taken.has(candidate));
      if (index < 0) return;
      matches[old] = index;
      taken.add(index);
    });
  }
  return matches;
}

/** Says where a place in the old text is in the new one, which may be half typed. Nothing if it has been deleted. */
export function followPaths(before: ParsedSpec, after: ParsedSpec): (path: SpecPath) => SpecPath | undefined {
  if (before === after) return (path) => path;
  const matches = new Map<string, (number | undefined)[]>();
  return (path) => {
    const [item, list, index] = /^(\w+)\[(\d+)\]/.exec(path) ?? [];
    if (!item) return locateWhole(before, path) && !locateWhole(after, path) ? undefined : path;
    if (!matches.has(list)) matches.set(list, matchItems(itemsOf(before, list), itemsOf(after, list)));
    const moved = matches.get(list)?.[Number(index)];
    return moved === undefined ? undefined : `${list}[${moved}]${path.slice(item.length)}`;
  };
}
