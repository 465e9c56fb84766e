import { expect, test } from 'vitest';
import { missingFrom, readJson, RELEASED } from './build';
import { resultOf, type Result } from './results';

async function besideRelease(name: string) {
  const released: Result = readJson(RELEASED, 'results', `${name}.json`);
  const now = await resultOf('.', name);
  expect(missingFrom(now.facts, released.facts)).toEqual([]);
  expect(now.errors).toEqual(released.errors);
  return { now: now.numbers, released: released.numbers };
}

/**
 * Curves that the release got wrong by up to 0.26 dB, 25 dB and more below the peak: its rule for physical optics ran
 * across the joints of a spline. A rule eight times as fine agrees with the present one to 0.005 dB.
 */
const CORRECTED = ['failing physical_optics', 'frozen physical_optics'];
const toleranceOf = (name: string, what: string) => (CORRECTED.includes(`${name} ${what}`) ? 0.1 : 0.01);

export function testFixedGeometries(names: string[]) {
  test.each(names)('%s gives the released result to 0.01', async (name) => {
    const { now, released } = await besideRelease(name);
    const gaps = Object.entries(released).flatMap(([what, values]) =>
      values.flatMap((value, index) =>
        Math.abs(now[what]?.[index] - value) <= toleranceOf(name, what)
          ? []
          : `${what} [${index}]: ${now[what]?.[index]}, was ${value}`,
      ),
    );
    expect(gaps).toEqual([]);
  });
}

/** `goals` holds what each spec's search raises: a sum of metrics, each with its share. */
export function testSearches(goals: Record<string, Record<string, number>>) {
  test.each(Object.entries(goals))('%s keeps its verdicts, and its %j to 0.05 dB', async (name, shares) => {
    const { now, released } = await besideRelease(name);
    const goalIn = (numbers: Result['numbers']) =>
      Object.entries(shares).reduce((sum, [metric, share]) => sum + share * numbers[metric][0], 0);
    expect(goalIn(now)).toBeGreaterThanOrEqual(goalIn(released) - 0.05);
  });
}
