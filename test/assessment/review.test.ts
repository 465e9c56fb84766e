import { describe, expect, test } from 'vitest';
import { assess } from '../../server/src/assessment/assess';
import { reviewSpec } from '../../server/src/assessment/review';
import { effectiveRequirements } from '../../server/src/metrics/built-in-limits';
import { testEngine } from '../support/engine';
import { edited, ORBIT, requiring, specOf, textOf } from './support';

const review = (...parts: string[]) => reviewSpec(specOf(...parts));
const briefly = (...parts: string[]) => review(...parts).map(({ severity, code, at }) => `${severity} ${code} ${at}`);

const shaped = (peak: string) => `reflector shaped { distance: 15 cm; target_peak: ${peak} }`;
const flat = (diameter: string, distance = '15 cm') =>
  `reflector flat { distance: ${distance}; diameter: ${diameter} }`;
const block = (kind: string, fields: Record<string, string>) =>
  `illuminator ${kind} { ${Object.entries(fields)
    .map(([name, value]) => `${name}: ${value}`)
    .join('; ')} }`;
const helix = (changes = {}) =>
  block('helix', { turns: '6', helix_diameter: '12 mm', cavity_diameter: '28 mm', cavity_depth: '10 mm', ...changes });
const dipoles = (changes = {}) =>
  block('dipoles', { height: '9 mm', cavity_diameter: '28 mm', cavity_depth: '20 mm', ...changes });
const RIGHT_HANDED = 'illuminator ideal { beamwidth: 110 deg; polarization: rhcp }';
const LINK = `link {
  power: 5 W; losses: 3 dB; data_rate: 150 Mbps; occupied_bandwidth: 100 MHz; station_g_over_t: 30 dB/K; required_eb_n0: 6 dB
}`;

test.each([
  ['warning wrong-hand illuminator.polarization', [RIGHT_HANDED, requiring('polarization: rhcp')]],
  ['warning target-peak-range reflector.target_peak', [shaped('29 deg')]],
  ['warning target-peak-range reflector.target_peak', [shaped('71 deg')]],
  ['warning target-peak-beyond-limb reflector.target_peak', [shaped('65 deg'), ORBIT]],
  ['warning helix-not-axial illuminator.helix_diameter', [helix({ helix_diameter: '8.9 mm' })]],
  ['warning helix-not-axial illuminator.helix_diameter', [helix({ helix_diameter: '15.5 mm' }), 'bandwidth: 1 GHz']],
  ['warning helix-wire-thick illuminator.wire_diameter', [helix({ wire_diameter: '2.5 mm' })]],
  ['error helix-turns-touch illuminator.pitch_angle', [helix({ pitch_angle: '2 deg', wire_diameter: '1.5 mm' })]],
  ['error helix-touches-cavity illuminator.lead', [helix({ lead: '0.2 mm' })]],
  ['error helix-touches-cavity illuminator.cavity_diameter', [helix({ cavity_diameter: '12.5 mm' })]],
  ['warning helix-near-wall illuminator.cavity_diameter', [helix({ cavity_diameter: '13.5 mm' })]],
  [
    'error cavity-folds-back illuminator.mouth_diameter',
    [dipoles({ cavity_depth: '0 mm', mouth_diameter: '20 mm', flare_length: '0 mm' })],
  ],
  ['error dipoles-touch-cavity illuminator.height', [dipoles({ height: '0.5 mm' })]],
  ['error dipoles-touch-cavity illuminator.cavity_diameter', [dipoles({ cavity_diameter: '2 mm' })]],
  ['warning dipoles-outside-cavity illuminator.height', [dipoles({ height: '25 mm' })]],
  ['warning cavity-cut-off illuminator.cavity_diameter', [dipoles({ cavity_diameter: '20 mm' })]],
  ['error illuminator-too-large illuminator', [dipoles({ cavity_diameter: '280 cm' })]],
  ['error band-too-wide bandwidth', ['bandwidth: 8.1 GHz']],
  ['error too-many-frequencies bandwidth', ['bandwidth: 4 GHz', flat('3 m', '1 m')]],
  ['error reflector-too-large reflector.diameter', [flat('60 m')]],
  ['error reflector-too-large reflector.diameter', [flat('10 m'), 'solver { method: full_wave }']],
  ['error reflector-too-small reflector', ['frequency: 80 MHz', flat('60 cm')]],
])('%s', (finding, parts) => {
  expect(briefly(...parts)).toEqual([finding]);
});

