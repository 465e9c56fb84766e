import { describe, expect, test } from 'vitest';
import { analyse } from '../../server/src/antennas/analysis';
import { Cancelled } from '../../server/src/solvers/engine';
import { assess } from '../../server/src/assessment/assess';
import { judge } from '../../server/src/metrics/judge';
import { describePattern } from '../../server/src/assessment/report/patterns';
import { bandPattern } from '../../server/src/fields/band-pattern';
import { illuminatorOf, plan } from '../../server/src/assessment/solve';
import { toRadians } from '../../server/src/model/units';
import { polar } from '../../server/src/numeric/complex';
import { runJob } from '../../server/src/solvers/job';
import { testEngine } from '../support/engine';
import { referenceColumns } from '../support/reference';
import { codesOf, madeUp, OPTICS, ORBIT, readProjectFile, reportOf, requiring, specOf } from './support';

const HUYGENS = 'solver { method: huygens }';
const SMALL_FLAT = 'reflector flat { distance: 8 cm; diameter: 24 cm }';

test('the report of the built reflector holds the reference pattern, by each method', async () => {
  const report = await assess(specOf(readProjectFile('test/reference/built-60cm.isoflux')), testEngine(), {
    forFigures: true,
  });
  const reference = referenceColumns('built-60cm');
  const [pattern] = report.patterns;
  expect(report).toMatchObject({
    ok: true,
    method: 'full_wave',
    wantedHand: 'rhcp',
    geometry: { diameterMm: expect.closeTo(605.8, 6) },
  });
  expect(pattern.thetaDeg).toEqual(reference.theta_deg);
  expect(pattern.peakGainDbi).toBeCloseTo(Math.max(...reference.full_wave_rhcp_dbi), 1);
  expect(pattern.nadirGainDbi).toBeCloseTo(reference.full_wave_rhcp_dbi[0], 1);
  expect(report.otherMethods.map(({ method, pattern }) => [method, pattern.rhcpDbi[0]])).toEqual([
    ['huygens', expect.closeTo(reference.huygens_rhcp_dbi[0], 1)],
    ['physical_optics', expect.closeTo(reference.physical_optics_rhcp_dbi[0], 1)],
  ]);
  expect(codesOf(report.findings)).toEqual(['blockage-not-modelled', 'no-support']);
});

test('the ellipse is tilted as the field is', () => {
  // Eθ = cos τ and Eφ = sin τ make the hands exp(±jτ)/√2; a stronger right hand keeps that long axis.
  const [{ field }] = madeUp([8e9], () => polar(2, toRadians(30)));
  field.harmonics[0].lhcp = madeUp([8e9], () => polar(1, toRadians(-30)))[0].field.harmonics[0].rhcp;
  expect(describePattern(bandPattern([{ field }], 'rhcp'), 8e9, true)).toMatchObject({
    tiltDeg: expect.closeTo(30, 6),
    axialRatioDb: expect.closeTo(20 * Math.log10(3), 6),
    hand: 'rhcp',
  });
});

test.each([
  ['blockage <= 99 %', /size is not known/, ['illuminator ideal { beamwidth: 110 deg }']],
  ['axial_ratio <= 30 dB', /scalar/, []],
  ['gain(80 deg .. 100 deg) <= 30 dBi', /past 90°/, []],
  ['mask <= [[0 deg, 30 dBi], [91 deg, 30 dBi]]', /past 90°/, []],
  ['vswr <= 99', /helix/, []],
  ['isoflux_gain >= -99 dBi', /"orbit"/, []],
  ['flux_ripple <= 99 dB', /"orbit"/, []],
  ['link_margin >= -99 dB', /"link"/, [ORBIT]],
  [
    'link_margin >= -99 dB',
    /"station_g_over_t" and "required_eb_n0"/,
    [ORBIT, 'link { power: 5 W; data_rate: 1 Mbps }'],
  ],
  ['pfd_margin >= -99 dB', /"pfd_limit"/, [ORBIT, 'link { power: 5 W; occupied_bandwidth: 1 MHz }']],
  ['pfd_margin >= -99 dB', /"occupied_bandwidth"/, [ORBIT, 'link { power: 5 W }', 'frequency: 8.2 GHz']],
])('%s is unchecked: %s', async (requirement, reason, parts) => {
  // The language refuses some of these by itself, but a Spec may come from anywhere.
  const { requirements } = specOf(requiring(requirement), ORBIT, 'link { power: 1 W }');
  const report = await assess({ ...specOf(SMALL_FLAT, HUYGENS, ...parts), requirements }, testEngine());
  expect(report.ok).toBe(false);
  expect(report.requirements).toMatchObject([
    { status: 'unchecked', value: null, message: expect.stringMatching(reason) },
  ]);
  expect(report.findings[0]).toMatchObject({ code: 'requirement-unchecked', at: 'requirements[0]' });
});

