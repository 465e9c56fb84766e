import { testFixedGeometries, testSearches } from './compare';

testFixedGeometries(['every-metric', 'dipoles-in-horn', 'helix-in-cavity', 'gaussian-by-optics', 'by-huygens']);
testSearches({ paper: { peak_gain: 1 } });
