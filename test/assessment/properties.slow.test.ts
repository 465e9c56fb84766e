import fc from 'fast-check';
import { expect, test } from 'vitest';
import { assess } from '../../server/src/assessment/assess';
import { parseSpec } from '../../server/src/language';
import { SpecError } from '../../server/src/model/finding';
import type { Report } from '../../server/src/model/report';
import { testEngine } from '../support/engine';
import { reportOf, requiring } from './support';

/** How an antenna is written: every length is given in mm at 8 GHz, and every angle in degrees. */
interface Pen {
  length: (millimetres: number) => string;
  angle: (degrees: number) => string;
  frequency: (gigahertz: number) => string;
  hand: string;
}
type Part = (pen: Pen) => string;

const PLAIN: Pen = {
  length: (mm) => `${mm} mm`,
  angle: (deg) => `${deg} deg`,
  frequency: (ghz) => `${ghz} GHz`,
  hand: 'lhcp',
};

const between = (min: number, max: number) => fc.integer({ min, max });

const illuminators = fc.oneof(
  fc.tuple(fc.constantFrom('ideal', 'gaussian'), between(70, 130)).map(
    ([kind, width]): Part =>
      ({ angle, length, hand }) =>
        `illuminator ${kind} { polarization: ${hand}; beamwidth: ${angle(width)}; diameter: ${length(20)} }`,
  ),
  fc.tuple(between(25, 33), between(12, 22)).map(
    ([width, depth]): Part =>
      ({ length, hand }) =>
        `illuminator dipoles { polarization: ${hand}; height: ${length(9)}; cavity_diameter: ${length(width)}; cavity_depth: ${length(depth)} }`,
  ),
  between(2, 3).map(
    (turns): Part =>
      ({ length, hand }) =>
        `illuminator helix { polarization: ${hand}; turns: ${turns}; helix_diameter: ${length(12)}; cavity_diameter: ${length(29)} }`,
  ),
);

const reflectors = fc.tuple(between(60, 90), between(130, 210), between(30, 65)).chain(([distance, diameter, exit]) => {
  const size = ({ length }: Pen) => `distance: ${length(distance)}; diameter: ${length(diameter)}`;
  return fc.constantFrom<Part>(
    (pen) => `reflector flat { ${size(pen)} }`,
    (pen) => `reflector parabolic { ${size(pen)} }`,
    (pen) => `reflector rays { ${size(pen)}; exit_angles: [${[0, 0.8 * exit, exit].map(pen.angle).join(', ')}] }`,
  );
});

const antennas = fc
  .tuple(
    illuminators,
    reflectors,
    fc.constantFrom('huygens', 'physical_optics', 'full_wave'),
    fc.constantFrom(0, 0, 0.1),
  )
  .map(
    ([illuminator, reflector, method, bandwidth]): Part =>
      (pen) =>
        [
          `frequency: ${pen.frequency(8)}; bandwidth: ${pen.frequency(bandwidth)}`,
          requiring('peak_gain > 5 dBi', 'nadir_delta <= 15 dB', `gain(${pen.angle(20)}) > 0 dBi`, 'blockage <= 15 %'),
          illuminator(pen),
          reflector(pen),
          `solver { method: ${method} }`,
        ].join('\n'),
  );

/** The margins, then at every frequency the amplitudes of the wanted hand and of the other. */
function resultsOf({ requirements, patterns, wantedHand }: Report) {
  const hands = wantedHand === 'rhcp' ? (['rhcpDbi', 'lhcpDbi'] as const) : (['lhcpDbi', 'rhcpDbi'] as const);
  const gains = patterns.flatMap((pattern) => hands.flatMap((hand) => pattern[hand]));
  return [...requirements.map(({ margin }) => margin!), ...gains.map((gain) => 10 ** (gain / 20))];
}

async function expectSameResults(antenna: Part, changes: Partial<Pen>) {
  const [plain, changed] = [await reportOf(antenna(PLAIN)), await reportOf(antenna({ ...PLAIN, ...changes }))];
  const [expected, actual] = [resultsOf(plain), resultsOf(changed)];
  expect(actual).toHaveLength(expected.length);
  expect(Math.max(...actual.map((value, index) => Math.abs(value - expected[index])))).toBeLessThan(1e-3);
  return changed;
}

test('scaling every length with the wavelength keeps the pattern', async () => {
  const property = fc.asyncProperty(antennas, fc.constantFrom(0.27, 0.7, 3.3, 11), async (antenna, scale) => {
    await expectSameResults(antenna, { length: (mm) => `${mm / scale} mm`, frequency: (ghz) => `${ghz * scale} GHz` });
  });
  await fc.assert(property, { seed: 1, numRuns: 5 });
});

