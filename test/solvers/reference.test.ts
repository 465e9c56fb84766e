import { expect, it } from 'vitest';
import { gapsToReference, REFERENCE_CASES } from '../support/reference-gaps';

/** The horn's reference is itself good to only about 0.1 dB. */
const toleranceDb = (name, method) => (name === 'dipoles-in-horn' ? 0.25 : method === 'full_wave' ? 0.1 : 0.05);

it.each(REFERENCE_CASES)('%s by %s matches test/reference', async (name, method) => {
  const gaps = await gapsToReference(name, method);
  expect(gaps.length).toBeGreaterThan(5);
  expect(Math.max(...gaps)).toBeLessThan(toleranceDb(name, method));
});
