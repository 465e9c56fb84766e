import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Runs another solver from an input file to an output file, and returns that file's text. */
export function runPeer(
  debianPackages: string,
  input: string,
  command: (inputFile: string, outputFile: string) => string[],
): string {
  const folder = mkdtempSync(join(tmpdir(), 'isoflux-'));
  try {
    const [inputFile, outputFile] = ['in', 'out'].map((name) => join(folder, name));
    writeFileSync(inputFile, input);
    const [program, ...flags] = command(inputFile, outputFile);
    const { status, stderr, error } = spawnSync(program, flags, { encoding: 'utf8' });
    if (status !== 0) {
      throw new Error(`${program} failed. It needs: apt-get install ${debianPackages}\n${error?.message ?? stderr}`);
    }
    return readFileSync(outputFile, 'utf8');
  } finally {
    rmSync(folder, { recursive: true });
  }
}
