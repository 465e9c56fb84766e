import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { QUICK, SHAPED } from '../support/quick-specs';
import { useFolder } from './support';

const { isoflux, write, path } = useFolder();
const quick = write('quick.isoflux', QUICK);

describe('--set', () => {
  it('checks the spec with other values, and points at the lines of the file', async () => {
    const result = await isoflux('check', quick, '--json', '--set', 'feed.diameter=70mm', '--set', 'bandwidth=0MHz');
    // 70 mm in 500 mm.
    expect([result.status, result.json().requirements[2]]).toMatchObject([
      1,
      { value: expect.closeTo(14, 6), line: 7 },
    ]);
    expect(readFileSync(path(quick), 'utf8')).toBe(QUICK);
  });

  it.each([
    ['solve'],
    ['freeze'],
    ['table'],
    ['export', '--out', 'a.stl'],
    ['sweep', '--vary', 'frequency=1GHz..2GHz'],
  ])('is taken by %s, which refuses an unknown place', async (...command) => {
    const result = await isoflux(...command, quick, '--json', '--set', 'reflector.distanse=1m');
    expect([result.status, ...result.json().diagnostics]).toMatchObject([2, { code: 'bad-usage' }]);
  });

  it('is written by freeze, since the frozen design is for those values', async () => {
    const name = write('set.isoflux', SHAPED);
    await isoflux('freeze', name, '--set', 'feed.taper=12 dB');
    expect(readFileSync(path(name), 'utf8')).toMatch(/\n {2}taper: 12 dB\n[^]*reflector points/);
  });
});

describe('sweep', () => {
  // The blockage is the diameter in 500 mm, and its limit is 10 %.
  const DIAMETERS = ['--vary', 'illuminator.diameter=37.5mm..57.5mm', '--steps', '5'];

  it('says where every requirement is met', async () => {
    const { status, stdout } = await isoflux('sweep', quick, ...DIAMETERS);
    expect(status).toBe(0);
    expect(stdout).toMatch(/^✗ +52.5 mm .* ✗ −0.5\s%/m);
    expect(stdout).toContain('Every requirement is met from 37.5 mm to 47.5 mm.');
  });

  it('gives a grid as CSV, the last value fastest', async () => {
    const vary = ['--vary', 'feed.diameter=60mm..70mm', '--vary', 'reflector.diameter=40cm..50cm', '--steps', '2,3'];
    const { status, stdout } = await isoflux('sweep', quick, '--csv', ...vary);
    const { data } = Papa.parse(stdout.trimEnd(), { header: true, dynamicTyping: true });
    const grid = [60, 70].flatMap((feed) =>
      [40, 45, 50].map((dish) => [feed, dish, expect.closeTo((10 * feed) / dish, 4)]),
    );
    const columns = ['feed.diameter (mm)', 'reflector.diameter (cm)', 'blockage value (%)'];
    expect([status, data.map((row) => columns.map((name) => row[name]))]).toEqual([1, grid]);
  });

  it('keeps a row that cannot be solved, and says why', async () => {
    const result = await isoflux('sweep', quick, '--json', '--vary', 'feed.diameter=0mm..40mm', '--steps', '2');
    expect(result.json().rows).toMatchObject([
      { values: { 'feed.diameter': 0 }, ok: false, requirements: [], diagnostics: [{ code: 'out-of-range' }] },
      { values: { 'feed.diameter': 40 }, ok: true },
    ]);
  });

  it('designs each row with --redesign, which alone can vary what the search takes in', async () => {
    const name = write('shaped.isoflux', SHAPED);
    const vary = ['--json', '--vary', 'reflector.target_peak=40deg..50deg', '--steps', '2'];
    expect((await isoflux('sweep', name, ...vary)).json().diagnostics[0].message).toContain('Redesign');
    const { rows } = (await isoflux('sweep', name, ...vary, '--redesign')).json();
    const alone = await isoflux('check', name, '--json', '--set', 'reflector.target_peak=50deg');
    expect(rows[1].requirements).toEqual(alone.json().requirements);
  });

  it('holds the metal still while the frequency is swept, unless it is redesigned', async () => {
    const name = write('scaled.isoflux', QUICK.replace('50 cm', '13 wavelength'));
    const blockages = async (...flags) => {
      const result = await isoflux(
        'sweep',
        name,
        '--json',
        '--vary',
        'frequency=8GHz..10GHz',
        '--steps',
        '2',
        ...flags,
      );
      return result.json().rows.map(({ requirements }) => requirements[2].value);
    };
    const [[first, held], [, scaled]] = await Promise.all([blockages(), blockages('--redesign')]);
    expect([held / first, scaled / first]).toEqual([1, expect.closeTo(10 / 8, 4)]);
  });

  it.each([
    [['--steps', '1'], /whole number from 2/],
    [['--steps', '1001'], /limit is 1000/],
    [['--vary', 'feed.diameter=1cm..2cm'], /varied twice/],
  ])('refuses %j', async (flags, message) => {
    const { status, stderr } = await isoflux('sweep', quick, ...DIAMETERS, ...flags);
    expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  });
});
