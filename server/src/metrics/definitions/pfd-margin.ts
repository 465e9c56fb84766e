import { fluxCaseOf, fluxMargins } from '../link';
import { Unknown, type Metric } from '../types';

export const pfdMargin: Metric = {
  label: 'Flux density margin',
  define(spec) {
    const flux = fluxCaseOf(spec);
    return flux instanceof Unknown ? flux : fluxMargins(flux);
  },
};
