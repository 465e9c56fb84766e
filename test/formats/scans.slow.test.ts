// Each scan is made from a known surface in a known frame, which are the expected values.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readPoints } from '../../server/src/formats/read-points';
import { inner, lengthOf, plus, times, turned } from '../../server/src/geometry/pose';
import { warpAround } from '../../server/src/geometry/warp';
import { OVAL_DISH, PAPER_DISH, scanCsv, scanPoints, TURN, VERTEX } from '../support/scan';
import { bytes, range } from './feed';
import { refusal } from './support';

const read = (scan, fields = {}) => readPoints(bytes(scanCsv(scan)), { hints: {}, ...fields });
const PARABOLOID = (focus) => ({ radius: 300, profile: (rho) => rho ** 2 / (4 * focus) });
const largest = (values) => Math.max(...values.map(Math.abs));

/** In millimetres: how far the vertex, the rim as the axis carries it, and the profile are from the truth. */
function expectFound(surface, { radius, profile, turn = TURN, vertex = VERTEX }, tolerance = 0.2) {
  expect(lengthOf(plus(times(surface.vertex, 1000), vertex, -1))).toBeLessThan(tolerance);
  expect(radius * lengthOf(plus(surface.axis, turned([0, 0, 1], turn), -1))).toBeLessThan(tolerance);
  expect(largest(surface.points.map(([rho, z]) => 1000 * z - profile(1000 * rho)))).toBeLessThan(tolerance);
  expect(Math.abs(1000 * surface.points.at(-1)[0] - radius)).toBeLessThan(1);
}

function warpMisses({ warp }, scan) {
  const missAt = (rho, phi) =>
    1000 * warpAround(warp, rho / 1000)(phi) - scan.warp(rho * Math.cos(phi), rho * Math.sin(phi));
  return range(0, scan.radius, 10).flatMap((rho) => range(0, 6.2, 0.05).map((phi) => missAt(rho, phi)));
}

describe('the axis and profile are found', () => {
  test('in any frame', () => {
    const within = (reach) =>
      fc.tuple(...[0, 1, 2].map(() => fc.integer({ min: -1000, max: 1000 }).map((n) => (n * reach) / 1000)));
    fc.assert(
      fc.property(within(1.8), within(5000), (turn, vertex) => {
        const faces = turned([0, 0, 1], turn)[2] < -0.31 ? 'minus_z' : undefined;
        fc.pre(Math.abs(turned([0, 0, 1], turn)[2] + 0.3) > 0.01);
        const scan = { ...PAPER_DISH, count: 1000, noise: 0.02, turn, vertex };
        expectFound(read(scan, { faces }), scan);
      }),
      { numRuns: 12, seed: 1 },
    );
  });

  test.each([
    ['along three spokes', { ...PAPER_DISH, spokes: 3, count: 90, noise: 0.01 }],
    ['on eight rings', { ...PAPER_DISH, spokes: 72, count: 648 }],
    ['of a half', { ...PAPER_DISH, count: 4000, isSeen: (_, y) => y > 0 }],
    ['of a cone', { radius: 300, profile: (rho) => -0.4 * rho }],
    ['of a dish deeper than it is wide', { ...PARABOLOID(30), radius: 300 }],
    [
      'with a ripple',
      { ...PAPER_DISH, count: 9000, spokes: 30, profile: (rho) => PAPER_DISH.profile(rho) + 0.3 * Math.sin(rho / 4) },
    ],
    [
      'with a rolled edge',
      { radius: 300, spokes: 8, count: 488, noise: 0, profile: (rho) => -0.2 * rho - 3 * Math.exp((rho - 300) / 10) },
    ],
  ])('%s', (_, scan) => {
    const surface = read(scan);
    expectFound(surface, scan);
    expect(surface.strayLines).toEqual([]);
  });

  test.each([
    ['a plate', { radius: 300, profile: () => 0 }],
    ['a shallow paraboloid', PARABOLOID(600)],
  ])('of %s, by its rim', (_, scan) => {
    expectFound(read({ ...scan, count: 4000 }), scan, 1);
  });

  test('by the shape, where the scan is cropped off its centre', () => {
    const { vertex } = read({ ...PAPER_DISH, isSeen: (x, y) => Math.hypot(x - 30, y) < 270 });
    expect(lengthOf(plus(times(vertex, 1000), VERTEX, -1))).toBeLessThan(0.2);
  });

  test('in a file with no header, and with colours', () => {
    const rows = scanPoints(PAPER_DISH).map((point) => [...point, 200, 190, 180].join(' '));
    const surface = readPoints(bytes(rows.join('\n')), { hints: {}, metresPerUnit: 0.001 });
    expectFound(surface, PAPER_DISH);
    expect(surface.notes).toEqual([expect.stringContaining('x, y and z')]);
  });

  test('and turned over as `faces` says', () => {
    expect(inner(read(PAPER_DISH, { faces: 'minus_z' }).axis, turned([0, 0, 1], TURN))).toBeCloseTo(-1, 6);
  });
});

