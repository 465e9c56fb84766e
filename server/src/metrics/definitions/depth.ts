import { cornersOf, reflectorAsBuilt } from '../../antennas/assemble';
import type { Antenna } from '../../antennas/types';
import { heightAt, radiusOf } from '../../geometry/profile';
import { surveyRadii } from '../../geometry/profile-survey';
import { evenBreaks } from '../../numeric/quadrature';
import { extent } from '../forms/builds';
import { Unknown, type Metric } from '../types';
import { lengthScale } from '../weighings';

function heightsOf(antenna: Antenna, steps?: number): number[] {
  const profile = reflectorAsBuilt(antenna)?.profile;
  if (!profile) return cornersOf(antenna).map(([, z]) => z);
  return (steps ? evenBreaks(0, radiusOf(profile), steps) : surveyRadii(profile)).map((rho) => heightAt(profile, rho));
}

/** Along the axis: the reflector's, or without one the whole antenna's, with any other metal. */
export const depth: Metric = {
  label: 'Depth',
  ignoresParts: true,
  weighing: (spec) => ({ reserve: lengthScale(spec) / 10, scale: lengthScale(spec) }),
  unknownFor: ({ antenna: { reflector, illuminator } }) =>
    reflector || illuminator.outline.length > 0 ? undefined : new Unknown('this antenna has no body in the model.'),
  define: () => extent(({ antenna }, steps) => heightsOf(antenna, steps).map((z) => 1000 * z)),
};
