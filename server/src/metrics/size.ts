import { radiusOf } from '../geometry/profile';
import { depthOf } from '../geometry/profile-survey';
import { NO_REFLECTOR, Unknown, type Metric } from './types';

export const diameter: Metric = {
  label: 'Diameter',
  extreme: ({ antenna: { reflector } }) => (reflector ? { value: 2000 * radiusOf(reflector.profile) } : NO_REFLECTOR),
};

export const depth: Metric = {
  label: 'Depth',
  extreme: ({ antenna: { reflector } }) => (reflector ? { value: 1000 * depthOf(reflector.profile) } : NO_REFLECTOR),
};

export const blockage: Metric = {
  label: 'Blockage',
  extreme({ antenna: { illuminator, reflector } }) {
    if (!reflector) return NO_REFLECTOR;
    const { profile } = reflector;
    if (illuminator.diameter !== undefined) return { value: (100 * illuminator.diameter) / (2 * radiusOf(profile)) };
    return new Unknown(`the illuminator's size is not known. Give it a "${illuminator.diameterField}".`);
  },
};
