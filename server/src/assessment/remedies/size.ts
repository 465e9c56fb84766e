import { bodyOf } from '../../antennas/illuminators';
import { reflectorKind, writtenDiameter } from '../../antennas/reflectors/kinds';
import type { Remedy } from '../../model/finding';
import { meets } from '../../metrics/bounds';
import { significant } from '../../model/wording';
import { just, onReflector, setting, type ReflectorFailure } from './types';

/** A search at the new size settles on a slightly different shape, so the second try leaves room for that. */
const ALLOWANCES = [1.005, 1.05];
const LARGER = [1.1, 1.3];

/** The whole antenna scaled about the vertex, for the kinds whose shape follows from the distance. */
function scaledBy({ reflector, geometry }: ReflectorFailure, factor: number): Remedy[] {
  const scaling = reflectorKind(reflector).scaling?.(reflector);
  if (!scaling) return [];
  if (scaling.onlyAt) {
    return [setting('Take the table for a distance of', 'reflector.distance', scaling.onlyAt[factor > 1 ? 1 : 0])];
  }
  const side = factor > 1 ? 'above' : 'below';
  const scaled = (millimetres: number): string => just(side, factor * millimetres, 'mm');
  const distance = setting('Set the distance to', 'reflector.distance', scaled(geometry.distanceMm));
  distance.edits.push(...scaling.lengths.map(({ at, metres }) => ({ set: at, value: scaled(1000 * metres) })));
  if (writtenDiameter(reflector) === undefined) return [distance];
  const diameter = setting(`${distance.title} and the diameter to`, 'reflector.diameter', scaled(geometry.diameterMm));
  return [{ ...diameter, edits: [...distance.edits, ...diameter.edits] }];
}

const scaledToReach = (failure: ReflectorFailure, factor: number): Remedy[] =>
  ALLOWANCES.flatMap((allowance) => scaledBy(failure, factor > 1 ? factor * allowance : factor / allowance));

export const largerAntenna = onReflector((failure) => LARGER.flatMap((factor) => scaledBy(failure, factor)));

export const resize = onReflector((failure) => scaledToReach(failure, failure.limit / failure.value));

export const narrowerIlluminator = onReflector(({ spec: { illuminator }, geometry, verdict: { condition }, limit }) => {
  const widestMm = (limit / 100) * geometry.diameterMm;
  const isRound = Math.abs(Number(significant(widestMm)) - widestMm) < 1e-9;
  const mayEqual = condition.kind !== 'bound' || meets(0, condition.comparison);
  const widest = isRound && mayEqual ? `${significant(widestMm)} mm` : just('below', widestMm, 'mm');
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
