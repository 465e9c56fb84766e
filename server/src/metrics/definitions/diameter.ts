import { radiusOf } from '../../geometry/profile';
import { ofBuild } from '../forms/builds';
import { Unknown, type Metric } from '../types';
import { lengthScale } from '../weighings';

/** The reflector's, or without one the whole antenna's. */
export const diameter: Metric = {
  label: 'Diameter',
  ignoresParts: true,
  settledBy: 'rimRadius',
  weighing: (spec) => ({ reserve: 0, scale: lengthScale(spec) }),
  define: () =>
    ofBuild(({ antenna: { reflector, illuminator } }) => {
      const across = reflector ? 2 * radiusOf(reflector.profile) : illuminator.diameter;
      return across === undefined
        ? new Unknown(`the antenna's size is not known. Give it a "diameter".`)
        : 1000 * across;
    }),
};
