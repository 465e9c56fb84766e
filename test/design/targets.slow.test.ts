// What the full-wave search is to reach. The limits are the project's goals, set from separate searches by SLSQP.
import { describe, expect, test } from 'vitest';
import { ORBIT, readProjectFile, reportOf, requiring } from '../assessment/support';
import { HORN, SMALL_DISH } from '../supports/support';

const LONG = 900_000;
const valueOf = ({ requirements }, metric) => requirements.find((verdict) => verdict.metric === metric).value;

test('with the horn and its distance free, 60 cm reaches 8.4 dBi', { timeout: LONG }, async () => {
  const text = readProjectFile('samples/high-gain.isoflux')
    .replace(/^support[^}]*\}/m, '')
    .replace(/axial_ratio.*/, '');
  expect(valueOf(await reportOf(text), 'isoflux_gain')).toBeGreaterThan(8.4);
});

test('20 cm of choke rings reach 4.5 dBi', { timeout: LONG }, async () => {
  const text = readProjectFile('samples/cubesat-choke-rings.isoflux');
  const report = await reportOf(text.replace('diameter: 10 cm', 'diameter: 20 cm').replace('3 dBi', '4.5 dBi'));
  expect(report.ok).toBe(true);
});

test('the six-turn helix meets every requirement with its pitch and cup left free', { timeout: LONG }, async () => {
  expect((await reportOf(readProjectFile('test/design/free-helix.isoflux'))).ok).toBe(true);
});

test('with an axial tolerance, a 20 cm reflector keeps 4.2 dBi at both ends of it', async () => {
  const mission = ['frequency: 8212.5 MHz\nbandwidth: 375 MHz', 'orbit { altitude: 600 km; min_elevation: 5 deg }'];
  const antenna = [HORN, 'reflector optimized { distance: 5 cm; diameter: 20 cm }', 'tolerances { axial: 1 mm }'];
  for (const shift of [-1, 1]) {
    const built = `as_built { shift_z: ${shift} mm }`;
    const report = await reportOf(...mission, ...antenna, requiring('isoflux_gain >= 4.2 dBi'), built);
    expect(report.requirements[0].status).toBe('met');
  }
});

test('a wider range gives no clearly worse design', async () => {
  const text = readProjectFile('samples/s-band-quadrifilar.isoflux');
  const wider = text.replace('1 .. 4', '0.5 .. 6').replace('12 mm .. 40 mm', '10 mm .. 50 mm');
  const [gain, widerGain] = [await reportOf(text), await reportOf(wider)].map((one) => valueOf(one, 'isoflux_gain'));
  expect(widerGain).toBeGreaterThan(gain - 0.2);
});

describe('a strut whose foot is free', async () => {
  const on = (foot: string) => [
    HORN,
    SMALL_DISH,
    ORBIT,
    `support struts { count: 3; diameter: 2 mm; foot_radius: ${foot} }`,
  ];
  const gainOn = async (foot: string) => (await reportOf(...on(foot))).coverage!.achievedDbi;
  const found = await reportOf(...on('free(98 mm .. 108 mm)'));

  test('ends no lower than the best of a sweep', async () => {
    const swept = await Promise.all([98, 100, 102, 104, 106, 108].map((foot) => gainOn(`${foot} mm`)));
    expect(Math.max(...swept) - Math.min(...swept)).toBeGreaterThan(1);
    expect(found.coverage!.achievedDbi).toBeGreaterThan(Math.max(...swept) - 0.05);
  });

  test('ends in the same place every time', async () => {
    expect((await reportOf(...on('free(98 mm .. 108 mm)'))).free).toEqual(found.free);
  });
});
