// The hot loops, in AssemblyScript. They allocate nothing: server/src/numeric/kernels.ts lays out the memory.
// A complex number is one v128, its real part in lane 0.
export { backSubstitute, eliminateRows, forwardSubstitute } from './factor';
export { fillRow } from './fill';
export { fourierSum } from './fourier';
export { addColumn, fillMotionRow } from './motion';
export { pullOnRings, radiateRings, tabulateRings } from './optics';
export { addPotentials } from './points';
export { ringGreen, useAzimuthRules } from './ring-green';
export { ringSums } from './ring-sums';
export { powerOfRows, sumRows } from './rows';
export { fitSeries, sumSeries } from './series';

export function heapBase(): usize {
  return __heap_base;
}
