import { deviation, mean } from 'd3-array';
import { describe, expect, it } from 'vitest';
import { dimensionCount, withDimensionErrors } from '../../server/src/antennas/illuminators/dimensions';
import { polynomialProfile } from '../../server/src/antennas/reflectors/polynomial';
import { coilHeight } from '../../server/src/geometry/coil';
import { warpAround } from '../../server/src/geometry/warp';
import { evaluate, sumOfCurves } from '../../server/src/numeric/piecewise';
import { cubicSpline } from '../../server/src/numeric/spline';
import { drawBuilds, type Drawing } from '../../server/src/studies/tolerances/draws';
import { coefficientsOf, roughSurface, surfaceErrors } from '../../server/src/studies/tolerances/rough-surface';
import { buildsFor, intervalOf } from '../../server/src/studies/tolerances/share';
import { HORN, planOf, SMALL_DISH } from '../supports/support';

describe('the draws', () => {
  const drawing: Drawing = { limits: {}, names: ['lateral', 'axial', 'ovality'], dimensions: 0 };
  const draws = drawBuilds(drawing, 20_000);

  // Mean squares: 1/2 over a unit disc, and 1/3 along a line.
  it.each([
    ['lateral', 1 / 2],
    ['axial', 1 / 3],
    ['ovality', 1 / 3],
  ])('of %s are even within their limit', (name, meanSquare) => {
    const sizes = draws.map((draw) => Math.hypot(...draw[name]));
    expect(Math.max(...sizes)).toBeLessThanOrEqual(1);
    const squares = sizes.map((size) => size * size);
    const standardError = deviation(squares) / Math.sqrt(squares.length);
    expect(Math.abs(mean(squares) - meanSquare)).toBeLessThan(3 * standardError);
    expect(mean(draws, (draw) => draw[name][0])).toBeCloseTo(0, 1);
  });

  it('of one tolerance stay when another is written', () => {
    expect(drawBuilds({ ...drawing, names: ['axial'] }, 5)).toEqual(draws.slice(0, 5).map(({ axial }) => ({ axial })));
  });
});

describe('a rough surface', () => {
  /** The covariance of its heights at two places, summed over its independent coefficients. */
  function covariance(surface, [rhoA, phiA], [rhoB, phiB]) {
    const count = surface.modes.reduce((sum, mode) => sum + coefficientsOf(mode), 0);
    let sum = 0;
    for (let one = 0; one < count; one++) {
      const { addedHeight, warp } = surfaceErrors(surface, Array(count).fill(0).with(one, 1));
      const heightAt = (rho, phi) => evaluate(addedHeight!, rho) + warpAround(warp!, rho)(phi);
      sum += heightAt(rhoA, phiA) * heightAt(rhoB, phiB);
    }
    return sum;
  }
  const flat = roughSurface(polynomialProfile([0], 0.15), 1, 0.05);

  it.each([
    [0.01, 0, 0.01, 0],
    [0.1, 1, 0.1, 1],
    [0.05, 0, 0.1, 0],
    [0.1, 0, 0.1, 0.3],
    [0.02, 0, 0.02, Math.PI],
    [0.12, 0, 0.1, 2],
  ])('is correlated as exp(−d²/L²) between (%d, %d) and (%d, %d)', (rhoA, phiA, rhoB, phiB) => {
    const squared = rhoA ** 2 + rhoB ** 2 - 2 * rhoA * rhoB * Math.cos(phiA - phiB);
    // A hundredth of the mean square lies in modes that are left out.
    expect(Math.abs(covariance(flat, [rhoA, phiA], [rhoB, phiB]) - Math.exp(-squared / 0.05 ** 2))).toBeLessThan(0.02);
  });

  it('errs along the normal: on a slope of 1, twice the mean square along z', () => {
    const cone = roughSurface(polynomialProfile([1], 0.1), 1, 0.05);
    expect(covariance(cone, [0.06, 0], [0.06, 0]) / 2).toBeCloseTo(1, 1);
  });
});

describe("an illuminator's dimensions", () => {
  it('of the horn are its two diameters, its two depths and the height of its dipoles', async () => {
    const { illuminator } = (await planOf(HORN, SMALL_DISH)).antenna;
    expect(dimensionCount(illuminator)).toBe(5);
    const wider = withDimensionErrors(illuminator, [1e-3, 2e-3, 0, 0, 0]);
    expect(wider.outline.map(([rho]) => rho)).toEqual([0, 0.0145, 0.0145, 0.021].map((rho) => expect.closeTo(rho, 9)));
    expect(wider.diameter).toBeCloseTo(0.042, 9);
  });

  it('of a helix are apart: a wider coil is no taller', async () => {
    const { illuminator } = (
      await planOf(
        'antenna helix { turns: 3; helix_diameter: 12 mm; cavity_diameter: 30 mm }',
        'frequency: 8 GHz // no illuminator or reflector',
      )
    ).antenna;
    const errors = Array(dimensionCount(illuminator)).fill(0).with(-4, 1e-3);
    const [drawn, built] = [illuminator, withDimensionErrors(illuminator, errors)].map(({ body }) => body!.source.coil);
    expect(built.helixDiameter).toBeCloseTo(0.013, 9);
    expect(coilHeight(built)).toBeCloseTo(coilHeight(drawn), 9);
  });
});

it('two curves with different breaks add at every point', () => {
  const [first, second] = [
    polynomialProfile([1, -2, 3, 4, -5], 1),
    cubicSpline([0, 0.3, 0.5, 0.8, 1.1], [1, 0, 2, -1, 0]),
  ];
  for (const x of [0, 0.1, 0.3, 0.45, 0.99]) {
    expect(evaluate(sumOfCurves(first, second), x)).toBeCloseTo(evaluate(first, x) + evaluate(second, x), 10);
  }
});

describe('the interval', () => {
  // Each end p of Wilson's interval solves (share − p)² = 1.96² p(1 − p)/n.
  it.each([
    [485, 500],
    [500, 500],
    [3, 40],
  ])('of %d in %d', (passed, builds) => {
    const [low, high] = intervalOf(passed, builds).map((end) => end / 100);
    for (const p of [low, high])
      expect((passed / builds - p) ** 2).toBeCloseTo((1.959964 ** 2 * p * (1 - p)) / builds, 10);
    expect(low).toBeLessThan(high);
  });

  it.each([95, 99, 99.9])('of enough builds can clear %d %', (limit) => {
    const builds = buildsFor(limit);
    expect(intervalOf(builds - 3, builds)[0]).toBeGreaterThan(limit);
  });
});
