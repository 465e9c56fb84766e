/** Every pattern here has a closed form, which gives the expected values. */
import { range } from 'd3-array';
import { describe, expect, it } from 'vitest';
import { ORBIT, reportOf } from './support';

const cos = (degrees) => Math.cos((degrees * Math.PI) / 180);
const sin = (degrees) => Math.sin((degrees * Math.PI) / 180);
const cone = (theta) => 4 - 9 * cos(1.5 * theta) ** 2 - Math.max(0, theta - 70) / 3;

function table(header, row, { thetas = range(0, 181, 2), phis = [0], frequencies = [8] } = {}) {
  const rows = frequencies.flatMap((f) => phis.flatMap((phi) => thetas.map((theta) => row(theta, phi, f).join())));
  return [header, ...rows].join('\n');
}

const bothHands = (rhcp, grid = undefined) =>
  table(
    'frequency_ghz,phi_deg,theta_deg,rhcp_dbi,lhcp_dbi',
    (t, p, f) => [f, p, t, rhcp(t, p, f), rhcp(t, p, f) - 20],
    grid,
  );

const judged = (file, requirements, { band = 'frequency: 8 GHz', fields = '', more = '' } = {}) =>
  reportOf(`${band}\n${ORBIT}\nantenna file { path: "a.csv"; ${fields} }\nrequirements { ${requirements} }\n${more}`, {
    'a.csv': file,
  });
const valuesOf = async (...inputs) => (await judged(...inputs)).requirements.map(({ value }) => value);
const near = (value, digits = 2) => expect.closeTo(value, digits);

describe('an antenna from a file', () => {
  it('has the gain of the file, whatever that adds up to', async () => {
    for (const offset of [-3, 0, 3]) {
      const report = await judged(
        bothHands((theta) => cone(theta) + offset),
        'peak_gain > 0 dBi; nadir_gain > -9 dBi; xpd(coverage) > 15 dB',
      );
      expect(report.requirements.map(({ value }) => value)).toEqual([near(4 + offset), near(offset - 5), near(20)]);
      expect(report.findings.some(({ code }) => code === 'file-level')).toBe(offset > 0);
      expect([report.asGiven, report.gainErrorDb, report.geometry]).toEqual([true, undefined, undefined]);
    }
  });

  it('has the axial ratio of its two levels, which needs no phase', async () => {
    expect(await valuesOf(bothHands(cone), 'axial_ratio(coverage) < 3 dB')).toEqual([near(20 * Math.log10(1.1 / 0.9))]);
  });

  it.each([
    ['even', range(0, 360, 10)],
    ['uneven', [0, 40, 80, 100, 180, 220, 260, 280]],
  ])('keeps a hole at one of its %s azimuths', async (_, phis) => {
    const holed = (theta, phi) => cone(theta) - (phi === 80 ? 8 * sin(theta) ** 2 : 0);
    const [worst] = await valuesOf(bothHands(holed, { phis }), 'gain(60 deg) > 0 dBi');
    // The curve through the samples may dip a little lower between them.
    expect(worst - holed(60, 80)).toSatisfy((gap) => gap < 0.01 && gap > -0.5);
  });

  it('judges the worse side of a cut through nadir', async () => {
    const leaning = (theta) => cone(Math.abs(theta)) + sin(theta);
    const file = bothHands(leaning, { thetas: range(-180, 181, 2) });
    expect(await valuesOf(file, 'gain(60 deg) > 0 dBi; gain(60 deg) < 9 dBi')).toEqual([
      near(leaning(-60)),
      near(leaning(60)),
    ]);
  });

  it('keeps the high orders of an array, from its complex field', async () => {
    // Two right-hand elements, 1.5 wavelengths apart along x.
    const amplitude = (theta, phi) => (1 + cos(theta)) * (1.2 + cos(270 * sin(theta) * cos(phi))) * 0.3;
    const file = table(
      'theta_deg,phi_deg,e_theta_re,e_theta_im,e_phi_re,e_phi_im',
      (t, p) => [t, p, ...[cos(p), -sin(p), -sin(p), -cos(p)].map((part) => (part * amplitude(t, p)) / Math.SQRT2)],
      { phis: range(0, 360, 10) },
    );
    const fields = 'columns: [theta, phi, e_theta_re, e_theta_im, e_phi_re, e_phi_im]; loss: none';
    const [least, most, hand] = await valuesOf(file, 'gain(60 deg) > 0 dBi; gain(60 deg) < 9 dBi; polarization: rhcp', {
      fields,
    });
    expect([most - least, hand]).toEqual([near(20 * Math.log10(2.2 / 0.2), 1), 'rhcp']);
  });

  it('is judged at every frequency that the file has in the band', async () => {
    const file = bothHands((theta, _, f) => cone(theta) - (f === 8.03 ? 2 : 0), { frequencies: [7.9, 8, 8.03, 8.1] });
    const [{ value, frequencyHz }] = (await judged(file, 'peak_gain > 3 dBi', { band: 'band: 7.9 GHz .. 8.1 GHz' }))
      .requirements;
    expect(value).toBeLessThan(2.001);
    expect(frequencyHz / 1e9).toBeCloseTo(8.03, 1);
  });

  it('leans with a tilt', async () => {
    const values = await valuesOf(bothHands(cone), 'gain(40 deg) > 0 dBi; gain(40 deg) < 9 dBi', {
      more: 'as_built { tilt: 3 deg }',
    });
    expect(values).toEqual([near(cone(37), 1), near(cone(43), 1)]);
  });
});

