import { expect, test } from 'vitest';
import { Cancelled } from '../../server/src/solvers/engine';
import { designTable } from '../../server/src/studies/design-table';
import { toRadians } from '../../server/src/model/units';
import { testEngine } from '../support/engine';
import { OPTICS, reportOf, requiring, specOf } from './support';

const spec = specOf(OPTICS, requiring('peak_angle: 60 deg ± 5 deg', 'blockage <= 10 %'));

test('each row is its own shaped design, and a bad one does not spoil the rest', async () => {
  const fractions: number[] = [];
  const engine = { ...testEngine(), progress: (_: string, fraction: number) => void fractions.push(fraction) };
  const table = await designTable(spec, [30, 50, 95].map(toRadians), [0.15, 150], engine);
  const [thirty, fifty, ...bad] = table.rows;

  expect(table).toMatchObject({ frequencyHz: 8e9, method: 'physical_optics' });
  expect(table.rows.map((row) => `${row.distanceMm} ${row.targetPeakDeg}`)).toEqual(
    ['150', '150000'].flatMap((distance) => [30, 50, 95].map((peak) => `${distance} ${peak}`)),
  );
  expect(Math.abs(thirty.result!.peakAngleDeg - 30)).toBeLessThan(1);
  const { patterns, geometry } = await reportOf(OPTICS, 'reflector shaped { distance: 15 cm; target_peak: 50 deg }');
  expect(fifty).toMatchObject({
    problems: [],
    result: { peakGainDbi: patterns[0].peakGainDbi, polynomial: geometry.polynomial },
  });
  expect(bad.map(({ result, problems }) => [result, problems.length])).toEqual(Array(4).fill([undefined, 1]));
  expect(fractions).toEqual([...fractions].sort((a, b) => a - b));
  expect(fractions.at(-1)).toBe(1);
});

test('rows are solved side by side, and say what they fail', async () => {
  const engine = testEngine();
  let [waiting, mostWaiting] = [0, 0];
  const solve: typeof engine.solve = async (jobs) => {
    mostWaiting = Math.max(mostWaiting, ++waiting);
    await new Promise((resolve) => setTimeout(resolve));
    waiting--;
    return engine.solve(jobs);
  };
  const { rows } = await designTable(spec, [toRadians(40)], [0.05, 0.06], { ...engine, solve });
  expect(mostWaiting).toBe(2);
  expect(rows[0].problems).toContainEqual(expect.stringMatching(/^Blockage is .* over the 10 % limit/));
});

test('a cancellation ends the table', async () => {
  const engine = { ...testEngine(), solve: () => Promise.reject(new Cancelled()) };
  await expect(designTable(spec, [toRadians(40)], [0.05], engine)).rejects.toBeInstanceOf(Cancelled);
});
