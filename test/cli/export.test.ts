import { linkSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { HAS_SYMLINKS } from '../support/platform';
import { BLOCKED, FROM_CSV, QUICK, surfaceCsv } from '../support/quick-specs';
import { useFolder } from './support';

const { isoflux, write, path, folder } = useFolder();
const read = (name: string) => readFileSync(path(name), 'utf8');
const good = write('good.isoflux', QUICK);

describe('export', () => {
  it('writes a failing design all the same, and says so', async () => {
    const { status, stdout, stderr } = await isoflux('export', write('blocked.isoflux', BLOCKED), '--out', 'dish.STEP');
    expect([status, stdout]).toEqual([1, 'Wrote dish.STEP\n']);
    expect(stderr).toMatch(/warning: This design does not meet its spec: 1 of 3/);
    expect(read('dish.STEP')).toMatch(/^ISO-10303-21/);
  });

  it('gives a shell the thickness asked for', async () => {
    const { json } = await isoflux('export', good, '--out', 'shell.stl', '--thickness', '0.5cm', '--json');
    expect(json()).toMatchObject({ ok: true, written: 'shell.stl' });
    const stl = readFileSync(path('shell.stl'));
    // Each 50-byte facet has the z of its first corner at byte 20. The vertex is at z = 0, with the metal behind it.
    const heights = Array.from({ length: stl.readUInt32LE(80) }, (_, facet) => stl.readFloatLE(84 + 50 * facet + 20));
    expect(heights.reduce((a, b) => Math.min(a, b))).toBeCloseTo(-5, 1);
  });

  it.each([
    ['a broken spec', [write('broken.isoflux', 'frequency: 8'), '--out', write('kept.svg', 'kept')], /missing-unit/],
    ['a figure that does not apply', [good, '--out', 'kept.svg', '--what', 'vswr'], /needs/],
    ['an unknown format', [good, '--out', 'dish.obj'], /no \.obj export/],
    ['a missing folder', [good, '--out', 'nowhere/dish.stl'], /no such file or folder/],
    [
      'its own input',
      [write('csv.isoflux', FROM_CSV), '--out', write('surface.csv', surfaceCsv(250))],
      /a file that the spec reads/,
    ],
    ['a link to the spec', [good, '--out', 'link.csv'], /the spec itself/],
  ])('changes nothing on the disk, given %s', async (name, args, message) => {
    if (name.includes('link')) (HAS_SYMLINKS ? symlinkSync : linkSync)(path(good), path('link.csv'));
    const contents = () => readdirSync(folder).map((file) => [file, read(file)]);
    const before = contents();
    const { status, stderr } = await isoflux('export', ...args);
    expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
    expect(contents()).toEqual(before);
  });
});

describe('inspect', () => {
  it('says what an exported pattern holds', async () => {
    await isoflux('export', good, '--out', 'feed.ffd', '--what', 'illuminator');
    const [{ json }, { stdout }] = await Promise.all([
      isoflux('inspect', '--json', 'feed.ffd'),
      isoflux('inspect', 'feed.ffd'),
    ]);
    expect(json().patterns).toMatchObject([{ frequency_hz: 8e9, peak_theta_deg: 0, polarization: 'lhcp' }]);
    // A field cos^q that is 10 dB down at 55° has the directivity 2(2q + 1).
    const q = -0.5 / Math.log10(Math.cos((55 * Math.PI) / 180));
    expect(json().patterns[0].directivity_dbi).toBeCloseTo(10 * Math.log10(2 * (2 * q + 1)), 1);
    expect(stdout).toMatch(/polarization +lhcp/);
  });

  it('names the flag that settles an ambiguous table, and takes it', async () => {
    const table = write('bare.txt', Array.from({ length: 10 }, (_, i) => `${10 * i} ${-i} ${3 - 2 * i}\n`).join(''));
    const refused = await isoflux('inspect', '--json', table);
    expect([refused.status, refused.json().diagnostics[0].message]).toEqual([2, expect.stringContaining('--columns')]);
    const { json } = await isoflux(
      'inspect',
      '--json',
      table,
      '--columns',
      'theta,skip,level',
      '--frequencies',
      '8GHz',
    );
    expect(json().patterns).toMatchObject([{ frequency_hz: 8e9, peak_dbi: 3 }]);
  });
});
