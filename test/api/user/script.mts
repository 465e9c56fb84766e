// A user's program. scripts/test-package.mjs compiles and runs it outside the checkout.
import { readFileSync } from 'node:fs';
import { solve, type Progress, type Result } from 'isoflux/api';

function diameterOf(result: Result): number | undefined {
  // @ts-expect-error A spec that was not solved has no illuminator.
  void result.illuminator.kind;
  if (result.method === null) return undefined;
  void result.illuminator.kind;
  // @ts-expect-error An antenna with no reflector has no geometry.
  void result.geometry.kind;
  return result.geometry?.diameter_mm;
}

async function main(): Promise<void> {
  const text = readFileSync('paper.isoflux', 'utf8');
  const solved = await solve(text, { fileName: 'paper.isoflux' });

  // Minutes of work, if it were left to finish.
  const slow = `frequency: 110 GHz; bandwidth: 4 GHz
    illuminator ideal { beamwidth: 110 deg }
    reflector parabolic { distance: 30 cm; diameter: 60 cm }
    solver { method: full_wave }`;
  const controller = new AbortController();
  const onProgress = ({ fraction }: Progress): void => void (fraction > 0 && controller.abort());
  const cancelled = await solve(slow, { signal: controller.signal, onProgress }).catch((error: Error) => error.name);
  console.log(JSON.stringify({ solved, diameter: diameterOf(solved), cancelled }));
}

void main();
