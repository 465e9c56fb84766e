// Each section is drawn from a known curve, which is the expected value. Lengths are millimetres.
import { randomLcg, randomNormal } from 'd3-random';
import { describe, expect, test } from 'vitest';
import { readPoints } from '../../server/src/formats/read-points';
import { PAPER_DISH } from '../support/scan';
import { bytes, range } from './feed';

const { profile } = PAPER_DISH;
const read = (points, fields = {}) => readPoints(bytes(['x_mm,z_mm', ...points].join('\n')), { hints: {}, ...fields });
const along = (positions, heightAt) => positions.map((x) => [x, heightAt(Math.abs(x))]);
const worstMiss = ({ points }, heightAt) =>
  Math.max(...points.map(([rho, z]) => Math.abs(1000 * z - heightAt(1000 * rho))));

function noisy(points, sigma = 0.1) {
  const error = randomNormal.source(randomLcg(7))(0, sigma);
  return points.map(([x, z]) => [x, z + error()]);
}

describe('computed points stay as they are', () => {
  test.each([
    ['smooth', range(0, 300, 6.25), profile],
    ['few and rough', range(0, 300, 25), (rho) => -rho / 5 + Math.sin(rho)],
    ['with a kink', range(0, 300, 2), (rho) => -Math.min(rho, 100) / 2],
    ['with a step', range(0, 300, 2), (rho) => profile(rho) - (rho > 151 ? 3 : 0)],
    ['with a needle at the vertex', range(0, 300, 6), (rho) => profile(rho) + 8 * Math.exp(-rho / 5) - 8],
    ['with a ripple of six points', range(0, 300, 0.5), (rho) => profile(rho) + 0.1 * Math.sin(2 * rho)],
  ])('%s', (_, radii, heightAt) => {
    const surface = read(along(radii, heightAt));
    expect(surface).toMatchObject({ scatter: 0, strayLines: [], points: { length: radii.length } });
    expect(worstMiss(surface, heightAt)).toBeLessThan(1e-9);
  });

  test('and so do measured ones, if the spec says so', () => {
    const points = noisy(along(range(0, 300, 1), profile));
    const kept = read(points, { smoothing: 'none' }).points;
    expect(kept.map(([, z]) => 1000 * z)).toEqual(points.map(([, z]) => expect.closeTo(z - points[0][1], 9)));
  });
});

describe('noise is smoothed away, and measured', () => {
  const rippled = (rho) => profile(rho) + 0.5 * Math.sin(rho / 6);
  test.each([
    ['on one side', noisy(along(range(0, 300, 1), profile)), profile, 0.1],
    ['on both', noisy(along(range(-290, 300, 2), profile)), profile, 0.1],
    ['among more points than a list may hold', noisy(along(range(0, 300, 0.025), profile), 0.01), profile, 0.01],
    ['from a ripple', noisy(along(range(0, 300, 0.5), rippled), 0.05), rippled, 0.05],
    // Rounding to a step q has the rms q/√12.
    [
      'where it is a staircase of rounding',
      along(range(0, 300, 0.05), (rho) => profile(rho).toFixed(1)),
      profile,
      0.029,
    ],
  ])('%s', (_, points, heightAt, sigma) => {
    const surface = read(points);
    expect(worstMiss(surface, heightAt)).toBeLessThan(2 * sigma);
    expect((1000 * surface.scatter) / sigma).toBeCloseTo(1, 0);
    expect(surface.strayLines).toEqual([]);
  });
});

describe('a stray is dropped, with its line', () => {
  const spoiled = (points, row) => points.with(row, [points[row][0], points[row][1] + 4]);
  test.each([
    ['among computed points', spoiled(along(range(0, 300, 5), profile), 30), 32],
    ['among measured ones', spoiled(noisy(along(range(0, 300, 1), profile)), 30), 32],
    ['at the vertex', spoiled(noisy(along(range(0, 300, 1), profile)), 0), 2],
    ['past the rim', noisy([...along(range(0, 300, 1), profile), [340, profile(300)]]), 303],
    ['far past it', noisy([...along(range(0, 300, 1), profile), [9999, 0]]), 303],
  ])('%s', (_, points, line) => {
    const surface = read(points);
    expect(surface.strayLines).toEqual([line]);
    expect(1000 * surface.points.at(-1)[0]).toBeCloseTo(300, 6);
    expect(worstMiss(surface, profile)).toBeLessThan(0.2);
  });
});

test.each([
  [0, 3, 0],
  [500, -2, 0.05],
])('a section across the axis at x = %d, tilted by %d°, is levelled', (offset, tiltDeg, sigma) => {
  const [cos, sin] = [Math.cos((tiltDeg * Math.PI) / 180), Math.sin((tiltDeg * Math.PI) / 180)];
  const tilted = along(range(-300, 300, 2), profile).map(([x, z]) => [
    offset + x * cos + z * sin,
    40 + z * cos - x * sin,
  ]);
  const surface = read(noisy(tilted, sigma));
  expect(surface.axis[0]).toBeCloseTo(sin, 3);
  expect(1000 * surface.vertex[0]).toBeCloseTo(offset, 0);
  expect(worstMiss(surface, profile)).toBeLessThan(0.01 + sigma);
});

test('what one side has more than the other is measured', () => {
  const points = along(range(-300, 300, 2), profile).map(([x, z]) => [x, z + 0.3 * Math.sin(x / 15)]);
  for (const sigma of [0, 0.05])
    expect(1000 * read(noisy(points, sigma)).unresolved).toBeCloseTo(0.3 * Math.SQRT1_2, 1);
});

test('`diameter` cuts a section short, and `faces` turns it over', () => {
  const surface = read(
    along(range(0, 300, 5), (rho) => -profile(rho)),
    { diameter: 0.404, faces: 'minus_z' },
  );
  expect(surface.points.at(-1)[0]).toBe(0.202);
  expect(worstMiss(surface, profile)).toBeLessThan(1e-3);
});
