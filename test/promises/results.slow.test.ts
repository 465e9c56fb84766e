import { testFixedGeometries, testSearches } from './compare';

testFixedGeometries(['built-reflector', 'failing', 'frozen', 'bare-dipoles', 'built-60cm', 'flat', 'parabolic']);
testSearches({
  compact: { isoflux_gain: 1 },
  'earth-observation': { isoflux_gain: 1 },
  'dipole-horn': { peak_gain: 1 },
  helix: { peak_gain: 1 },
  // With an orbit, both parts of what `shaped` pursues can be read: see `passShare`, for a peak at 59°.
  'ka-band': { peak_gain: 1, isoflux_gain: 59 / 120 },
});
