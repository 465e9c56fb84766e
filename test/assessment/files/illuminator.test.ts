import { describe, expect, test } from 'vitest';
import { illuminatorOf } from '../../../server/src/assessment/solve';
import { axialRatioDb, cutAt, fieldAt, radiatedPower } from '../../../server/src/fields/far-field';
import { assess } from '../../../server/src/assessment/assess';
import { wavelength } from '../../../server/src/model/units';
import { multiply, phase, polar } from '../../../server/src/numeric/complex';
import { cutFile, decibels, DIRECTIVITY_DBI, feed, ffdFile, ffsFile, GRID, range, shape } from '../../formats/feed';
import { fileSpec, gainDbi, illuminatorFrom, specOf } from '../../formats/support';
import { testEngine } from '../../support/engine';

const RAD = Math.PI / 180;
const BAND = 'frequency: 8 GHz; bandwidth: 400 MHz';
const codes = ({ findings }) => findings.filter(({ severity }) => severity === 'warning').map(({ code }) => code);
const message = ({ findings }, code) => findings.find((finding) => finding.code === code)?.message;
const fieldOf = async (illuminator, frequency = 8e9) => (await illuminator.solve(frequency)).field;
const levels = (header, levelAt, last = 180) =>
  [header, ...range(0, last, 5).map((theta) => `${theta},${decibels(levelAt(theta))}`)].join('\n');

describe('a circular feed', () => {
  test('is one harmonic with all the power, and raises nothing', async () => {
    const illuminator = await illuminatorFrom(ffdFile(feed('lhcp')), 'diameter: 44 mm');
    const field = await fieldOf(illuminator);
    expect(illuminator).toMatchObject({ kind: 'file', hand: 'lhcp', findings: [], crossPolarUnknown: undefined });
    expect(illuminator.diameter).toBeCloseTo(0.044, 9);
    expect(field.harmonics.map(({ order }) => order)).toEqual([1]);
    expect(radiatedPower(field)).toBeCloseTo(1, 6);
    // cos^16(θ/2) = 0.1
    expect(illuminator.tenDbAngle).toBeCloseTo(2 * Math.acos(0.1 ** (1 / 16)), 4);
  });

  test('far from the origin of its file is referred to its phase centre', async () => {
    const illuminator = await illuminatorFrom(ffdFile(feed('lhcp', { offset: -3 })));
    const field = await fieldOf(illuminator);
    expect(illuminator.phaseCenter).toBeCloseTo(-3 * wavelength(8e9), 5);
    for (const theta of [22.5, 62.5]) {
      expect(phase(fieldAt(cutAt(field, 0), theta * RAD).lhcp)).toBeCloseTo(0, 2);
      expect(gainDbi(field, 'lhcp', theta)).toBeCloseTo(20 * Math.log10(shape(theta)), 2);
    }
  });

  test('keeps the defocus of a phase centre that the spec gives', async () => {
    const cut = cutAt(await fieldOf(await illuminatorFrom(ffdFile(feed('lhcp')), 'phase_center: 5 mm')), 0);
    const turn = phase(fieldAt(cut, 60 * RAD).lhcp) - phase(fieldAt(cut, 0).lhcp);
    expect(turn).toBeCloseTo((2 * Math.PI * 0.005 * (1 - Math.cos(60 * RAD))) / wavelength(8e9), 4);
  });

  test('of the other hand says so, and radiates it', async () => {
    const illuminator = await illuminatorFrom(ffdFile(feed('rhcp')), 'polarization: lhcp');
    expect([illuminator.hand, codes(illuminator)]).toEqual(['rhcp', ['file-wrong-hand']]);
  });
});

describe('a linear feed', () => {
  const content = ffdFile(feed('linear'));

  test('has half its power in each hand, with a warning', async () => {
    const illuminator = await illuminatorFrom(content);
    const field = await fieldOf(illuminator);
    expect(codes(illuminator)).toEqual(['file-linear']);
    expect(gainDbi(field, 'lhcp', 0)).toBeCloseTo(DIRECTIVITY_DBI - 10 * Math.log10(2), 2);
    expect(axialRatioDb(fieldAt(cutAt(field, 0.3), 0.5))).toBeGreaterThan(60);
  });

  test.each(['lhcp', 'rhcp'])('in quadrature is %s', async (hand) => {
    const illuminator = await illuminatorFrom(content, `excitation: quadrature; polarization: ${hand}`);
    const field = await fieldOf(illuminator);
    expect([illuminator.hand, illuminator.findings]).toEqual([hand, []]);
    expect(gainDbi(field, hand, 0)).toBeCloseTo(DIRECTIVITY_DBI, 2);
    expect(axialRatioDb(fieldAt(cutAt(field, 0.3), 0.5))).toBeCloseTo(0, 3);
  });
});

