import { reflectorAsBuilt } from '../../antennas/assemble';
import { radiusOf } from '../../geometry/profile';
import { ofBuild } from '../forms/builds';
import { NO_REFLECTOR, Unknown, type Metric } from '../types';

export const blockage: Metric = {
  label: 'Blockage',
  ignoresParts: true,
  settledBy: 'rimRadius',
  weighing: () => ({ reserve: 0 }),
  define: () =>
    ofBuild(({ antenna }) => {
      const [{ illuminator }, reflector] = [antenna, reflectorAsBuilt(antenna)];
      if (!reflector) return NO_REFLECTOR;
      if (illuminator.diameter !== undefined) return (100 * illuminator.diameter) / (2 * radiusOf(reflector.profile));
      return new Unknown(`the illuminator's size is not known. Give it a "${illuminator.diameterField}".`);
    }),
};
