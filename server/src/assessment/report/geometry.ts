import { radiusOf } from '../../geometry/profile';
import { depthOf, samplePoints, traceRays } from '../../geometry/profile-survey';
import { fitPolynomial } from '../../antennas/reflectors/polynomial';
import type { Reflector } from '../../antennas/types';
import type { Geometry } from '../../model/report';
import type { SpecWithReflector } from '../../model/spec';
import { toDegrees, wavelength } from '../../model/units';
import { highestFrequency } from '../../mission/band';

const DRAWN_RAYS = 12;

export const toMillimetres = (length: number): number => 1000 * length;

export function describeGeometry(
  spec: SpecWithReflector,
  { profile, distance }: Reflector,
  designNote?: string,
): Geometry {
  const shortestWavelength = wavelength(highestFrequency(spec));
  const points = samplePoints(profile, shortestWavelength);
  return {
    kind: spec.reflector.kind,
    diameterMm: toMillimetres(2 * radiusOf(profile)),
    depthMm: toMillimetres(depthOf(profile)),
    distanceMm: toMillimetres(distance),
    rhoMm: points.map(([rho]) => toMillimetres(rho)),
    zMm: points.map(([, z]) => toMillimetres(z)),
    rays: traceRays(profile, distance, DRAWN_RAYS).map(({ rho, z, exitAngle }) => ({
      rhoMm: toMillimetres(rho),
      zMm: toMillimetres(z),
      exitDeg: toDegrees(exitAngle),
    })),
    polynomial: fitPolynomial(profile, shortestWavelength),
    designNote,
  };
}
