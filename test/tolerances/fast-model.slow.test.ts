import { mean, range } from 'd3-array';
import { describe, expect, it } from 'vitest';
import { analyse } from '../../server/src/antennas/analysis';
import { withErrors } from '../../server/src/antennas/assemble';
import { cutAt, fieldAt } from '../../server/src/fields/far-field';
import { judge } from '../../server/src/metrics/judge';
import { toDecibels, wavenumber } from '../../server/src/model/units';
import { squaredMagnitude } from '../../server/src/numeric/complex';
import { tryBuilds } from '../../server/src/studies/tolerances/builds';
import { checkModel, missOf, worstCases } from '../../server/src/studies/tolerances/check';
import { drawBuilds, errorsOf } from '../../server/src/studies/tolerances/draws';
import { BUILT, ORBIT, reportOf, requiring } from '../assessment/support';
import { HORN, SMALL_DISH, TUBE } from '../supports/support';
import { modelFor, WORKSHOP } from './support';

const ASKED = requiring('peak_gain > 3 dBi', 'nadir_delta <= 15 dB', 'axial_ratio <= 3 dB', 'isoflux_gain >= 0 dBi');
const HELIX = 'illuminator helix { turns: 3; helix_diameter: 12 mm; cavity_diameter: 30 mm; cavity_depth: 10 mm }';
const builds = (model, drawn, count = 500) =>
  tryBuilds(model, drawn, drawBuilds(model.drawing, count), () => undefined).builds;

describe('the fast model, against real solves of its worst builds on the standard mesh', () => {
  it.each([
    ['the 60 cm horn-fed reflector', 10, [HORN, BUILT]],
    ['a small one on a tube', 4, [HORN, SMALL_DISH, TUBE]],
    ['one under a helix', 2, [HELIX, SMALL_DISH]],
    ['one under a feed with no body', 2, [SMALL_DISH]],
  ])('of %s, %d of them', async (_, count, parts) => {
    const { model, drawn, engine } = await modelFor(...parts, ORBIT, ASKED, WORKSHOP);
    const { spec, antenna, solutions } = model.nominal;
    const tried = builds(model, drawn);
    const cases = worstCases(model, tried).slice(0, count);
    expect(cases).toHaveLength(count);
    let moved = 0;
    for (const { draw } of cases) {
      const built = withErrors(spec, antenna, errorsOf(model.drawing, draw));
      const solved = await analyse(built, 'full_wave', [spec.frequency], engine);
      const { margins } = tried.find((build) => build.draw === draw)!;
      judge(spec, built, solved).forEach(({ margin, value, metric }, index) => {
        moved = Math.max(moved, Math.abs(margin! - drawn[index].margin!));
        // The isoflux gain of these unshaped dishes may lie in a hole, far below the peak.
        if (metric !== 'isoflux_gain' || Number(value) > 0)
          expect(Math.abs(margins[index] - margin!)).toBeLessThan(0.3);
      });
      expect(missOf(model, draw, solutions[0], solved[0]).gainDb).toBeLessThan(0.3);
    }
    expect(moved).toBeGreaterThan(0.3);
  });
});

it('the responses leave struts out, and the error that is stated for that is the real one', async () => {
  const struts = 'support struts { count: 3; diameter: 4 mm }';
  const { model, drawn, engine } = await modelFor(HORN, SMALL_DISH, struts, ORBIT, ASKED, WORKSHOP);
  const { spec, antenna, solutions } = model.nominal;
  const cases = worstCases(model, builds(model, drawn)).slice(0, 3);
  const stated = await checkModel(model, cases, engine, () => undefined);
  for (const [index, { draw }] of cases.entries()) {
    const built = withErrors(spec, antenna, errorsOf(model.drawing, draw));
    const [solved] = await analyse(built, 'full_wave', [spec.frequency], engine);
    const real = missOf(model, draw, solutions[0], solved).gainDb;
    expect(real).toBeGreaterThan(0.1);
    expect(Math.abs(stated[index].gainDb - real)).toBeLessThan(0.1);
  }
});

describe("a random surface on a shallow paraboloid loses what Ruze's formula says", () => {
  const [radius, focalLength, rms, correlation] = [0.2, 0.6, 0.0012, 0.04];
  const parts = [
    'illuminator gaussian { beamwidth: 38 deg }',
    `reflector parabolic { distance: ${focalLength} m; focal_length: ${focalLength} m; radius: ${radius} m }`,
    requiring('nadir_gain > 0 dBi'),
    `tolerances { surface_rms: ${rms} m; surface_correlation: ${correlation} m }`,
  ];
  // Ruze (1966): G/G₀ = exp(−δ²) [1 + (2c/D)²/η Σ δ²ⁿ/(n·n!)], with δ = 4πε/λ. This taper's efficiency η is 0.9.
  const phase = (2 * wavenumber(8e9) * rms) ** 2;
  const scattered = ((correlation / radius) ** 2 / 0.9) * (phase + phase ** 2 / 4);
  const lossDb = -toDecibels(Math.exp(-phase) * (1 + scattered));

  it('by the fast model, and by real solves', async () => {
    const { model, drawn, engine } = await modelFor(...parts);
    const tried = builds(model, drawn);
    const fastLoss = ({ margins }) => drawn[0].margin! - margins[0];
    expect(mean(tried, fastLoss)! / lossDb).toBeGreaterThan(0.9);
    expect(mean(tried, fastLoss)! / lossDb).toBeLessThan(1.1);

    // One build's loss scatters by a fifth, so the few real solves are set against the same builds in the model.
    const { spec, antenna } = model.nominal;
    const gainOf = async (built) => {
      const [{ field }] = await analyse(built, 'full_wave', [8e9], engine, { mesh: 'coarse' });
      return toDecibels(squaredMagnitude(fieldAt(cutAt(field, 0), 0).rhcp));
    };
    const some = tried.slice(0, 12);
    const gains = await Promise.all(
      some.map(({ draw }) => gainOf(withErrors(spec, antenna, errorsOf(model.drawing, draw)))),
    );
    expect(Math.abs(((await gainOf(antenna)) - mean(gains)!) / mean(some, fastLoss)! - 1)).toBeLessThan(0.1);
  });
});

it('under "axial" alone, the yield is the share of a fine sweep that passes, within its interval', async () => {
  const common = ['frequency: 8 GHz\nbandwidth: 200 MHz', HORN];
  const nadirOf = async (shift: number) => {
    const dish = SMALL_DISH.replace('60 mm', `${60 + shift} mm`);
    return (await reportOf(...common, dish)).summary.find(({ metric }) => metric === 'nadir_gain')!.low;
  };
  const gains = await Promise.all(range(40).map((step) => nadirOf(2 * ((step + 0.5) / 20 - 1))));
  const sorted = gains.toSorted((a, b) => a - b);
  for (const failing of [6, 14]) {
    const limit = (sorted[failing - 1] + sorted[failing]) / 2;
    const asked = requiring(`nadir_gain >= ${limit} dBi`);
    const { interval } = (await reportOf(...common, SMALL_DISH, asked, 'tolerances { axial: 2 mm }')).yield!;
    expect(100 - 2.5 * failing).toBeGreaterThan(interval[0]);
    expect(100 - 2.5 * failing).toBeLessThan(interval[1]);
    expect(interval[1] - interval[0]).toBeLessThan(12);
  }
});
