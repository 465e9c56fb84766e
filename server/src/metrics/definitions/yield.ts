import { Unknown, type Metric } from '../types';

/** It is a share of many builds, which assessment/yield.ts judges once the one that is drawn has its verdict. */
export const yieldOfBuilds: Metric = {
  label: 'Yield',
  ignoresParts: true,
  define: ({ tolerances }) =>
    new Unknown(tolerances ? 'the builds are still being tried.' : 'it needs a "tolerances" block.'),
};
