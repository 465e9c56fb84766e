import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect } from 'vitest';
import { scratchFolder } from '../support/quick-specs';

export const CLI = resolve('dist/cli.js');

/** A folder to write files in and to run the built command line from. */
export function useFolder() {
  const folder = scratchFolder();
  const path = (name: string) => join(folder, name);

  function write(name: string, content: string | Uint8Array) {
    writeFileSync(path(name), content);
    return name;
  }

  async function run(program: string, args: string[]) {
    const child = spawn(program, args, { cwd: folder, env: { ...process.env, FORCE_COLOR: '0', TERM: 'xterm' } });
    const [stdout, stderr, [status]] = await Promise.all([
      text(child.stdout),
      text(child.stderr),
      once(child, 'close'),
    ]);
    expect(stdout + stderr).not.toMatch(/^\s+at .*:\d+|\bNaN\b|\bundefined\b/m);
    return { stdout, stderr, status, json: () => JSON.parse(stdout) };
  }

  const isoflux = (...args: string[]) => run(process.execPath, [CLI, ...args]);
  return { folder, path, write, run, isoflux };
}
