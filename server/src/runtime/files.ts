import { randomUUID } from 'node:crypto';
import { constants } from 'node:fs';
import { access, open, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { HostError, systemCode } from './failure';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder. Check the path',
  ENOTDIR: 'a part of the path is not a folder. Check the path',
  EISDIR: 'it is a folder. Name a file',
  EACCES: 'permission is denied. Check the permissions of the file and its folder',
  EPERM: 'permission is denied. Check the permissions of the file and its folder',
  EBUSY: 'another program has it open. Close it there',
  ELOOP: 'its symbolic links lead in a circle',
  ENAMETOOLONG: 'the name is too long',
  ENOSPC: 'the disk is full',
  EROFS: 'the disk is read-only',
  ERR_INVALID_ARG_VALUE: 'that is not a valid path',
};

export function fileError(verb: 'read' | 'write', name: string, error: unknown): HostError {
  const cause = CAUSES[systemCode(error) ?? ''] ?? (error instanceof Error ? error.message : String(error));
  return new HostError(verb === 'read' ? 'unreadable-file' : 'unwritable-file', `Cannot ${verb} "${name}": ${cause}.`);
}

const megabytes = (bytes: number): string => `${Math.ceil(bytes / 1e5) / 10} MB`;

/** Refuses devices, pipes and files over the limit before it reads anything. `name` is the file as messages call it. */
export async function readRegularFile(path: string, limitBytes: number, name: string = path): Promise<Uint8Array> {
  try {
    const stats = await stat(path);
    if (!stats.isFile()) throw new Error(stats.isDirectory() ? CAUSES.EISDIR : 'it is not a regular file');
    if (stats.size > limitBytes) {
      throw new Error(`it is ${megabytes(stats.size)}, over the limit of ${megabytes(limitBytes)}`);
    }
    const file = await open(path);
    return await file.readFile().finally(() => file.close());
  } catch (error) {
    throw fileError('read', name, error);
  }
}

/** How Windows refuses a rename over a file that a virus scanner or a CAD program has open. */
const HELD = ['EPERM', 'EACCES', 'EBUSY'];
const RETRY_PAUSES_MS = [10, 20, 50, 100, 200, 400, 600, 600];

async function renamePatiently(from: string, to: string): Promise<void> {
  for (let tries = 0; ; tries++) {
    try {
      return await rename(from, to);
    } catch (error) {
      if (!HELD.includes(systemCode(error) ?? '')) throw error;
      if (tries === RETRY_PAUSES_MS.length) {
        throw new Error('it cannot be replaced, and another program may have it open. Close it there', {
          cause: error,
        });
      }
      await pause(RETRY_PAUSES_MS[tries]);
    }
  }
}

/** Writes the whole file or changes nothing. An existing file keeps its permissions, and a link to it stays a link. */
export async function writeAtomically(path: string, bytes: Uint8Array): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const temporary = join(dirname(target), `.isoflux-${randomUUID()}.tmp`);
  try {
    const existing = await stat(target).catch(() => undefined);
    if (existing) {
      if (!existing.isFile()) throw new Error(existing.isDirectory() ? CAUSES.EISDIR : 'it is not a regular file');
      await access(target, constants.W_OK);
    }
    const file = await open(temporary, 'wx');
    try {
      await file.writeFile(bytes);
      if (existing) await file.chmod(existing.mode);
      await file.sync();
    } finally {
      await file.close();
    }
    await renamePatiently(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => undefined);
    throw fileError('write', path, error);
  }
}

/** By identity on disk, so that links and letter case do not deceive. */
export async function isSameFile(first: string, second: string): Promise<boolean> {
  const [a, b] = await Promise.all([first, second].map((path) => stat(path, { bigint: true }).catch(() => undefined)));
  return a !== undefined && a.dev === b?.dev && a.ino === b.ino;
}
