import { everywhere, inRadians } from '../forms/cones';
import { Unknown, type Metric } from '../types';

export const gain: Metric = {
  label: 'Gain',
  define: (_, { anglesDeg }) =>
    anglesDeg ? everywhere({ angles: inRadians(anglesDeg) }) : new Unknown('it needs an angle, as in "gain(40 deg)".'),
};
