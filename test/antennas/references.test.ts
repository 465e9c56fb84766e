import { expect, it } from 'vitest';
import { DUAL_MODE_HORNS, dualModeHorn, gapsOfAntenna } from '../support/antenna-references';

it.each(['choke-rings', 'biconical'])('%s matches test/reference, in gain and in VSWR', async (name) => {
  const { gainsDb, vswr } = await gapsOfAntenna(name);
  expect(gainsDb.length).toBeGreaterThan(20);
  expect(Math.max(...gainsDb)).toBeLessThan(0.15);
  expect(vswr).toBeLessThan(0.05);
});

it('quadrifilar matches test/reference, which is itself good to about 0.3 dB', async () => {
  const { gainsDb } = await gapsOfAntenna('quadrifilar');
  expect(gainsDb.length).toBeGreaterThan(15);
  expect(Math.max(...gainsDb)).toBeLessThan(0.5);
});

it.each(DUAL_MODE_HORNS)("a dual-mode horn $aperture wavelengths across has HFSS's gain and beam", async (theirs) => {
  const ours = await dualModeHorn(theirs.aperture, theirs.flare);
  expect(Math.abs(ours.gainDbi - theirs.gainDbi)).toBeLessThan(0.3);
  expect(Math.abs(ours.widthDeg - theirs.widthDeg)).toBeLessThan(3);
});
