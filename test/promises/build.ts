/** Runs a built checkout, this one or a release, as a user's script would. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';

export const RELEASED = resolve('test/promises/released');
export const SPECS = join(RELEASED, 'specs');

export const readJson = (...path: string[]) => JSON.parse(readFileSync(join(...path), 'utf8'));

export async function isoflux(checkout: string, cwd: string, ...args: string[]) {
  const child = spawn(process.execPath, [resolve(checkout, 'dist/cli.js'), ...args], { cwd });
  const [stdout, [status]] = await Promise.all([text(child.stdout), once(child, 'close'), text(child.stderr)]);
  return { stdout, status: status as number };
}

export async function inCopyOfSpecs<Result>(work: (folder: string) => Promise<Result>) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'isoflux-promises-')));
  cpSync(SPECS, folder, { recursive: true });
  return work(folder).finally(() => rmSync(folder, { recursive: true, force: true }));
}

/** Every field of some JSON with its type, such as `patterns[].theta_deg[]: number`. */
export function fieldsOf(value: unknown, path = ''): string[] {
  if (Array.isArray(value)) return [...new Set([`${path}: list`, ...value.flatMap((it) => fieldsOf(it, `${path}[]`))])];
  if (value === null || typeof value !== 'object') return [`${path}: ${value === null ? 'null' : typeof value}`];
  return Object.entries(value).flatMap(([name, field]) => fieldsOf(field, path ? `${path}.${name}` : name));
}

export const missingFrom = (now: string[], released: string[]) => released.filter((fact) => !now.includes(fact));
