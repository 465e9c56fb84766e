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

export function testFixedGeometries(names: string[]) {
  test.each(names)('%s gives the released result to 0.01', async (name) => {
    const { now, released } = await besideRelease(name);
    const gaps = Object.entries(released).flatMap(([what, values]) =>
      values.flatMap((value, index) =>
        Math.abs(now[what]?.[index] - value) <= 0.01 ? [] : `${what} [${index}]: ${now[what]?.[index]}, was ${value}`,
      ),
    );
    expect(gaps).toEqual([]);
  });
}

/** `goals` names the metric that each spec's search raises. */
export function testSearches(goals: Record<string, string>) {
  test.each(Object.entries(goals))('%s keeps its verdicts, and its %s to 0.05 dB', async (name, goal) => {
    const { now, released } = await besideRelease(name);
    expect(now[goal][0]).toBeGreaterThanOrEqual(released[goal][0] - 0.05);
  });
}
