import { anglesOf } from '../coverage';
import { everywhere } from '../forms/cones';
import { Unknown, type Metric } from '../types';

export const gain: Metric = {
  label: 'Gain',
  define(spec, qualifiers) {
    const angles = anglesOf(spec, qualifiers);
    return angles ? everywhere({ angles }) : new Unknown('it needs an angle, as in "gain(40 deg)".');
  },
};