describe('built-in rules', () => {
  const warningsOf = async (...parts: string[]) =>
    codesOf((await reportOf(OPTICS, ...parts)).findings.filter(({ severity }) => severity === 'warning'));
  const WIDE = 'illuminator ideal { beamwidth: 110 deg; diameter: 70 mm }';
  const NARROW_BEAM = 'illuminator ideal { beamwidth: 80 deg }';

  test('warn when nothing is written, and yield when something is', async () => {
    expect(await warningsOf(WIDE)).toEqual(['blockage-high']);
    expect(await warningsOf(WIDE, requiring('blockage <= 12 %'))).toEqual([]);
    expect(await warningsOf(NARROW_BEAM)).toEqual(['rim-angle']);
    expect(await warningsOf(NARROW_BEAM, requiring('edge_taper >= 10 dB'))).toEqual([]);
  });

  test('find what is wrong with bare dipoles', async () => {
    const { findings } = await reportOf(readProjectFile('test/reference/bare-dipoles.isoflux'));
    expect(codesOf(findings)).toEqual([
      'nadir-delta-high',
      'axial-ratio-high',
      'rim-angle',
      'blockage-not-modelled',
      'no-support',
    ]);
  });

  test('spare a flat reflector, but not a polynomial of the same shape', async () => {
    const size = 'distance: 40 cm; diameter: 40 cm';
    expect(await warningsOf(NARROW_BEAM, `reflector flat { ${size} }`)).toEqual([]);
    expect(await warningsOf(NARROW_BEAM, `reflector polynomial { ${size}; unit: cm; coefficients: [0] }`)).toEqual([
      'rim-angle',
    ]);
  });

  test('warn of a low peak', async () => {
    expect(
      await warningsOf(
        'illuminator dipoles {}',
        'reflector rays { distance: 30 cm; edge_angle: 30 deg; exit_angles: [0 deg, 90 deg] }',
      ),
    ).toContain('peak-gain-low');
  });

  test('warn of a reflector too small for an optical method', async () => {
    expect(await warningsOf(NARROW_BEAM, 'reflector flat { distance: 20 cm; diameter: 36 cm }')).toEqual([
      'reflector-small-for-method',
    ]);
  });

  test('warn when a point source so near the metal radiates the wrong power', async () => {
    const { findings } = await reportOf(
      'illuminator ideal { beamwidth: 110 deg }',
      'reflector parabolic { distance: 4 cm; diameter: 12 cm }',
    );
    expect(codesOf(findings)).toContain('power-imbalance');
  });
});

describe('the error estimate', () => {
  test('covers the difference from a mesh three times as fine', async () => {
    const spec = specOf(
      requiring('nadir_gain >= 0 dBi', 'peak_gain >= 0 dBi', 'peak_angle >= 0 deg', 'axial_ratio <= 3 dB'),
    );
    const report = await assess(spec, testEngine());
    const fine = {
      ...testEngine(),
      solve: async (jobs) => jobs.map((job) => runJob({ ...job, segmentsPerWavelength: 48 })),
    };
    const { antenna } = await plan(spec, await illuminatorOf(spec, fine), fine);
    judge(spec, antenna, await analyse(antenna, 'full_wave', [8e9], fine)).forEach(({ margin }, index) => {
      const verdict = report.requirements[index];
      expect(Math.abs(verdict.margin! - margin!)).toBeLessThan(verdict.uncertainty!);
      expect(verdict.uncertainty).toBeLessThan(0.1);
    });
    expect(report.gainErrorDb).toBeGreaterThan(0);
  });

  test('warns of a thinner margin, except where the mesh plays no part', async () => {
    const { nadirGainDbi } = (await reportOf()).patterns[0];
    const report = await reportOf(requiring(`nadir_gain >= ${nadirGainDbi - 0.005} dBi`, 'diameter <= 605.8 mm'));
    expect(report.ok).toBe(true);
    expect(report.findings.filter(({ code }) => code === 'margin-within-error')).toMatchObject([
      { at: 'requirements[0]' },
    ]);
  });
});

