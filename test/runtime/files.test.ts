import { execFileSync } from 'node:child_process';
import {
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readDataFile, resolveInScope } from '../../server/src/runtime/data-files';
import { writeAtomically } from '../../server/src/runtime/files';
import { LIMITS } from '../../server/src/model/limits';
import { IS_WINDOWS } from '../support/platform';
import { scratchFolder } from '../support/quick-specs';

const onPosix = it.skipIf(IS_WINDOWS);

describe('reading', () => {
  const folder = scratchFolder();
  const at = (name: string) => join(folder, name);

  it('takes a path written on Windows', async () => {
    mkdirSync(at('data'));
    writeFileSync(at('data/a.csv'), 'abc');
    expect(await readDataFile({ folder }, 'data\\a.csv')).toHaveLength(3);
  });

  it('refuses a file over the limit', async () => {
    writeFileSync(at('huge'), '');
    truncateSync(at('huge'), LIMITS.dataFileBytes + 1);
    await expect(readDataFile({ folder }, 'huge')).rejects.toThrow('it is 200.1 MB, over the limit of 200 MB');
  });

  onPosix('refuses a pipe rather than wait on it', async () => {
    execFileSync('mkfifo', [at('pipe')]);
    await expect(readDataFile({ folder }, 'pipe')).rejects.toThrow('not a regular file');
  });

  onPosix('draws the bounds of an untrusted workspace by folders, not by names', () => {
    for (const name of ['work', 'workshop']) mkdirSync(at(name));
    symlinkSync(at('workshop'), at('work/door'));
    symlinkSync(at('work'), at('alias'));
    const scope = { folder: at('work'), confinedTo: [at('work')] };
    for (const path of ['../workshop/a.csv', 'door/not-there-yet.csv', '..']) {
      expect(() => resolveInScope(scope, path), path).toThrow('not trusted');
    }
    expect(resolveInScope(scope, '..dots.csv')).toBe(at('work/..dots.csv'));
    expect(resolveInScope({ folder: at('alias'), confinedTo: [at('alias')] }, 'a.csv')).toBe(at('alias/a.csv'));
    expect(() => resolveInScope({ folder, confinedTo: [] }, 'a.csv')).toThrow('not trusted');
  });
});

describe('writing', () => {
  const folder = scratchFolder();
  const [file, link] = ['file', 'link'].map((name) => join(folder, name));

  onPosix('keeps permissions and links', async () => {
    writeFileSync(file, 'old', { mode: 0o600 });
    symlinkSync(file, link);
    await writeAtomically(link, Buffer.from('new'));
    expect([readFileSync(file, 'utf8'), statSync(file).mode & 0o777, lstatSync(link).isSymbolicLink()]).toEqual([
      'new',
      0o600,
      true,
    ]);
  });

  it('leaves the old file, and nothing else, when it fails halfway', async () => {
    writeFileSync(file, 'old');
    const before = readdirSync(folder);
    function* fillingDisk() {
      yield 'half';
      throw Object.assign(new Error(), { code: 'ENOSPC' });
    }
    await expect(writeAtomically(file, fillingDisk() as never)).rejects.toThrow('the disk is full');
    expect([readFileSync(file, 'utf8'), readdirSync(folder)]).toEqual(['old', before]);
  });
});