describe('what is not symmetric', () => {
  const rippled = (waves) =>
    feed('lhcp', { taper: (theta, phi) => shape(theta) * (1 + Math.sin(theta * RAD) * Math.cos(waves * phi * RAD)) });
  const fine = { ...GRID, phis: range(0, 350, 10) };
  // ∫ cos^16(θ/2) sin³θ dθ / ∫ cos^16(θ/2) sin θ dθ = 36/110, and the mean of cos² halves it.
  const ripple = 18 / 110;

  test('is kept, so that the gain varies with azimuth as in the file', async () => {
    const illuminator = await illuminatorFrom(ffdFile(rippled(3), fine));
    const field = await fieldOf(illuminator);
    expect(gainDbi(field, 'lhcp', 30, 0) - gainDbi(field, 'lhcp', 30, 60)).toBeCloseTo(20 * Math.log10(1.5 / 0.5), 2);
    expect(message(illuminator, 'file-asymmetric')).toContain(`${((100 * ripple) / (1 + ripple)).toFixed(1)} %`);
  });

  test('is counted as lost where it is too fine to keep', async () => {
    const field = await fieldOf(await illuminatorFrom(ffdFile(rippled(9), fine)));
    expect(radiatedPower(field)).toBeCloseTo(1 / (1 + ripple), 3);
  });

  test('a beam that points elsewhere is reported with its angle', async () => {
    const squint = feed('lhcp', {
      taper: (theta, phi) =>
        Math.exp(
          4 *
            (Math.cos(theta * RAD) * Math.cos(30 * RAD) +
              Math.sin(theta * RAD) * Math.sin(30 * RAD) * Math.cos(phi * RAD) -
              1),
        ),
    });
    expect(message(await illuminatorFrom(ffdFile(squint)), 'file-off-axis')).toMatch(/peaks 30° off/);
  });
});

describe('across a band', () => {
  const delayed = (source, turn) => (theta, phi) => ({
    spherical: source(theta, phi).spherical.map((value) => multiply(value, polar(1, turn))),
  });

  test('patterns are blended about their own phase centres, whatever phase they share', async () => {
    const at = (frequency, z) => feed('lhcp', { offset: z / wavelength(frequency) });
    const illuminator = await illuminatorFrom(
      ffsFile({ 7.5e9: at(7.5e9, 0.1), 8.5e9: delayed(at(8.5e9, 0.11), 3) }),
      '',
      BAND,
    );
    expect(illuminator.findings).toEqual([]);
    expect(illuminator.phaseCenter).toBeCloseTo(0.105, 5);
    expect(gainDbi(await fieldOf(illuminator, 8.1e9), 'lhcp', 50)).toBeCloseTo(20 * Math.log10(shape(50)), 2);
  });

  test('a beam that narrows lies between its neighbours', async () => {
    const narrow = feed('lhcp', { taper: (theta) => Math.sqrt(11) * Math.cos((theta * RAD) / 2) ** 10 });
    const illuminator = await illuminatorFrom(ffsFile({ 7.5e9: feed('lhcp'), 8.5e9: narrow }), '', BAND);
    // Halfway between cos^8 and cos^10 is cos^9, whose directivity is 10.
    expect(gainDbi(await fieldOf(illuminator), 'lhcp', 0)).toBeCloseTo(10, 1);
  });

  test('a file that does not reach over it is reported', async () => {
    expect(message(await illuminatorFrom(ffdFile(feed()), '', BAND), 'file-band')).toMatch(
      /7\.8 GHz to 8\.2 GHz.*only.* 8 GHz/,
    );
  });

  test('sets without frequencies ask for them', async () => {
    const content = cutFile(feed()).repeat(2);
    await expect(illuminatorFrom(content, '', BAND)).rejects.toThrow(/frequencies/);
    expect((await illuminatorFrom(content, 'frequencies: [7.8 GHz, 8.2 GHz]', BAND)).findings).toEqual([]);
  });
});

