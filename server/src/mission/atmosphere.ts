import type { LinkSpec } from '../model/spec';
import { toDegrees, toRadians } from '../model/units';
import { polylineAt } from '../numeric/polyline';

/** Down to this elevation the air counts as flat layers. */
const LOWEST_FLAT = toRadians(5);
/** In km: the Earth's radius as refraction makes it seem, and the height of an even layer that absorbs as oxygen does. */
const [EFFECTIVE_RADIUS, LAYER_HEIGHT] = [8500, 6];

/** √(R² sin² ε + 2RH + H²) − R sin ε */
function pathThroughShell(elevation: number): number {
  const rise = EFFECTIVE_RADIUS * Math.sin(elevation);
  return Math.sqrt(rise * rise + LAYER_HEIGHT * (2 * EFFECTIVE_RADIUS + LAYER_HEIGHT)) - rise;
}

/** The path over that at the zenith: 1 / sin ε, carried on to the horizon by a curved layer, where it stays finite. */
const airMass = (elevation: number): number =>
  elevation >= LOWEST_FLAT
    ? 1 / Math.sin(elevation)
    : pathThroughShell(elevation) / pathThroughShell(LOWEST_FLAT) / Math.sin(LOWEST_FLAT);

export function atmosphereLossDb({ atmosphere }: LinkSpec, elevation: number): number {
  if (!atmosphere) return 0;
  return 'zenithDb' in atmosphere
    ? atmosphere.zenithDb * airMass(elevation)
    : polylineAt(atmosphere.points, toDegrees(elevation));
}

/** The elevations at which that loss bends. */
export const atmosphereCorners = ({ atmosphere }: LinkSpec): number[] =>
  atmosphere && 'points' in atmosphere ? atmosphere.points.map(([elevationDeg]) => toRadians(elevationDeg)) : [];
