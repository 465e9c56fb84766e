import { describe, expect, test } from 'vitest';
import { readPoints } from '../../server/src/formats/read-points';
import { bytes, range } from './feed';
import { refusal } from './support';

/** Millimetres. */
const heightAt = (rho) => -(rho ** 2) / 1000 + rho ** 4 / 1e9;
const RADII = range(0, 300, 12.5);
const ACROSS = range(-300, 300, 12.5);
const table = (header, radii, row) => bytes([header, ...radii.map((x) => row(x, heightAt(x)))].join('\n'));
const shuffled = (values) => values.map((_, index) => values[(index * 11) % values.length]);

const read = (content, hints = {}, metresPerUnit?) => readPoints(content, { hints, metresPerUnit });

function expectProfile({ points }, toleranceMm = 1e-4) {
  expect(points[0]).toEqual([0, 0]);
  expect(1000 * points.at(-1)[0]).toBeCloseTo(300, 2);
  points.forEach(([rho, z], index) => {
    if (index > 0) expect(rho).toBeGreaterThan(points[index - 1][0]);
    expect(Math.abs(1000 * z - heightAt(1000 * rho))).toBeLessThan(toleranceMm);
  });
}

describe('a profile is read', () => {
  test.each([
    ['from a clean table', table('rho_mm,z_mm', RADII, (x, z) => [x, z])],
    [
      'in other units and order',
      table('Höhe [m];Radius [cm]', RADII, (x, z) => `${z / 1000};${x / 10}`.replaceAll('.', ',')),
    ],
    ['in inches', table('x (in),y (in)', RADII, (x, z) => [x / 25.4, z / 25.4])],
    ['by diameter', table('diameter in mm,z in mm', RADII, (x, z) => [2 * x, z])],
    ['unsorted, and at an offset', table('point,r [mm],z [mm]', shuffled(RADII), (x, z) => [7, x, z + 812.5])],
    ['mirrored about the axis', table('x_mm,z_mm', shuffled(ACROSS), (x, z) => [x, z - 3])],
    ['from its other side', table('x_mm,z_mm', RADII, (x, z) => [-x, z])],
    ['measured from rim to rim', table('x_mm,z_mm', ACROSS, (x, z) => [x + 300, z])],
    ['with its axis off zero', table('x_mm,z_mm', ACROSS, (x, z) => [x + 4, z])],
    ['as a section in space', table('x_mm,y_mm,z_mm', ACROSS, (x, z) => [55, x, z])],
  ])('%s', (_, content) => {
    expectProfile(read(content));
  });

  test('with the unit and columns of the spec', () => {
    expectProfile(
      read(
        table('', RADII, (x, z) => [z, 1, x]),
        { columns: ['z', 'skip', 'rho'] },
        0.001,
      ),
    );
  });

  test('from two sides that were measured at other radii and heights, without a saw between them', () => {
    const radii = [...range(-296, -8, 12), ...range(0, 300, 12)];
    expectProfile(read(table('x_mm,z_mm', radii, (x, z) => [x, z + (x < 0 ? 0.1 : -0.1) * (x / 300) ** 2])), 0.02);
  });

  test('from a scan of the whole surface', () => {
    const rows = RADII.flatMap((rho) =>
      range(0, 7, 1).map((i) => [
        40 + rho * Math.cos((i * Math.PI) / 4),
        rho * Math.sin((i * Math.PI) / 4),
        heightAt(rho),
      ]),
    );
    expectProfile(read(bytes(['X [mm],Y [mm],Z [mm]', ...rows].join('\n'))));
  });
});

describe('a profile is refused', () => {
  test.each([
    ['without a unit', table('rho,z', RADII, (x, z) => [x, z]), undefined, { field: 'unit' }],
    ['with two units', table('rho_cm,z_cm', RADII, (x, z) => [x, z]), 0.001, { field: 'unit' }],
    ['with unnamed columns', table('', RADII, (x, z) => [1, x, z]), 0.001, { field: 'columns' }],
    ['with a gap', table('rho,z', RADII, (x, z) => [x, x === 25 ? '' : z]), 0.001, { line: 4 }],
    ['with two faces', table('rho,z', RADII, (x, z) => `${x},${z}\n${x},${z - 20}`), 0.001, { line: 3 }],
    ['without its middle', table('rho,z', RADII.slice(8), (x, z) => [x, z]), 0.001, { code: 'file-unsuitable' }],
    ['with unlike sides', table('x,z', ACROSS, (x, z) => [x, x < 0 ? 0 : z]), 0.001, { code: 'file-unsuitable' }],
  ])('%s', (_, content, unit, expected) => {
    expect(refusal(() => read(content, {}, unit))).toMatchObject(expected);
  });
});