test('swapping the hand mirrors the pattern', async () => {
  const property = fc.asyncProperty(antennas, async (antenna) => {
    expect((await expectSameResults(antenna, { hand: 'rhcp' })).wantedHand).toBe('lhcp');
  });
  await fc.assert(property, { seed: 2, numRuns: 5 });
});

test('changing units changes no result', async () => {
  const lengths = fc.constantFrom<[string, number]>(['in', 25.4], ['cm', 10], ['m', 1000], ['um', 0.001]);
  const property = fc.asyncProperty(antennas, lengths, async (antenna, [unit, millimetres]) => {
    await expectSameResults(antenna, {
      length: (mm) => `${mm / millimetres} ${unit}`,
      angle: (deg) => `${(deg * Math.PI) / 180} rad`,
      frequency: (ghz) => `${1000 * ghz} MHz`,
    });
  });
  await fc.assert(property, { seed: 3, numRuns: 5 });
});

const quantity = (field: string, unit: string, ...values: number[]) =>
  fc.constantFrom(...values).map((value) => `${field}: ${value} ${unit}`);
const optional = (part: fc.Arbitrary<string>) => fc.option(part, { nil: '', freq: 3 });
const blockOf = (header: string, ...fields: fc.Arbitrary<string>[]) =>
  fc.tuple(...fields).map((lines) => `${header} {\n${lines.join('\n')}\n}`);

const distance = quantity('distance', 'mm', 1, 20, 60, 150);
const rim = optional(fc.oneof(quantity('diameter', 'mm', 10, 40, 250), quantity('edge_angle', 'deg', 2, 45, 80)));
const beam = [
  quantity('beamwidth', 'deg', 5, 60, 110, 175),
  optional(quantity('taper', 'dB', 1, 30)),
  optional(quantity('diameter', 'mm', 1, 44, 500)),
];
const cavity = [quantity('cavity_diameter', 'mm', 5, 28, 70), quantity('cavity_depth', 'mm', 0, 15)];

const oddSpecs = fc
  .tuple(
    quantity('frequency', 'GHz', 2, 8.2),
    optional(quantity('bandwidth', 'MHz', 0.000001, 100)),
    fc.oneof(
      blockOf('illuminator ideal', ...beam),
      blockOf('illuminator gaussian', ...beam),
      blockOf('illuminator dipoles', quantity('height', 'mm', 2, 9, 40), ...cavity),
      blockOf('illuminator helix', quantity('turns', '', 1, 2.5), quantity('helix_diameter', 'mm', 3, 12), ...cavity),
    ),
    fc.oneof(
      blockOf('reflector flat', distance, rim),
      blockOf('reflector parabolic', distance, rim, optional(quantity('focal_length', 'mm', 5, 900))),
      blockOf(
        'reflector rays',
        distance,
        rim,
        fc
          .array(between(0, 90), { minLength: 2, maxLength: 5 })
          .map((angles) => `exit_angles: [${angles.map(PLAIN.angle).join(', ')}]`),
      ),
      blockOf('reflector shaped', quantity('distance', 'mm', 20, 60), rim, quantity('target_peak', 'deg', 5, 60, 85)),
    ),
    blockOf(
      'solver',
      fc.constantFrom('auto', 'huygens', 'physical_optics').map((method) => `method: ${method}`),
    ),
    blockOf('orbit', quantity('altitude', 'km', 200, 36000), quantity('min_elevation', 'deg', 0, 10, 85)),
    optional(
      fc.constant(
        'link { power: 5 W; data_rate: 1 kbps; occupied_bandwidth: 1 kHz; station_g_over_t: 0 dB/K; required_eb_n0: 6 dB }',
      ),
    ),
    fc
      .subarray([
        'polarization: lhcp',
        'peak_angle < 9 deg',
        'gain(180 deg) > 0 dBi',
        'axial_ratio(0 deg .. 90 deg) < 3 dB',
        'flux_ripple < 1 dB',
        'spillover < 1 %',
      ])
      .map((lines) => requiring(...lines)),
  )
  .map((parts) => parts.join('\n'));

test('any valid spec gives a report of finite numbers, or a SpecError', async () => {
  let reports = 0;
  const property = fc.asyncProperty(oddSpecs, async (text) => {
    const { spec } = parseSpec(text);
    fc.pre(spec !== undefined);
    const outcome = await assess(spec, testEngine()).catch((error) =>
      error instanceof SpecError ? error.finding : Promise.reject(error),
    );
    if ('ok' in outcome) reports++;
    const json = JSON.stringify(outcome, (_, value) =>
      typeof value === 'number' && !Number.isFinite(value) ? 'NaN' : value,
    );
    expect(/.{0,60}(NaN|Infinity| undefined)/.exec(json)?.[0]).toBeUndefined();
  });
  await fc.assert(property, { seed: 4, numRuns: 20, endOnFailure: true });
  expect(reports).toBeGreaterThan(5);
});
