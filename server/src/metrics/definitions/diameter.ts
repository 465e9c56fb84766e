import { cornersOf, reflectorAsBuilt } from '../../antennas/assemble';
import { radiusOf } from '../../geometry/profile';
import { ofBuild } from '../forms/builds';
import { Unknown, type Metric } from '../types';
import { lengthScale } from '../weighings';

/** The reflector's, or without one the whole antenna's, with any other metal. */
export const diameter: Metric = {
  label: 'Diameter',
  ignoresParts: true,
  settledBy: 'rimRadius',
  weighing: (spec) => ({ reserve: 0, scale: lengthScale(spec) }),
  define: () =>
    ofBuild(({ antenna }) => {
      const reflector = reflectorAsBuilt(antenna);
      if (reflector) return 1000 * (2 * radiusOf(reflector.profile));
      const { diameter, diameterField } = antenna.illuminator;
      if (diameter === undefined) return new Unknown(`the antenna's size is not known. Give it a "${diameterField}".`);
      return 2000 * Math.max(...cornersOf(antenna).map(([rho]) => rho));
    }),
};