describe('strays are dropped and counted', () => {
  const feed = range(0, 199, 1).map((n) => [20 * Math.cos(n), 20 * Math.sin(1.7 * n), 150 + (n % 30)]);
  test.each([
    ['a fifth of the points', { strays: 500 }, 500],
    [
      'a metre away',
      {
        others: [
          [1e3, 0, 0],
          [0, 0, -1e6],
        ],
      },
      2,
    ],
    ['a millimetre off the surface', { others: [[100, 0, PAPER_DISH.profile(100) + 1]] }, 1],
    ['on the surface, but past its rim', { others: [[330, 0, PAPER_DISH.profile(330)]] }, 1],
    ['of the feed, which was scanned too', { others: feed }, 200],
  ])('%s', (_, added, count) => {
    const surface = read({ ...PAPER_DISH, ...added });
    expectFound(surface, PAPER_DISH);
    // One in five hundred of those that are strewn about falls on the surface.
    expect(surface.strayLines.length).toBeGreaterThanOrEqual(0.99 * count);
    // The header and the 2000 true points come first.
    expect(Math.min(...surface.strayLines)).toBeGreaterThan(2001);
    expect(surface.warp).toEqual([]);
  });

  test('but not the bench beyond a stated diameter', () => {
    const bench = range(-450, 450, 20).flatMap((x) =>
      range(-400, 400, 20).flatMap((y) => (Math.hypot(x, y) > 305 ? [[x, y, -70]] : [])),
    );
    const surface = read({ ...PAPER_DISH, others: bench }, { diameter: 0.6058 });
    expectFound(surface, PAPER_DISH);
    expect(surface.strayLines).toEqual([]);
  });
});

describe('shape is told from noise', () => {
  test.each([1, 2, 3])('which alone leaves a surface of revolution (seed %d)', (seed) => {
    const { warp, scatter, unresolved } = read({ ...PAPER_DISH, noise: 0.2, seed });
    expect({ warp, unresolved }).toEqual({ warp: [], unresolved: 0 });
    expect(1000 * scatter).toBeCloseTo(0.2, 1);
  });

  test.each([
    ['an oval', OVAL_DISH, [2]],
    [
      'twelve petals',
      { ...PAPER_DISH, warp: (x, y) => (0.3 * (x * x + y * y) * Math.sin(12 * Math.atan2(y, x))) / 303 ** 2 },
      [12],
    ],
  ])('%s, to within the noise of one point', (_, scan, orders) => {
    const surface = read(scan);
    // Order 1 takes up what the warp has pulled the axis by.
    expect(surface.warp.map(({ order }) => order).filter((order) => order > 1)).toEqual(orders);
    expect(largest(warpMisses(surface, scan))).toBeLessThan(0.05);
  });

  test('a dent is kept, and is no stray', () => {
    const warp = (x, y) => -2 * Math.exp(-((x - 200) ** 2 + y * y) / 30 ** 2);
    const surface = read({ ...PAPER_DISH, warp, count: 10_000 });
    const [, mean] = surface.points.find(([rho]) => rho > 0.2);
    const depth =
      1000 * (mean + warpAround(surface.warp, 0.2)(0)) -
      PAPER_DISH.profile(1000 * surface.points.find(([rho]) => rho > 0.2)[0]);
    expect(depth).toBeCloseTo(-2, 0);
    expect(surface.strayLines.length).toBeLessThan(3);
  });

  test('and what is too fine for the fit is measured', () => {
    const warp = (x, y) => (Math.hypot(x, y) > 150 ? 0.3 * Math.sin(50 * Math.atan2(y, x)) : 0);
    const { unresolved } = read({ ...PAPER_DISH, warp, count: 50_000 });
    // The rms of a sine over three quarters of the area.
    expect(1000 * unresolved).toBeCloseTo(0.3 * Math.sqrt(0.5 * 0.75), 1);
  });
});

test.each([
  ['of a box of points', { ...PAPER_DISH, count: 0, strays: 500 }, {}, /one surface/],
  ['of a few points', { ...PAPER_DISH, count: 8 }, {}, /needs 20 points/],
  [
    'of the outer part alone',
    { ...PAPER_DISH, isSeen: (x, y) => Math.hypot(x, y) > 150 },
    {},
    /No point lies within 150/,
  ],
  ['whose axis lies across `faces`', PAPER_DISH, { faces: 'plus_x' }, /across `faces: plus_x`/],
])('a scan %s is refused', (_, scan, fields, message) => {
  expect(refusal(() => read(scan, fields))).toMatchObject({
    code: 'file-unsuitable',
    message: expect.stringMatching(message),
  });
});
