import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseSpec, pinSpec } from '../../server/src/language';
import { freeResults, specAt } from '../../server/src/language/free';
import { check, specOf, whole } from './support';

const FREE = `let cup = free(24 mm .. 30 mm, 25 mm)
feed helix {
  turns: free(4 .. 8); helix_diameter: cup / 2.4; pitch_angle: free(10 deg .. 15 deg)
  cavity_diameter: cup; cavity_depth: 5 mm - free(-2 mm .. 2 mm) - free(-1 mm .. 1 mm)
}
reflector flat { distance: free(0.1 m .. 20 cm); diameter: 16 wavelength }
support shell { wall: free(0.5 mm .. 2 mm); permittivity: 3 }
metal "cap" { unit: cm; outline: [[0, 22], [free(3 .. 5), 20 cm + cup]] }`;

test('each free value has its place, its range in SI and its unit', () => {
  const dimensions = specOf(FREE).free!.dimensions;
  expect(dimensions.map(({ name, unit }) => `${name} ${unit}`)).toEqual([
    'cup mm',
    'illuminator.turns ',
    'illuminator.pitch_angle deg',
    'illuminator.cavity_depth mm',
    'illuminator.cavity_depth#2 mm',
    'reflector.distance m',
    'support[0].wall mm',
    'metal[0].outline[1][0] cm',
  ]);
  expect(dimensions[0]).toMatchObject({ low: 0.024, high: 0.03, start: 0.025 });
  expect(dimensions[2].high).toBeCloseTo(Math.PI / 12, 12);
  expect(dimensions[7]).toMatchObject({ quantity: 'length', low: 0.03, high: 0.05, start: 0.04 });
});

const rounded = (spec) =>
  JSON.stringify(spec, (_, value) => (typeof value === 'number' ? value.toPrecision(6) : value));

test("the search's spec at any values is the text's with those values written in", () => {
  const { spec, tree } = parseSpec(whole(FREE));
  const { dimensions } = spec!.free!;
  const shares = fc.array(fc.integer({ min: 0, max: 20 }), { minLength: 8, maxLength: 8 });
  fc.assert(
    fc.property(shares, (twentieths) => {
      const values = dimensions.map(({ low, high }, at) => low + ((high - low) * twentieths[at]) / 20);
      const written = parseSpec(pinSpec(tree, freeResults(spec!, values), []).text);
      expect(written.diagnostics).toEqual([]);
      expect(JSON.parse(rounded(written.spec))).toEqual(
        JSON.parse(rounded({ ...specAt(spec!, values), design: undefined })),
      );
    }),
    { numRuns: 25, seed: 1 },
  );
});

test('a result says which bound it is on', () => {
  const spec = specOf('reflector flat { distance: free(10 cm .. 20 cm) }');
  expect([0.1, 0.1001, 0.2].map((value) => freeResults(spec, [value])[0])).toMatchObject([
    { value: 10, unit: 'cm', bound: 'low' },
    expect.not.objectContaining({ bound: expect.anything() }),
    { value: 20, bound: 'high' },
  ]);
});

test('values that the language would refuse are refused', () => {
  const spec = specOf('let gap = free(1 cm .. 30 cm)\nreflector flat { distance: 20 cm - gap }');
  expect(() => specAt(spec, [0.25])).toThrow(/`distance` comes to -50 mm/);
});

test('the goal is the isoflux gain with an orbit, else the margin, unless it is written', () => {
  const goalWith = (more) => specOf(`reflector flat { distance: free(1 m .. 2 m) }\n${more}`).design!.maximize;
  const goals = ['', 'orbit { altitude: 700 km; min_elevation: 10 deg }', 'design { maximize: peak_gain }'].map(
    goalWith,
  );
  expect(goals).toEqual(['margin', 'isoflux_gain', 'peak_gain']);
});

test('what cannot be free is said where it stands', () =>
  check(`
    let size = free(1 m .. 2 m)
    requirements { diameter <= size }
                               ^^^^ misplaced
    reflector flat { distance: free(2 m .. 1 m); diameter: free(1 m .. 2 m, 3 m) }
                                    ^^^^^^^^^^ out-of-order
                                                                            ^^^ out-of-range
    support struts { count: free(2 .. 4); diameter: free(0 mm .. 5 mm); gap: free(1 mm .. 5 deg) }
                            ^^^^^^^^^^^^ misplaced
                                                    ^^^^^^^^^^^^^^^^^^ out-of-range
                                                                             ^^^^^^^^^^^^^^^^^^^ wrong-unit`));

test('a free value or a goal that does nothing is warned of', () =>
  check(`
    let spare = free(1 m .. 2 m)
                ^^^^^^^^^^^^^^^^ no-effect
    design { maximize: margin }
    ^^^^^^ no-effect`));
