import { testFixedGeometries, testSearches } from './compare';

testFixedGeometries(['built-reflector', 'failing', 'frozen', 'bare-dipoles', 'built-60cm', 'flat', 'parabolic']);
testSearches({
  compact: 'isoflux_gain',
  'earth-observation': 'isoflux_gain',
  'dipole-horn': 'peak_gain',
  helix: 'peak_gain',
  'ka-band': 'peak_gain',
});
