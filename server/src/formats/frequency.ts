import { ambiguous } from './error';
import type { Pattern, PatternFile } from './pattern';

export const HERTZ_PER_UNIT: Partial<Record<string, number>> = { hz: 1, khz: 1e3, mhz: 1e6, ghz: 1e9, thz: 1e12 };

export const gigahertz = (frequency: number): string => `${Number((frequency / 1e9).toPrecision(10))} GHz`;

/** Rounded, so that 8.15 GHz is the same number however it is written. */
export const toHertz = (value: number, perUnit = 1): number => Number((value * perUnit).toPrecision(12));

/** Every frequency that a title or a heading names, as in "8,25 GHz", "8250(MHz)" or "Freq [GHz]: 8.25". */
export function frequenciesIn(text: string): number[] {
  const mentions = text
    .slice(0, 20_000)
    .replace(
      /(?<=freq[a-z.]{0,8}[\s_]{0,8})[[(]?([kmgt]?hz)[\])]?\s{0,8}[:=,;\t]\s{0,20}(\d[\d.]*(?:,\d+)?(?:e[-+]?\d+)?)/gi,
      ' $2 $1',
    )
    .matchAll(/(?<![\d.,])(\d+(?:[.,]\d+)?(?:e[-+]?\d+)?)[\s,;]*[[(]?([kmgt]?hz)(?![a-z])/gi);
  return [...mentions].map(([, value, unit]) =>
    toHertz(Number(value.replace(',', '.')), HERTZ_PER_UNIT[unit.toLowerCase()]),
  );
}

export const isSameFrequency = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-5 * b;

/** The frequencies of a spec label the patterns of a file that states none, and pick from one that does. */
export function applyFrequencies(patterns: Pattern[], frequencies?: number[]): Pattern[] {
  if (!frequencies) return patterns;
  const stated = patterns.flatMap((pattern) => pattern.frequency ?? []);
  if (stated.length < patterns.length) {
    if (frequencies.length === patterns.length) {
      return patterns.map((pattern, index) => ({ ...pattern, frequency: frequencies[index] }));
    }
    throw ambiguous(
      'frequencies',
      `The file holds ${patterns.length} pattern(s), but \`frequencies\` lists ${frequencies.length}. Give one for each.`,
    );
  }
  return frequencies.flatMap((frequency) => {
    const matching = patterns.filter((_, index) => isSameFrequency(stated[index], frequency));
    if (matching.length > 0) return matching;
    const held = stated.slice(0, 12).map(gigahertz).join(', ') + (stated.length > 12 ? ', …' : '');
    throw ambiguous(
      'frequencies',
      `The file has no pattern at ${gigahertz(frequency)}; it holds ${held}. Correct \`frequencies\`, or leave it out.`,
    );
  });
}

/** A file may hold several requests at one frequency, such as a cut and the sphere. The fullest is kept. */
export function onePerFrequency({ patterns, notes = [] }: PatternFile): Required<PatternFile> {
  const fullest = new Map<number | Pattern, Pattern>();
  for (const pattern of patterns) {
    const key = pattern.frequency ?? pattern;
    if (pattern.power.length > (fullest.get(key)?.power.length ?? 0)) fullest.set(key, pattern);
  }
  const note = 'The file has several patterns at one frequency. The first with the most samples is used.';
  return { patterns: [...fullest.values()], notes: fullest.size < patterns.length ? [...notes, note] : notes };
}

export const nearestTo = <Item extends { frequency: number }>(items: Item[], frequency: number): Item =>
  items.reduce((best, item) =>
    Math.abs(item.frequency - frequency) < Math.abs(best.frequency - frequency) ? item : best,
  );

/** By rising frequency. A lone pattern that states none is taken to be at `fallback`. */
export function byFrequency<Item extends { frequency?: number }>(
  patterns: Item[],
  fallback: number,
): (Item & { frequency: number })[] {
  if (patterns.length > 1 && patterns.some((pattern) => pattern.frequency === undefined)) {
    throw ambiguous(
      'frequencies',
      `The file holds ${patterns.length} patterns and does not say at which frequencies. ` +
        'List them in the order of the file, as in `frequencies: [7.9 GHz, 8 GHz]`.',
    );
  }
  return patterns
    .map((pattern) => ({ ...pattern, frequency: pattern.frequency ?? fallback }))
    .sort((a, b) => a.frequency - b.frequency);
}
