/** Builds drawn at random within a drawing's tolerances. The seed is fixed, so a spec always gets the same ones. */
import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import type { Build } from '../../antennas/build';
import { dimensionCount } from '../../antennas/illuminators/dimensions';
import type { Antenna } from '../../antennas/types';
import { radiusOf } from '../../geometry/profile';
import { TOLERANCE_UNITS, type ToleranceName, type Tolerances } from '../../model/tolerances';
import { coefficientsOf, type RoughSurface, roughSurface, surfaceErrors } from './rough-surface';

/** One build: each of its errors as a share of the limit. The surface's are in standard deviations. */
export type Draw = Partial<Record<ToleranceName, number[]>>;

/** The tolerances that can change this antenna. */
export interface Drawing {
  limits: Tolerances['limits'];
  names: ToleranceName[];
  dimensions: number;
  surface?: RoughSurface;
}

const SEED = 1;
const ON_A_REFLECTOR: ToleranceName[] = ['ovality', 'scale', 'surface_rms'];
/** In wavelengths and in radii. A shorter one is taken as this, which scatters at least as much. */
const SHORTEST_CORRELATION = { wavelengths: 0.75, radii: 1 / 12 };

export const shortestCorrelation = (radius: number, wavelength: number): number =>
  Math.max(SHORTEST_CORRELATION.wavelengths * wavelength, SHORTEST_CORRELATION.radii * radius);

export const actsOn = (name: ToleranceName, { reflector, illuminator }: Antenna): boolean =>
  name === 'dimensions' ? dimensionCount(illuminator) > 0 : reflector !== undefined || !ON_A_REFLECTOR.includes(name);

export function drawingOf({ limits, surfaceCorrelation }: Tolerances, antenna: Antenna, wavelength: number): Drawing {
  const names = (Object.keys(TOLERANCE_UNITS) as ToleranceName[]).filter(
    (name) => limits[name] && actsOn(name, antenna),
  );
  const drawing = { limits, names, dimensions: dimensionCount(antenna.illuminator) };
  const profile = antenna.reflector?.profile;
  if (!profile || !limits.surface_rms) return drawing;
  const correlation = Math.max(surfaceCorrelation, shortestCorrelation(radiusOf(profile), wavelength));
  return { ...drawing, surface: roughSurface(profile, limits.surface_rms, correlation) };
}

type Distribution = (uniform: () => number, drawing: Drawing) => number[];

const evenly = (uniform: () => number): number => 2 * uniform() - 1;
const atAnyAngle = (size: number, uniform: () => number): number[] => {
  const angle = 2 * Math.PI * uniform();
  return [size * Math.cos(angle), size * Math.sin(angle)];
};
const overDisc: Distribution = (uniform) => atAnyAngle(Math.sqrt(uniform()), uniform);
/** By Box and Muller's method. */
const gaussian = (uniform: () => number): number => atAnyAngle(Math.sqrt(-2 * Math.log(1 - uniform())), uniform)[0];

const DISTRIBUTIONS: Record<ToleranceName, Distribution> = {
  lateral: overDisc,
  axial: (uniform) => [evenly(uniform)],
  tilt: overDisc,
  ovality: (uniform) => atAnyAngle(evenly(uniform), uniform),
  scale: (uniform) => [evenly(uniform)],
  dimensions: (uniform, { dimensions }) => Array.from({ length: dimensions }, () => evenly(uniform)),
  surface_rms: (uniform, { surface }) =>
    (surface?.modes ?? []).flatMap((mode) => Array.from({ length: coefficientsOf(mode) }, () => gaussian(uniform))),
};

/** Each tolerance has a stream of its own, so that writing another leaves its errors as they were. */
export function drawBuilds(drawing: Drawing, count: number): Draw[] {
  const draws = Array.from({ length: count }, (): Draw => ({}));
  const source = xoroshiro128plus(SEED);
  for (const name of Object.keys(DISTRIBUTIONS) as ToleranceName[]) {
    source.jump();
    if (!drawing.names.includes(name)) continue;
    const stream = source.clone();
    for (const draw of draws) draw[name] = DISTRIBUTIONS[name](() => uniformFloat64(stream), drawing);
  }
  return draws;
}

export function errorsOf({ limits, surface }: Drawing, draw: Draw): Build {
  const sized = (name: ToleranceName): number[] => (draw[name] ?? []).map((share) => share * (limits[name] ?? 0));
  const pair = (name: ToleranceName): [number, number] => [sized(name)[0] ?? 0, sized(name)[1] ?? 0];
  return {
    shift: [...pair('lateral'), pair('axial')[0]],
    tilt: pair('tilt'),
    ovality: pair('ovality'),
    scale: pair('scale')[0],
    dimensions: draw.dimensions && sized('dimensions'),
    ...(surface && draw.surface_rms && surfaceErrors(surface, draw.surface_rms)),
  };
}
