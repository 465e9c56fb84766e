/** The method, frequencies and directions that an antenna calls for. */
import { frequenciesFor } from '../../antennas/frequencies';
import { shortestWavelength } from '../../antennas/reflectors/size';
import type { Antenna } from '../../antennas/types';
import { sectorsOf } from '../../fields/far-field';
import type { Solution } from '../../fields/types';
import { radiusOf } from '../../geometry/profile';
import { pointsOn } from '../../geometry/curves';
import type { Method, Spec } from '../../model/spec';
import { evenBreaks } from '../../numeric/quadrature';
import { chooseMethod } from '../../solvers/method';
import type { Criteria } from '../constraints';
import { angleGridFor } from '../grid';
import type { Samples } from './sampled-band';

/** In one period of the fastest ripple, λ/diameter. */
const ANGLES_PER_RIPPLE = 7;
const MOST_ANGLES = 400;
const MOST_FREQUENCIES = 17;
const AZIMUTHS = { fewest: 6, most: 24 };

function widestRadius({ illuminator, parts }: Antenna): number {
  const points = [...illuminator.outline, ...parts.sheets.flatMap(({ section }) => pointsOn(section, 1))];
  return Math.max(...points.map(([rho]) => rho));
}

/** A search would build on what Huygens' method leaves out, so physical optics stands in for it. */
export function methodFor(spec: Spec, { reflector }: Antenna): Method {
  const method = reflector ? chooseMethod(spec, radiusOf(reflector.profile)) : 'full_wave';
  return method === 'huygens' ? 'physical_optics' : method;
}

export function evenlyAcross(frequencies: number[], count: number): number[] {
  if (frequencies.length === 1) return frequencies;
  return evenBreaks(frequencies[0], frequencies[frequencies.length - 1], count - 1);
}

/** Across one sector of the pattern's symmetry. */
function azimuthsFor([{ field }]: Solution[]): number[] {
  const gaps = field.harmonics.map(({ order }) => Math.abs(order - field.harmonics[0].order));
  const sectors = sectorsOf(field);
  if (sectors === 0) return [0];
  const count = Math.max(AZIMUTHS.fewest, Math.min(Math.max(...gaps) / sectors, AZIMUTHS.most));
  return evenBreaks(0, (2 * Math.PI) / sectors, count).slice(0, -1);
}

/** Twice as many frequencies as the verdict solves, and enough azimuths for these solutions. */
export function samplesFor(spec: Spec, antenna: Antenna, criteria: Criteria, solutions: Solution[]): Samples {
  const band = frequenciesFor(spec, antenna);
  const ripple = shortestWavelength(spec) / (2 * widestRadius(antenna));
  return {
    frequencies: evenlyAcross(band, Math.min(2 * band.length - 1, MOST_FREQUENCIES)),
    azimuths: azimuthsFor(solutions),
    grid: angleGridFor(criteria, ripple / ANGLES_PER_RIPPLE, MOST_ANGLES),
  };
}
