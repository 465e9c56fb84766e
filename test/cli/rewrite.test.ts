import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { QUICK, SHAPED } from '../support/quick-specs';
import { useFolder } from './support';

const { isoflux, write, path } = useFolder();
const read = (name: string) => readFileSync(path(name));
const TIDY = `// Señal\n${QUICK}`;
const untidy = (text: string) => text.replace('  distance: 24 cm', 'distance=24cm');
const crlf = (text: string) => text.replaceAll('\n', '\r\n');
const SAVED_AS = {
  'utf-8': (text: string) => Buffer.from(text),
  'utf-8-bom-crlf': (text: string) => Buffer.from(`\ufeff${crlf(text)}`),
  'utf-16-crlf': (text: string) => Buffer.from(`\ufeff${crlf(text)}`, 'utf16le'),
  'windows-1252': (text: string) => Buffer.from(text, 'latin1'),
};

describe('format', () => {
  it("keeps each file's encoding and line ends, and with --check changes nothing", async () => {
    const names = Object.entries(SAVED_AS).map(([name, save]) => write(name, save(untidy(TIDY))));
    const checked = await isoflux('format', '--check', '--json', write('tidy', TIDY), ...names);
    expect([checked.status, ...checked.json().map(({ changed }) => changed)]).toEqual([
      1,
      false,
      true,
      true,
      true,
      true,
    ]);
    expect(names.map(read)).toEqual(Object.values(SAVED_AS).map((save) => save(untidy(TIDY))));

    expect((await isoflux('format', ...names)).status).toBe(0);
    expect(names.map(read)).toEqual(Object.values(SAVED_AS).map((save) => save(TIDY)));
  });

  it('leaves a file with bad syntax alone, and goes on to the next', async () => {
    const unclosed = untidy(TIDY).replace('}', '');
    const { status, stderr } = await isoflux('format', write('unclosed', unclosed), write('next', untidy(TIDY)));
    expect([status, String(read('unclosed')), String(read('next'))]).toEqual([2, unclosed, TIDY]);
    expect(stderr).toMatch(/^unclosed:\d+:\d+: error/);
  });
});

describe('freeze', () => {
  it('rewrites only the reflector, in the same encoding, and the pattern stays', async () => {
    const name = write('shaped.isoflux', SAVED_AS['utf-16-crlf'](SHAPED));
    const before = (await isoflux('freeze', '--json', name)).json();
    const frozen = read(name).toString('utf16le');
    expect(frozen.replace(/reflector points \{[^}]*\}/, '')).toBe(
      `\ufeff${crlf(SHAPED.replace(/reflector shaped \{[^}]*\}/, ''))}`,
    );
    expect(frozen).not.toMatch(/[^\r]\n/);

    const after = (await isoflux('check', '--json', name)).json();
    expect([before.written, before.geometry.kind, after.geometry.kind]).toEqual([name, 'shaped', 'points']);
    expect(after.patterns[0].peak_gain_dbi).toBeCloseTo(before.patterns[0].peak_gain_dbi, 2);
  });

  it('refuses a reflector that no search made', async () => {
    const { status, stderr } = await isoflux('freeze', write('parabolic.isoflux', QUICK));
    expect([status, String(read('parabolic.isoflux'))]).toEqual([2, QUICK]);
    expect(stderr).toContain('[nothing-to-freeze]');
  });
});