test.each([
  ['a right-handed illuminator with no required hand', [RIGHT_HANDED]],
  ['a peak at either end of the range', [shaped('70 deg')]],
  ['a peak just inside the limb', [shaped('64 deg'), ORBIT]],
  ["the paper's helix", [helix(), 'bandwidth: 200 MHz']],
  ['dipoles over a bare plate', [dipoles({ cavity_depth: '0 mm' })]],
  ['an isoflux gain just under the limit', [requiring('isoflux_gain >= 10.97 dBi'), ORBIT]],
  ['an isotropic floor', [requiring('gain(0 deg .. 180 deg) >= 0 dBi')]],
  ['any gain at one angle', [requiring('gain(10 deg) >= 35 dBi')]],
  ['limits that meet', [requiring('peak_gain >= 7 dBi', 'peak_gain <= 7 dBi')]],
  ['limits on different angles', [requiring('gain(0 deg .. 60 deg) >= 0 dBi', 'gain(70 deg .. 90 deg) <= -5 dBi')]],
])('nothing is said of %s', (_, parts) => {
  expect(review(...parts)).toEqual([]);
});

test.each([
  [[RIGHT_HANDED, requiring('polarization: rhcp')]],
  [[shaped('65 deg'), ORBIT]],
  [[helix({ helix_diameter: '8 mm' })]],
])('a remedy cures its own finding (%#)', (parts) => {
  const [{ remedies }] = review(...parts);
  expect(review(edited(textOf(...parts), remedies![0].edits))).toEqual([]);
});

describe('requirements that need more power than is radiated', () => {
  test('an isoflux gain over the limit', () => {
    expect(review(requiring('isoflux_gain >= 12 dBi'), ORBIT)).toMatchObject([
      {
        code: 'requirement-impossible',
        at: 'requirements[0]',
        message: expect.stringMatching(/impossible.*10\.98 dBi/),
      },
    ]);
  });

  test('a floor over a cone, which holds a quarter of the sphere', () => {
    // 7 dBi is 5.012, and 10 log 4 is 6.02.
    expect(review(requiring('gain(0 deg .. 60 deg) >= 7 dBi'))[0].message).toMatch(/125\.3 %.*6\.02 dBi/);
  });

  test('a link that needs more than the limit', () => {
    // The worked example has 3.381 dB of margin at 6 dBi and 8.25 GHz, and the limit is 4.984 dB higher.
    expect(
      review('frequency: 8.2 GHz; bandwidth: 100 MHz', requiring('link_margin >= 9 dB'), ORBIT, LINK)[0].message,
    ).toMatch(/8\.37 dB/);
  });

  test('two floors that are each possible alone', () => {
    const both = requiring('gain(0 deg .. 60 deg) >= 5 dBi', 'mask >= [[60 deg, 1 dBi], [90 deg, 1 dBi]]');
    expect(review(both)).toMatchObject([
      { at: 'requirements[0]', message: expect.stringMatching(/together with "mask.*110\.5 %/) },
    ]);
  });
});

test.each([
  ['polarization: rhcp', 'polarization: lhcp'],
  ['peak_angle: 60 deg ± 5 deg', 'peak_angle < 50 deg'],
  ['peak_gain > 7 dBi', 'peak_gain <= 7 dBi'],
  ['gain(50 deg .. 60 deg) >= 6 dBi', 'peak_gain <= 5 dBi'],
  ['nadir_gain >= 0 dBi', 'mask <= [[0 deg, -1 dBi], [60 deg, 9 dBi]]'],
  ['isoflux_gain >= 6 dBi', 'gain(62 deg .. 90 deg) <= 0 dBi'],
  ['link_margin >= 3 dB', 'pfd_margin >= 25 dB'],
])('"%s" contradicts "%s"', (...lines) => {
  expect(briefly('frequency: 8.2 GHz; bandwidth: 100 MHz', requiring(...lines), ORBIT, LINK)).toEqual([
    'warning requirements-contradict requirements[1]',
  ]);
});

test('an error stops the assessment before any solving', async () => {
  const engine = testEngine();
  await expect(assess(specOf(helix({ lead: '0.2 mm' })), engine)).rejects.toMatchObject({
    finding: { code: 'helix-touches-cavity' },
  });
  expect(engine.jobs).toEqual([]);
});

test('built-in limits yield to written ones, and the isoflux ones spare a flat reflector', () => {
  const inForce = (...parts: string[]) => effectiveRequirements(specOf(...parts)).map(({ text }) => text);
  expect(inForce(requiring('nadir_delta <= 20 dB'))).toEqual([
    'nadir_delta <= 20 dB',
    'blockage <= 10 %',
    'axial_ratio <= 3 dB',
    'peak_gain > 5 dBi',
  ]);
  expect(inForce(flat('60 cm'))).toEqual(['blockage <= 10 %', 'axial_ratio <= 3 dB']);
});