describe('a file that holds less', () => {
  test('levels alone leave the axial ratio unknown', async () => {
    const illuminator = await illuminatorFrom(
      levels('theta,dB', (theta) => shape(theta) ** 2 / 1e4),
      'polarization: rhcp',
    );
    expect(codes(illuminator)).toEqual(['file-no-phase']);
    expect(illuminator).toMatchObject({ hand: 'rhcp', phaseCenter: undefined, crossPolarUnknown: expect.any(String) });
    expect(gainDbi(await fieldOf(illuminator), 'rhcp', 0)).toBeCloseTo(DIRECTIVITY_DBI, 2);
  });

  test('the gain of one hand is not scaled up by the power of the other', async () => {
    const illuminator = await illuminatorFrom(levels('theta,LHCP (dBi)', (theta) => 0.8 * shape(theta) ** 2));
    expect(radiatedPower(await fieldOf(illuminator))).toBeCloseTo(0.8, 3);
    expect(message(illuminator, 'file-level')).toMatch(/80 %/);
  });

  test('one plane gives the beam, but no axial ratio', async () => {
    const illuminator = await illuminatorFrom(cutFile(feed('elliptical'), { thetas: range(-180, 180, 5), phis: [30] }));
    expect(illuminator.crossPolarUnknown).toMatch(/one plane/);
    expect(gainDbi(await fieldOf(illuminator), 'lhcp', 0, 77)).toBeCloseTo(DIRECTIVITY_DBI + 10 * Math.log10(0.98), 2);
  });

  test('part of the sphere keeps the gain that the file states', async () => {
    const illuminator = await illuminatorFrom(ffdFile(feed(), { ...GRID, thetas: range(0, 45, 1) }));
    expect(message(illuminator, 'file-coverage')).toMatch(/ends 45°/);
    expect(Math.abs(gainDbi(await fieldOf(illuminator), 'lhcp', 0) - DIRECTIVITY_DBI)).toBeLessThan(0.05);
  });
});

describe('errors are placed at the path', () => {
  test.each([
    ['file-unreadable', undefined, '', /no file/],
    ['file-malformed', 'theta,dB\n0,0\n10,x\n20,-3\n30,-9', '', /^feed, line 3: "x" is not a number/],
    ['file-unsuitable', ffdFile(feed(), { ...GRID, thetas: range(30, 150, 5) }), '', /start on its axis/],
    ['file-unsuitable', ffdFile(feed()), 'excitation: quadrature', /LHCP already/],
  ])('%s (%#)', async (code, content, fields, text) => {
    const finding = { code, at: 'illuminator.path', message: expect.stringMatching(text) };
    await expect(illuminatorFrom(content, fields)).rejects.toMatchObject({ finding });
  });
});

test('a file is parsed once for each content', async () => {
  const files = { feed: ffdFile(feed()) };
  const engine = testEngine(files);
  const first = await illuminatorOf(fileSpec(), engine);
  expect(await illuminatorOf(fileSpec(), engine)).toBe(first);
  files.feed = ffdFile(feed('rhcp'));
  expect((await illuminatorOf(fileSpec(), engine)).hand).toBe('rhcp');
});

describe('through a reflector', () => {
  const judged = async (content) => {
    const spec = specOf(`frequency: 8 GHz
      solver { method: physical_optics }
      requirements { axial_ratio <= 3 dB }
      illuminator file { path: "feed" }
      reflector parabolic { distance: 15 cm; diameter: 40 cm }`);
    return assess(spec, testEngine({ feed: content }));
  };

  test('a linear feed loses 3 dB and fails the axial ratio, and an elliptical one keeps its own', async () => {
    const [circular, linear, elliptical] = await Promise.all(
      ['lhcp', 'linear', 'elliptical'].map((name) => judged(ffdFile(feed(name)))),
    );
    expect(circular.patterns[0].peakGainDbi - linear.patterns[0].peakGainDbi).toBeCloseTo(10 * Math.log10(2), 2);
    expect([circular, linear].map(({ requirements }) => requirements[0].status)).toEqual(['met', 'failed']);
    expect(elliptical.requirements[0].value).toBeCloseTo(20 * Math.log10(0.8 / 0.6), 2);
  });

  test('levels alone never meet an axial ratio', async () => {
    const report = await judged(levels('theta,dBi', (theta) => shape(theta) ** 2));
    expect(report).toMatchObject({ ok: false, requirements: [{ status: 'unchecked' }] });
  });
});
