import { testFixedGeometries, testSearches } from './compare';

testFixedGeometries(['built-reflector', 'failing', 'frozen', 'bare-dipoles', 'built-60cm', 'flat', 'parabolic']);
testSearches({
  compact: { isoflux_gain: 1 },
  'earth-observation': { isoflux_gain: 1 },
  'dipole-horn': { peak_gain: 1 },
  // With an orbit, both parts of what `shaped` pursues can be read: see `passShare`. For the helix the two trade almost
  // evenly, so neither holds by itself.
  'helix-in-orbit': { peak_gain: 1, isoflux_gain: 60 / 120 },
  'ka-band': { peak_gain: 1, isoflux_gain: 59 / 120 },
});
