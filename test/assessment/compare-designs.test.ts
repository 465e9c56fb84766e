import { describe, expect, it } from 'vitest';
import { assess } from '../../server/src/assessment/assess';
import { parseSpec } from '../../server/src/language';
import { testEngine } from '../support/engine';

const specWith = (reflector: string, more = '') => `frequency: 8 GHz
solver { method: huygens }
requirements { peak_gain > 0 dBi }
illuminator ideal { beamwidth: 110 deg }
reflector ${reflector}
${more}`;
const FLAT = 'flat { distance: 5 cm; diameter: 15 cm }';
const solved = (text: string, files = {}) => assess(parseSpec(text).spec!, testEngine(files));
const comparing = (files, fields = '') =>
  solved(specWith(FLAT, `compare "Old" { path: "old/b.isoflux"${fields} }`), files);

describe('compare with another spec', () => {
  it('gives what that spec gives alone, with its data files found beside it', async () => {
    const other = specWith('points { distance: 5 cm; path: "rim.csv" }');
    const points = 'rho_mm,z_mm\n0,0\n30,-3\n60,-8\n90,-15\n';
    const { designs, comparisons } = await comparing({ 'old/b.isoflux': other, 'old/rim.csv': points });
    const alone = await solved(other, { 'rim.csv': points });
    expect([designs!.map(({ label }) => label), comparisons]).toEqual([['Old'], []]);
    expect(designs![0].report).toMatchObject({ requirements: alone.requirements, patterns: alone.patterns });
  });

  it('does not follow the other’s comparisons, so two specs may name each other', async () => {
    const { designs } = await comparing({ 'old/b.isoflux': specWith(FLAT, 'compare "Me" { path: "b.isoflux" }') });
    expect(designs![0].report.designs).toBeUndefined();
  });

  it('reads a spec saved as UTF-16', async () => {
    const { designs } = await comparing({ 'old/b.isoflux': Buffer.from(`\ufeff${specWith(FLAT)}`, 'utf16le') });
    expect(designs![0].report.ok).toBe(true);
  });

  it.each([
    [specWith('flat { distance: 5 GHz; diameter: 15 cm }'), '', 'compare-unsolved', /^old\/b.isoflux, line 5: /],
    [specWith('points { distance: 5 cm; path: "no.csv" }'), '', 'compare-unsolved', /line 5: .*old\/no.csv/],
    ['', '', 'compare-unsolved', /line 1: /],
    [undefined, '', 'file-unreadable', /no file/],
    [specWith(FLAT), '; level_unit: dbi', 'file-unsuitable', /Leave only `path`/],
  ])('puts what is wrong with it on the path: %#', async (text, fields, code, message) => {
    await expect(comparing({ 'old/b.isoflux': text }, fields)).rejects.toMatchObject({
      finding: { code, at: 'compare[0].path', message: expect.stringMatching(message) },
    });
  });
});
