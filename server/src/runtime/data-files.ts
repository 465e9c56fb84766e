/** The files that a spec refers to, and which of them may be touched. */
import { realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { LIMITS } from '../model/limits';
import { systemCode } from './failure';
import { fileError, readRegularFile } from './files';

export interface FileScope {
  /** The spec's folder; absent for a spec that is not a file. */
  folder?: string;
  /** In an untrusted workspace, its folders: nothing outside them is touched. */
  confinedTo?: string[];
}

/** The absolute form of a path as a spec gives it. Throws if it is out of bounds, as written or through a link. */
export function resolveInScope({ folder, confinedTo }: FileScope, written: string): string {
  // A spec written on Windows should work anywhere.
  const portable = written.replaceAll('\\', '/');
  if (folder === undefined && !isAbsolute(portable)) {
    const cause = 'this spec is not a file on disk, so there is no folder to start from. Save it, or give a full path';
    throw fileError('read', written, cause);
  }
  const path = resolve(folder ?? '', portable);
  if (confinedTo && !isConfined(path, confinedTo)) {
    const cause = 'it lies outside the workspace, which is not trusted. Trust the workspace, or copy the file into it';
    throw fileError('read', written, cause);
  }
  return path;
}

export async function readDataFile(scope: FileScope, written: string): Promise<Uint8Array> {
  return readRegularFile(resolveInScope(scope, written), LIMITS.dataFileBytes, written);
}

/** Changes whenever one of the files does, or comes into or goes out of reach. */
export function stampDataFiles(paths: string[], scope: FileScope): string {
  const stamps = paths.map((written) => {
    try {
      const { ino, size, mtimeMs, ctimeMs } = statSync(resolveInScope(scope, written));
      return [ino, size, mtimeMs, ctimeMs];
    } catch (error) {
      return systemCode(error);
    }
  });
  return JSON.stringify(stamps);
}

function isConfined(path: string, roots: string[]): boolean {
  // The written path is judged first: on Windows, merely looking at a network path sends credentials to its server.
  if (!roots.some((root) => contains(root, path))) return false;
  const realPath = nearestRealPath(path);
  return roots.some((root) => contains(nearestRealPath(root), realPath));
}

/** Of the path or, if it does not exist, of its nearest folder that does. */
function nearestRealPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : nearestRealPath(dirname(path));
  }
}

function contains(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}
