import { radiusOf } from '../geometry/profile';
import { depthOf } from '../geometry/profile-survey';
import { Unknown, type Metric } from './types';

export const diameter: Metric = {
  label: 'Diameter',
  extreme: ({ antenna }) => ({ value: 2000 * radiusOf(antenna.profile) }),
};

export const depth: Metric = {
  label: 'Depth',
  extreme: ({ antenna }) => ({ value: 1000 * depthOf(antenna.profile) }),
};

export const blockage: Metric = {
  label: 'Blockage',
  extreme({ antenna: { illuminator, profile } }) {
    if (illuminator.diameter !== undefined) return { value: (100 * illuminator.diameter) / (2 * radiusOf(profile)) };
    const cure = illuminator.kind === 'dipoles' ? 'a "cavity_diameter"' : 'a "diameter"';
    return new Unknown(`the illuminator's size is not known. Give it ${cure}.`);
  },
};
