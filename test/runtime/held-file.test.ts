import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { rename } from 'node:fs/promises';
import { join } from 'node:path';
import { beforeEach, expect, it, vi } from 'vitest';
import { writeAtomically } from '../../server/src/runtime/files';
import { scratchFolder } from '../support/quick-specs';

vi.mock('node:fs/promises', { spy: true });
vi.mock('node:timers/promises', () => ({ setTimeout: async () => undefined }));

const folder = scratchFolder();
const file = join(folder, 'dish.step');
const failure = (code: string) => Object.assign(new Error(code), { code });

beforeEach(() => {
  vi.mocked(rename).mockReset();
  writeFileSync(file, 'old');
});

it('replaces a file that another program holds for a moment', async () => {
  vi.mocked(rename).mockRejectedValueOnce(failure('EPERM')).mockRejectedValueOnce(failure('EBUSY'));
  await writeAtomically(file, Buffer.from('new'));
  expect(readFileSync(file, 'utf8')).toBe('new');
});

it('gives up on one that stays held, says why, and leaves it whole', async () => {
  vi.mocked(rename).mockRejectedValue(failure('EPERM'));
  await expect(writeAtomically(file, Buffer.from('new'))).rejects.toThrow('another program may have it open');
  expect([readFileSync(file, 'utf8'), readdirSync(folder)]).toEqual(['old', ['dish.step']]);
});

it('does not wait out other faults', async () => {
  vi.mocked(rename).mockRejectedValue(failure('EROFS'));
  await expect(writeAtomically(file, Buffer.from('new'))).rejects.toThrow('read-only');
  expect(rename).toHaveBeenCalledTimes(1);
});
