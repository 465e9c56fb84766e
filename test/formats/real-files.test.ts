/** Files from other people's programs. They are not ours to ship, so ISOFLUX_PATTERNS and ISOFLUX_FIELD_FILES name their folders. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { inspectPatternFile } from '../../server/src/formats/inspect';
import { readPatternFile } from '../../server/src/formats/read-pattern';
import { gainDbi, illuminatorFrom } from './support';

const named = process.env.ISOFLUX_PATTERNS;
const folder = named === 'none' ? undefined : named;
const read = (name) => readFileSync(join(folder!, name));
const manifest = folder
  ? Papa.parse(read('MANIFEST.tsv').toString(), { delimiter: '\t', header: true, skipEmptyLines: true }).data
  : [];
const numbersAfter = (facts, label) =>
  new RegExp(`${label} \\[?([-\\d., ]+)`).exec(facts)?.[1].trim().split(/[, ]+/).map(Number);

test.runIf(process.env.ISOFLUX_REQUIRE_TOOLS === '1')('the real files are not left out by oversight', () => {
  expect(named, 'ISOFLUX_PATTERNS must name their folder, or be "none"').toBeTruthy();
});

describe.skipIf(!folder)('the files of ISOFLUX_PATTERNS', () => {
  test('have a manifest', () => {
    expect(manifest.length).toBeGreaterThan(0);
  });

  test.each(manifest)('$file has the level, direction and hand of the manifest', ({ file, computed_facts: facts }) => {
    const { patterns } = inspectPatternFile(read(file));
    const [first] = patterns;
    const [, level, unit, theta] = /(-?[\d.]+) (dBi|dB|V)(?: \([^)]*\))? at (?:theta )?(-?[\d.]+)/.exec(facts)!;
    expect(Math.abs(first.peak_dbi - (unit === 'V' ? 20 * Math.log10(+level) : +level))).toBeLessThan(0.1);
    expect(first.calibrated).toBe(unit === 'dBi');
    expect(first.peak_theta_deg).toBe(+theta);
    const phi = /at theta \S+ phi (-?[\d.]+)/.exec(facts)?.[1];
    if (phi && +theta !== 0) expect(first.peak_phi_deg).toBeCloseTo(+phi, 2);
    expect(first.polarization).toBe(/; (linear|RHCP|LHCP),/.exec(facts)?.[1].toLowerCase() ?? 'unknown');

    const directivity = numbersAfter(facts, 'directivity by integration');
    if (directivity) expect(Math.abs(first.directivity_dbi - directivity[0])).toBeLessThan(0.1);
    const peaks = numbersAfter(facts, 'peaks per (?:set|frequency)');
    if (peaks) expect(patterns.map(({ peak_dbi }) => peak_dbi)).toEqual(peaks.map((peak) => expect.closeTo(peak, 1)));
    const hertz =
      numbersAfter(facts, 'GHz')?.map((value) => value * 1e9) ??
      numbersAfter(facts, 'MHz')?.map((value) => value * 1e6);
    expect(patterns.map(({ frequency_hz }) => frequency_hz)).toEqual(
      hertz?.map((value) => expect.closeTo(value, 0)) ?? patterns.map(() => null),
    );
  });

  test.each(['FF_spherical_lin_pos180', 'FF_spherical_circ_sym360', 'test_sph_dirLin'])(
    'the waveguide of %s is the illuminator of its .ffs',
    async (name) => {
      const [source, exported] = await Promise.all(
        ['ffs/CircWG_origin.ffs', `cst_txt/${name}.txt`].map((file) =>
          illuminatorFrom(read(file), 'excitation: quadrature; loss: none', 'frequency: 1 GHz'),
        ),
      );
      // The text exports have four significant digits, and state no loss.
      expect(exported.phaseCenter).toBeCloseTo(source.phaseCenter, 4);
      expect(exported.hand).toBe(source.hand);
      const [expected, actual] = [(await source.solve(1e9)).field, (await exported.solve(1e9)).field];
      for (let theta = 0; theta <= 120; theta += 4) {
        expect(gainDbi(actual, 'lhcp', theta, 25)).toBeCloseTo(gainDbi(expected, 'lhcp', theta, 25), 2);
        if (theta >= 40)
          expect(gainDbi(actual, 'rhcp', theta, 25)).toBeCloseTo(gainDbi(expected, 'rhcp', theta, 25), 1);
      }
    },
  );
});

const fieldFolder = process.env.ISOFLUX_FIELD_FILES;
const readField = (name) => readFileSync(join(fieldFolder!, name));

describe.skipIf(!fieldFolder)('the files of ISOFLUX_FIELD_FILES', () => {
  // The grid is of dildevilliers/MEMACS, and the pattern of ansys/pystk. The levels are their first rows.
  test.each([
    [
      'FFfeedRH_CP.grd',
      { frequency_hz: 1e9, peak_dbi: expect.closeTo(11.1, 2), polarization: 'rhcp', samples: 73 * 37 },
    ],
    ['SymmetricAntenna.ant', { peak_dbi: expect.closeTo(41.04, 2), samples: 27 }],
  ])('%s has its level on the axis', (name, expected) => {
    expect(inspectPatternFile(readField(name)).patterns).toMatchObject([{ peak_theta_deg: 0, ...expected }]);
  });

  // Both are of simonp0420/TicraUtilities.jl.
  test.skipIf(!folder)('spherical waves equal their cuts to 0.01 dB, within 25 dB of the peak', () => {
    const [waves] = readPatternFile(readField('center_element_rhcp_excited_q.sph')).patterns;
    const [cuts] = readPatternFile(read('cut/center_element_rhcp_excited.cut')).patterns;
    const places = new Map([...waves.theta].map((theta, index) => [`${theta} ${waves.phi[index]}`, index]));
    const floor = Math.max(...cuts.power) / 10 ** 2.5;
    const worst = { levelDb: 0, field: 0 };
    cuts.power.forEach((power, row) => {
      const own = places.get(`${cuts.theta[row]} ${cuts.phi[row]}`);
      if (power > floor) worst.levelDb = Math.max(worst.levelDb, Math.abs(10 * Math.log10(waves.power[own] / power)));
      for (const hand of ['rhcp', 'lhcp']) {
        const [a, b] = [waves.field[hand], cuts.field[hand]];
        worst.field = Math.max(worst.field, Math.hypot(a.re[own] - b.re[row], a.im[own] - b.im[row]));
      }
    });
    expect(worst.levelDb).toBeLessThan(0.01);
    // Phase and hand too: the peak's field is 3.6.
    expect(worst.field).toBeLessThan(1e-3);
  });
});