describe('the method', () => {
  test('auto says when it falls back, and then spends nothing on full wave', async () => {
    const engine = testEngine();
    const report = await assess(specOf('reflector parabolic { distance: 1.2 m; diameter: 2.4 m }'), engine);
    expect(report).toMatchObject({ method: 'physical_optics', gainErrorDb: undefined });
    expect(codesOf(report.findings)).toContain('method-fallback');
    expect(engine.jobs.map(({ method }) => method)).not.toContain('full_wave');
  });

  test('another one analyses the same geometry', async () => {
    const spec = specOf(OPTICS, 'reflector shaped { distance: 15 cm; target_peak: 50 deg }');
    const own = await assess(spec, testEngine(), { forFigures: true });
    const other = await assess(spec, testEngine(), { method: 'huygens' });
    expect(other.geometry).toEqual(own.geometry);
    expect(other).toMatchObject({ method: 'huygens', patterns: [{ axialRatioDb: null }] });
    expect(other.patterns[0].rhcpDbi).toEqual(own.otherMethods[0].pattern.rhcpDbi);
  });

  test('another one has its own limit on size', async () => {
    const spec = specOf(OPTICS, 'reflector flat { distance: 5 m; diameter: 10 m }');
    await expect(assess(spec, testEngine(), { method: 'full_wave' })).rejects.toMatchObject({
      finding: { code: 'reflector-too-large' },
    });
  });
});

test("a helix's VSWR is the whole antenna's by full wave, and its own otherwise", async () => {
  const helix = 'illuminator helix { turns: 3; helix_diameter: 12 mm; cavity_diameter: 28 mm; cavity_depth: 10 mm }';
  const spec = specOf(helix, SMALL_FLAT, requiring('vswr <= 2'), 'bandwidth: 100 MHz');
  const engine = testEngine();
  const [whole, alone] = [await assess(spec, engine), await assess(spec, engine, { method: 'huygens' })];
  const { impedance } = await (await illuminatorOf(spec, engine)).solve(7.95e9);
  const reflection = Math.hypot(impedance!.re - 50, impedance!.im) / Math.hypot(impedance!.re + 50, impedance!.im);
  expect(alone.illuminator.match![0].vswr).toBeCloseTo((1 + reflection) / (1 - reflection), 9);
  expect(Math.abs(whole.illuminator.match![0].vswr - alone.illuminator.match![0].vswr)).toBeGreaterThan(0.02);

  const match = whole.illuminator.match!;
  expect([match[0].frequencyHz, match.at(-1)!.frequencyHz]).toEqual([7.95e9, 8.05e9]);
  expect(whole.requirements[0].value).toBeCloseTo(Math.max(...match.map(({ vswr }) => vswr)), 2);
  const { rhcpDbi, spread } = whole.patterns[0];
  expect(spread!.minDbi[60]).toBeLessThan(rhcpDbi[60]);
  expect(spread!.maxDbi[60]).toBeGreaterThan(rhcpDbi[60]);
});

test('a solver that gives NaN ends in a located error, and a cancellation passes through', async () => {
  const broken = { ...testEngine(), solve: async () => madeUp([8e9], () => NaN) };
  await expect(assess(specOf(), broken)).rejects.toMatchObject({ finding: { code: 'solver-failed' } });
  const cancelled = { ...testEngine(), solve: () => Promise.reject(new Cancelled()) };
  await expect(assess(specOf(), cancelled)).rejects.toBeInstanceOf(Cancelled);
});
