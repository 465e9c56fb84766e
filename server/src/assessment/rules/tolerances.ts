/** Tolerances that the model cannot take as they are written. */
import { radiusOf } from '../../geometry/profile';
import { highestFrequency } from '../../mission/band';
import type { ToleranceName } from '../../model/tolerances';
import { wavelength } from '../../model/units';
import { millimetres } from '../../model/wording';
import { actsOn, shortestCorrelation } from '../../studies/tolerances/draws';
import { fault, note, type ResultRule, type SpecRule, warning } from './types';

/** In wavelengths. Past these a build is another antenna, and no sum of small changes stands for it. */
const LARGEST: Partial<Record<ToleranceName, number>> = {
  lateral: 1 / 4,
  axial: 1 / 4,
  ovality: 1 / 4,
  dimensions: 1 / 20,
  surface_rms: 1 / 20,
};

export const tolerancesInReach: SpecRule = (spec) =>
  (Object.entries(LARGEST) as [ToleranceName, number][]).flatMap(([name, wavelengths]) => {
    const largest = wavelengths * wavelength(highestFrequency(spec));
    if ((spec.tolerances?.limits[name] ?? 0) <= largest) return [];
    const message = `The model takes up to 1/${Math.round(1 / wavelengths)} of a wavelength here, which is ${millimetres(largest)}.`;
    return [fault('tolerance-too-large', `tolerances.${name}`, message)];
  });

export const idleTolerances: ResultRule = ({ spec, antenna }) =>
  (Object.keys(spec.tolerances?.limits ?? {}) as ToleranceName[]).flatMap((name) => {
    if (actsOn(name, antenna)) return [];
    const reason =
      name === 'dimensions' ? 'the model holds no metal of the illuminator' : 'it is of a reflector, and there is none';
    return [warning('tolerance-unused', `tolerances.${name}`, `The builds leave this out: ${reason}.`)];
  });

export const shortCorrelation: ResultRule = ({ spec, antenna: { reflector } }) => {
  if (!reflector || !spec.tolerances?.limits.surface_rms) return [];
  const shortest = shortestCorrelation(radiusOf(reflector.profile), wavelength(highestFrequency(spec)));
  if (spec.tolerances.surfaceCorrelation >= shortest) return [];
  const message =
    `The builds take ${millimetres(shortest)}, the shortest that the model resolves here. ` +
    'A longer correlation ripples the pattern more, so that is on the safe side.';
  return [note('correlation-lengthened', 'tolerances.surface_correlation', message)];
};
