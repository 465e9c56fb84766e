import { bodyOf } from '../../antennas/illuminators';
import { isSearched, reflectorKind, writtenDiameter } from '../../antennas/reflectors/kinds';
import type { Remedy } from '../../model/finding';
import { just, onReflector, setting, type Idea, type ReflectorFailure } from './types';

/** Room to spare. A search at the new size settles on a slightly different shape, so the second try leaves more. */
const ALLOWANCES = [1.02, 1.07];
export const LARGER = [1.1, 1.3, 1.6, 2];

/** The whole antenna scaled about the vertex, for the kinds whose shape follows from the distance. */
function scaledBy({ spec, reflector, geometry }: ReflectorFailure, factor: number): Remedy[] {
  const scaling = reflectorKind(reflector).scaling?.(reflector);
  if (!scaling) return [];
  if (scaling.onlyAt) {
    return [setting('Take the table for a distance of', 'reflector.distance', scaling.onlyAt[factor > 1 ? 1 : 0])];
  }
  const side = factor > 1 ? 'above' : 'below';
  const scaled = (millimetres: number): string => just(side, factor * millimetres, 'mm');
  const distance = setting('Set the distance to', 'reflector.distance', scaled(geometry.distanceMm));
  distance.edits.push(...scaling.lengths.map(({ at, metres }) => ({ set: at, value: scaled(1000 * metres) })));
  for (const [index, { footRadius = 0 }] of (spec.supports ?? []).entries()) {
    const isOffTheRim = 2000 * footRadius > factor * geometry.diameterMm;
    if (isOffTheRim)
      distance.edits.push({
        set: `support[${index}].foot_radius`,
        value: just('below', 990 * factor * footRadius, 'mm'),
      });
  }
  if (writtenDiameter(reflector) === undefined) return [distance];
  const diameter = setting(`${distance.title} and the diameter to`, 'reflector.diameter', scaled(geometry.diameterMm));
  return [{ ...diameter, edits: [...distance.edits, ...diameter.edits] }];
}

const scaledToReach = (failure: ReflectorFailure, factor: number): Remedy[] =>
  ALLOWANCES.flatMap((allowance) => scaledBy(failure, factor > 1 ? factor * allowance : factor / allowance));

export const largerAntenna = onReflector((failure) => LARGER.flatMap((factor) => scaledBy(failure, factor)));

export const resize = onReflector((failure) => scaledToReach(failure, failure.limit / failure.value));

export const narrowerIlluminator = onReflector(({ spec: { illuminator }, geometry, limit }) => {
  const widestMm = ((limit / 100) * geometry.diameterMm) / ALLOWANCES[0];
  const widest = just('below', widestMm, 'mm');
  if (!bodyOf(illuminator)) return [setting('Narrow the illuminator to', 'illuminator.diameter', widest)];
  const cavity = 'cavity' in illuminator ? illuminator.cavity : undefined;
  if (!cavity) return [];
  const fields = [
    ...(1000 * cavity.diameter > widestMm ? ['illuminator.cavity_diameter'] : []),
    ...(cavity.mouthDiameter !== cavity.diameter ? ['illuminator.mouth_diameter'] : []),
  ];
  return [{ title: `Narrow the cavity to ${widest}`, edits: fields.map((set) => ({ set, value: widest })) }];
});

export const widerReflector = onReflector((failure) => scaledToReach(failure, failure.value / failure.limit));

/** Where the distance may be free, and so is left alone. A searched shape suits itself to the new rim. */
export const largerDiameter = onReflector(({ spec, reflector, geometry }) =>
  spec.free && isSearched(reflector) && writtenDiameter(reflector) !== undefined
    ? LARGER.map((factor) =>
        setting('Set the diameter to', 'reflector.diameter', just('above', factor * geometry.diameterMm, 'mm')),
      )
    : [],
);

/** A count of grooves that is written grows with the disc, so that their pitch stays. */
export const largerChokeRings: Idea = ({ spec: { illuminator } }) => {
  if (!('wall' in illuminator)) return [];
  const { diameter, rings } = illuminator;
  return LARGER.slice(1).map((factor) => {
    const larger = setting(
      'Set the diameter to',
      'illuminator.diameter',
      just('above', 1000 * factor * diameter, 'mm'),
    );
    if (!rings) return larger;
    const more = Math.round(rings * factor);
    return {
      title: `${larger.title}, with ${more} rings`,
      edits: [...larger.edits, { set: 'illuminator.rings', value: `${more}` }],
    };
  });
};
