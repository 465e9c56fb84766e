import Mocha from 'mocha';
import { PATIENCE_MS } from './until';

export function createMocha(pattern = ''): Mocha {
  return new Mocha({ timeout: 3 * PATIENCE_MS, slow: PATIENCE_MS, grep: new RegExp(pattern), failZero: true });
}

export async function runMocha(mocha: Mocha): Promise<void> {
  const failures = await new Promise<number>((resolve) => mocha.run(resolve));
  if (failures > 0) throw new Error(`${failures} of the editor tests failed.`);
}
