import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { describe, expect, it } from 'vitest';
import type * as Api from '../../server/src/api/types';
import { useFolder } from '../cli/support';
import { BLOCKED, FROM_CSV, QUICK, SHAPED, SLOW, surfaceCsv } from '../support/quick-specs';

const api: typeof Api = createRequire(import.meta.url)(resolve('dist/api.js'));
const { folder, write, isoflux } = useFolder();
const codesOf = ({ diagnostics }: Api.Outcome) =>
  diagnostics.filter(({ severity }) => severity === 'error').map(({ code }) => code);

it.each(['solve', 'check'] as const)('%s gives the object of its command', async (name) => {
  const fileName = write('blocked.isoflux', BLOCKED);
  expect(await api[name](BLOCKED, { fileName })).toStrictEqual((await isoflux(name, fileName, '--json')).json());
});

it('answers a faulty spec with its diagnostics, past a byte-order mark and CRLF', async () => {
  const result = await api.check(`\uFEFF${QUICK.replace('8 GHz', '8').replaceAll('\n', '\r\n')}`);
  expect(result).toMatchObject({ ok: false, method: null, diagnostics: [{ code: 'missing-unit', line: 2 }] });
});

it('reads data files from baseDir', async () => {
  write('surface.csv', surfaceCsv(250));
  expect((await api.check(FROM_CSV, { baseDir: folder })).geometry?.diameter_mm).toBeCloseTo(500);
  expect(codesOf(await api.check(FROM_CSV))).toEqual(['file-unreadable']);
});

it('keeps calls apart that run at once', async () => {
  const results = await Promise.all([QUICK, BLOCKED, QUICK].map((text) => api.check(text)));
  expect(results.map(({ ok }) => ok)).toEqual([true, false, true]);
});

it('freezes to a text that gives the same gain', async () => {
  const frozen = await api.freeze(SHAPED);
  const again = await api.check(frozen.text!);
  expect(again.geometry?.kind).toBe('points');
  expect(again.patterns[0]?.peak_gain_dbi).toBeCloseTo(frozen.patterns[0]!.peak_gain_dbi, 2);
  expect(await api.freeze(QUICK)).toMatchObject({ ok: false, text: null });
});

it('exports bytes that it can inspect', async () => {
  const { bytes, patterns } = await api.exportAs(QUICK, 'cut');
  const inspection = await api.inspect(bytes!);
  expect(inspection).toMatchObject({ ok: true, format: 'ticra-cut' });
  expect(inspection.patterns[0].peak_dbi).toBeCloseTo(patterns[0]!.peak_gain_dbi, 1);
  expect(await api.inspect(write('a.cut', bytes!), { baseDir: folder })).toEqual({ ...inspection, file: 'a.cut' });
  expect(codesOf(await api.exportAs(QUICK, 'obj'))).toEqual(['bad-export']);
  expect(codesOf(await api.inspect('absent.cut'))).toEqual(['unreadable-file']);
});

describe('rejects', () => {
  it("with the signal's reason, and solves on afterwards", async () => {
    const controller = new AbortController();
    const onProgress = ({ fraction }: Api.Progress) => fraction > 0 && controller.abort();
    await expect(api.solve(SLOW, { signal: controller.signal, onProgress })).rejects.toMatchObject({
      name: 'AbortError',
    });
    await expect(api.solve(QUICK, { signal: AbortSignal.abort('early') })).rejects.toBe('early');
    expect((await api.solve(QUICK)).ok).toBe(true);
  });

  it('with what the listener throws', async () => {
    const onProgress = () => JSON.parse('{');
    await expect(api.check(QUICK, { onProgress })).rejects.toThrow(SyntaxError);
  });

  it('a call that the types forbid', async () => {
    await expect(api.solve(Buffer.from(QUICK) as never)).rejects.toThrow(/string/);
    await expect(api.solve(QUICK, { method: 'fdtd' as never })).rejects.toThrow(/full_wave/);
  });
});
