import { distance } from 'fastest-levenshtein';

/** The form in which the schema holds a name: lower case, American spelling, and `illuminator` for `feed`. */
export function normalName(written: string): string {
  return written
    .toLowerCase()
    .replace(/^feed$/, 'illuminator')
    .replace(/is(ation|ed|e)$/, 'iz$1')
    .replace(/(cen|me)tre(s?)$/, '$1ter$2');
}

export function lookUp<T>(table: Readonly<Record<string, T>>, written: string): T | undefined {
  const name = normalName(written);
  return Object.hasOwn(table, name) ? table[name] : undefined;
}

const LONGEST_NAME = 40;

/** The names that `written` may be a slip or an abbreviation for, likeliest first. */
export function nearNames(written: string, names: readonly string[]): string[] {
  if (written.length > LONGEST_NAME) return [];
  const typed = normalName(written);
  const tolerance = Math.max(typed.length > 3 ? 2 : 1, Math.floor(typed.length / 3));
  const scored = names.map((name) => ({ name, slips: distance(typed, name.toLowerCase()) }));
  const misspelt = scored.filter(({ slips }) => slips <= tolerance);
  const fewest = Math.min(...misspelt.map(({ slips }) => slips));
  const overlaps = (name: string): boolean =>
    typed.split(/[-_ ]/).some((part) => part.length >= 4 && name.includes(part));
  const near =
    misspelt.length > 0
      ? misspelt.filter(({ slips }) => slips === fewest)
      : scored.filter(({ name }) => overlaps(name)).sort((a, b) => a.slips - b.slips);
  return near.slice(0, 3).map(({ name }) => name);
}
