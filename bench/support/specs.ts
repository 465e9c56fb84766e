import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Result } from '../../server/src/api/types';

export const sample = (name: string): string => readFileSync(`samples/${name}.isoflux`, 'utf8');

/** The first block of a formatted spec that has this name. */
export const blockOf = (text: string, name: string): string =>
  new RegExp(`^${name} [^}]*\\}`, 'm').exec(text)?.[0] ?? '';

/** Runs the built command line, cold, on a file that holds the text. Also gives the text that the file is left with. */
export function command(
  name: string,
  text: string,
  ...flags: string[]
): { output: string; text: string; seconds: number } {
  const folder = mkdtempSync(join(tmpdir(), 'isoflux-'));
  try {
    const path = join(folder, 'bench.isoflux');
    writeFileSync(path, text);
    const started = performance.now();
    const { status, stdout, stderr } = spawnSync(process.execPath, ['dist/cli.js', name, path, ...flags], {
      encoding: 'utf8',
    });
    if (status !== 0 && status !== 1) throw new Error(`isoflux ${name} failed.\n${stdout}${stderr}`);
    return { output: stdout, text: readFileSync(path, 'utf8'), seconds: (performance.now() - started) / 1000 };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** `worst` gives the value of the requirement on a metric. */
export function checked(text: string): { ok: boolean; seconds: number; worst: (metric: string) => string } {
  const { output, seconds } = command('check', text, '--json');
  const { ok, requirements } = JSON.parse(output) as Result;
  const worst = (metric: string): string => {
    const value = requirements.find((requirement) => requirement.metric === metric)?.value;
    return typeof value === 'number' ? value.toFixed(2) : '';
  };
  return { ok, seconds, worst };
}