describe('what the file does not cover is unchecked:', () => {
  const ALL =
    'nadir_gain > -9 dBi; gain(50 deg) > 0 dBi; isoflux_gain > -9 dBi; peak_angle > 9 deg; xpd(9 deg) > 9 dB; polarization: rhcp';
  const upTo = (last) => bothHands(cone, { thetas: range(0, last + 1, 2) });
  const oneColumn = (name) => table(`theta_deg,${name}`, (theta) => [theta, cone(theta)]);
  const band = 'band: 7.9 GHz .. 8.1 GHz';

  it.each([
    ['nothing, of the forward half', upTo(90), {}, '++++++', /^$/],
    ['the peak, of the coverage alone', upTo(64), {}, '+++?+?', /covers 0° to 64°/],
    ['the edge of coverage', upTo(60), {}, '++??+?', /0° to 62.6°/],
    ['the edge, once it is tilted', upTo(64), { more: 'as_built { tilt: 3 deg }' }, '++??+?', /0° to 65.6°/],
    ['nadir', bothHands(cone, { thetas: range(20, 181, 2) }), {}, '?+????', /covers 20° to 180°/],
    [
      'a gap in the angles',
      bothHands(cone, { thetas: [...range(0, 41, 2), ...range(60, 181, 2)] }),
      {},
      '+???+?',
      /and 60°/,
    ],
    ['the other azimuths', bothHands(cone, { phis: range(0, 91, 15) }), {}, '+?????', /some of the azimuths/],
    ['the rest of the band', bothHands(cone), { band }, '??????', /cover only 8 GHz/],
    [
      'a wide step in frequency',
      bothHands(cone, { frequencies: [7, 9] }),
      { band },
      '??????',
      /between 7 GHz and 9 GHz/,
    ],
    ['the other hand', oneColumn('rhcp_dbi'), {}, '++++??', /both hands/],
    ['the wanted hand', oneColumn('lhcp_dbi'), {}, '??????', /no RHCP/],
    ['the hand of a bare level', oneColumn('gain_dbi'), {}, '++++??', /both hands/],
    ['the gain of relative levels', oneColumn('level'), { fields: 'level_unit: db' }, '???+??', /level_unit: dbi/],
    [
      'what other metal makes of levels',
      bothHands(cone),
      { more: 'metal { unit: mm; outline: [[0, -20], [50, -20]] }' },
      '??????',
      /phases/,
    ],
  ])('%s', async (_, file, options, expected, reason) => {
    const { requirements } = await judged(file, ALL, options);
    expect(requirements.map(({ status }) => ({ met: '+', failed: '-', unchecked: '?' })[status]).join('')).toBe(
      expected,
    );
    expect(requirements.find(({ status }) => status === 'unchecked')?.message ?? '').toMatch(reason);
  });

  it('its size and its match', async () => {
    const values = await valuesOf(bothHands(cone), 'diameter < 1 m; depth < 1 m; return_loss > 9 dB', {
      fields: 'diameter: 9 cm',
    });
    expect(values).toEqual([near(90), null, null]);
  });
});
