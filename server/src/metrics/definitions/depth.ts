import type { Antenna } from '../../antennas/types';
import { heightAt, radiusOf } from '../../geometry/profile';
import { surveyRadii } from '../../geometry/profile-survey';
import { evenBreaks } from '../../numeric/quadrature';
import { extent } from '../forms/builds';
import { Unknown, type Metric } from '../types';
import { lengthScale } from '../weighings';

function heightsOf({ reflector, illuminator }: Antenna, steps?: number): number[] {
  if (!reflector) return [...illuminator.outline.map(([, z]) => z), ...illuminator.wire.map(([, , z]) => z)];
  const { profile } = reflector;
  return (steps ? evenBreaks(0, radiusOf(profile), steps) : surveyRadii(profile)).map((rho) => heightAt(profile, rho));
}

/** Along the axis: the reflector's, or without one the whole antenna's. */
export const depth: Metric = {
  label: 'Depth',
  ignoresParts: true,
  weighing: (spec) => ({ reserve: lengthScale(spec) / 10, scale: lengthScale(spec) }),
  unknownFor: ({ antenna }) =>
    heightsOf(antenna, 1).length === 0 ? new Unknown('this antenna has no metal in the model.') : undefined,
  define: () => extent(({ antenna }, steps) => heightsOf(antenna, steps).map((z) => 1000 * z)),
};
