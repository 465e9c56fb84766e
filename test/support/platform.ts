import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const IS_WINDOWS = process.platform === 'win32';

function mayLink() {
  const folder = mkdtempSync(join(tmpdir(), 'isoflux-'));
  try {
    symlinkSync(join(folder, 'target'), join(folder, 'link'));
    return true;
  } catch {
    return false;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Windows lets only administrators and Developer Mode make symbolic links. */
export const HAS_SYMLINKS = !IS_WINDOWS || mayLink();
