// Each spec of test/formats/awkward describes the antenna of reference.isoflux through a file with a trap in it.
import { resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { useFolder } from './support';

const { isoflux } = useFolder();
const run = async (command, name) => (await isoflux(command, resolve('test/formats/awkward', name), '--json')).json();
const check = (name) => run('check', `${name}.isoflux`);
const near = (value, digits = 1) => expect.closeTo(value, digits);
const saying = (code, severity, message = /./) =>
  expect.objectContaining({ code, severity, message: expect.stringMatching(message) });

const REFERENCE = {
  patterns: [{ peak_gain_dbi: near(8.4), peak_angle_deg: near(62.15), nadir_gain_dbi: near(3.85) }],
  geometry: { diameter_mm: near(605.8) },
};

test.each([
  'reference',
  'phi-readback-feed',
  'xpd',
  'dense-section',
  'offset-one-stray-point',
  'offset-7-spokes',
  'tilt-2deg',
  'centre-hole',
  'cloudcompare',
])('%s is the reference', async (name) => {
  expect(await check(name)).toMatchObject({ ok: true, ...REFERENCE });
});

test('rounded-section, which ends at 302.5 mm, has its pattern', async () => {
  expect(await check('rounded-section')).toMatchObject({ patterns: REFERENCE.patterns });
});

test.each(['phi-readback', 'two-polarisations', 'dbd', 'attenuation', 'elevation', 'minus-999'])(
  '%s does not differ from it',
  async (name) => {
    const [comparison] = (await check(name)).comparisons;
    expect(comparison).toMatchObject({ peak_angle_difference_deg: near(0), rms_difference_db: near(0) });
    expect(comparison.peak_gain_difference_db).toEqual(name === 'attenuation' ? null : near(0));
  },
);

test.each([
  ['minus-999', saying('file-note', 'info', /-999/)],
  ['satenv', saying('compare-frequency', 'warning', /12 GHz/)],
  ['first-row-dropped', saying('file-malformed', 'error', /line 2:/)],
  ['offset-one-stray-point', saying('surface-strays', 'info', /line 723/)],
  ['centre-hole', saying('surface-gap', 'warning', /25 mm/)],
  ['z-flipped', saying('surface-concave', 'warning', /minus_z/)],
])('%s says what it found', async (name, diagnostic) => {
  expect((await check(name)).diagnostics).toContainEqual(diagnostic);
});

test('the fitted axis is given', async () => {
  expect((await check('offset-7-spokes')).surface).toMatchObject({
    points: 281,
    vertex_mm: [412.3, -250.7, 88].map((value) => near(value, 2)),
  });
  expect((await isoflux('solve', resolve('test/formats/awkward/tilt-2deg.isoflux'))).stdout).toContain(
    'the axis 2.00° from z',
  );
});

test('a sample exactly 10 dB down places the rim at 15 cm × tan 55°', async () => {
  expect(await check('exact-10db')).toMatchObject({
    illuminator: { beamwidth_deg: near(110) },
    geometry: { diameter_mm: near(428.4) },
  });
});

test("a file's 2 dB of loss fails the verdict, unless it is set aside", async () => {
  const path = resolve('test/formats/awkward/lossy-feed.isoflux');
  const [lossy, lossless] = await Promise.all(
    [[], ['--set', 'illuminator.loss=none']].map(async (flags) =>
      (await isoflux('check', path, '--json', ...flags)).json(),
    ),
  );
  expect(lossy.requirements).toMatchObject([{ status: 'failed', value: near(6.23) }]);
  expect(lossless.requirements).toMatchObject([{ status: 'met', value: near(lossy.requirements[0].value + 2) }]);
});

describe('inspect', () => {
  test.each([
    ['grasp.grd', { peak_dbi: near(10.12, 2), polarization: 'lhcp' }],
    ['six-parameters.cut', { peak_dbi: near(10.12, 2), polarization: 'lhcp' }],
    ['probe-blocks.txt', { peak_dbi: near(10.12, 2), polarization: 'linear' }],
    ['h-v-columns.csv', { peak_dbi: near(10.12, 2), polarization: 'lhcp' }],
    ['satenv.txt', { frequency_hz: 12e9, peak_dbi: near(7.02, 2), calibrated: true }],
    ['emquest.csv', { peak_dbi: near(7.98, 2), peak_theta_deg: 60 }],
    ['german-unit-columns.csv', { samples: 46, theta_range_deg: [0, 90] }],
    ['stk-symmetric.ant', { peak_dbi: near(5.4, 2), peak_theta_deg: 62 }],
  ])('reads %s', async (name, pattern) => {
    expect((await run('inspect', name)).patterns).toMatchObject([pattern]);
  });

  test('refuses planet.msi by its name', async () => {
    expect((await run('inspect', 'planet.msi')).diagnostics).toEqual([
      saying('file-unknown-format', 'error', /Planet/),
    ]);
  });
});
