/** Samples of the sphere, in whatever order and range of angles, to rings of constant θ. */
import { toRadians } from '../model/units';
import { interpolateLinear } from '../numeric/local-cubic';
import { unsuitable } from './error';
import { smallest } from './arrays';
import { type Directions } from './pattern';

export interface Ring {
  /** Degrees, from 0 to 180. */
  theta: number;
  /** Rings with the same azimuths share the object. */
  azimuths: Azimuths;
  /** For each channel, its value at each azimuth. */
  values: number[][];
}

/** A half-plane of constant φ, by rising θ. */
interface Meridian {
  phi: number;
  theta: number[];
  values: Float64Array[];
}

const TICKS_PER_DEGREE = 1e4;
const ticks = (degrees: number): number => Math.round(degrees * TICKS_PER_DEGREE);
const FULL_TURN = ticks(360);
/** Of rings and half-planes. No grid within the limit on a file's size comes near it. */
const MOST_CROSSINGS = 5e7;

/** The samples of each half-plane; ~index marks one that came from across the axis. */
function groupByAzimuth({ theta, phi }: Directions): Map<number, number[]> {
  const groups = new Map<number, number[]>();
  const place = (azimuth: number, entry: number): void => {
    const key = ((ticks(azimuth) % FULL_TURN) + FULL_TURN) % FULL_TURN;
    const group = groups.get(key);
    if (group) group.push(entry);
    else groups.set(key, [entry]);
  };
  const crossesAxis = smallest(theta) < 0;
  theta.forEach((angle, index) => {
    const isPole = crossesAxis && ticks(angle) % ticks(180) === 0;
    if (angle >= 0 || isPole) place(phi[index], index);
    if (angle < 0 || isPole) place(phi[index] + 180, ~index);
  });
  return groups;
}

/** Samples of one direction, as at φ = 0° and 360°, are averaged. */
function toMeridian(
  phi: number,
  entries: number[],
  angles: Float64Array,
  channels: Float64Array[],
  signAcross: number,
): Meridian {
  const thetaOf = (entry: number): number => ticks(Math.abs(angles[entry < 0 ? ~entry : entry]));
  entries.sort((a, b) => thetaOf(a) - thetaOf(b));
  const theta: number[] = [];
  const values = channels.map(() => new Float64Array(entries.length));
  let repeats = 0;
  for (const entry of entries) {
    const angle = thetaOf(entry) / TICKS_PER_DEGREE;
    repeats = angle === theta[theta.length - 1] ? repeats + 1 : 1;
    if (repeats === 1) theta.push(angle);
    for (let channel = 0; channel < channels.length; channel++) {
      const value = entry < 0 ? signAcross * channels[channel][~entry] : channels[channel][entry];
      values[channel][theta.length - 1] += (value - values[channel][theta.length - 1]) / repeats;
    }
  }
  return { phi, theta, values };
}

/**
 * The rings lie at the θ of the most finely sampled half-plane, and go on as far as any other does.
 * `signAcross` is −1 for components along θ̂ and φ̂, which reverse when a sample is brought across the axis.
 */
export function toRings(directions: Directions, channels: Float64Array[], signAcross: 1 | -1 = 1): Ring[] {
  const meridians = [...groupByAzimuth(directions)]
    .sort(([a], [b]) => a - b)
    .map(([key, entries]) => toMeridian(key / TICKS_PER_DEGREE, entries, directions.theta, channels, signAcross));
  const finest = meridians.reduce((best, next) => (next.theta.length > best.theta.length ? next : best)).theta;
  const [first, last] = [finest[0], finest[finest.length - 1]];
  const beyond = meridians.flatMap(({ theta }) => theta.filter((angle) => angle < first || angle > last));

  const angles = [...new Set([...finest, ...beyond])].sort((a, b) => a - b);
  if (angles.length * meridians.length > MOST_CROSSINGS) {
    throw unsuitable('The samples are scattered, with hardly two at one θ or φ. Export the pattern on a grid.');
  }

  let azimuths: Azimuths | undefined;
  return angles.map((theta, index) => {
    const present = meridians.filter(({ theta: nodes }) => nodes[0] <= theta && theta <= nodes[nodes.length - 1]);
    const phi = present.map((meridian) => meridian.phi);
    if (azimuths?.phi.length !== phi.length || azimuths.phi.some((angle, i) => angle !== phi[i])) {
      azimuths = describeAzimuths(phi);
    }
    const values = channels.map((): number[] => []);
    for (const { theta: nodes, values: samples } of present) {
      for (let channel = 0; channel < values.length; channel++) {
        const own = samples[channel];
        values[channel].push(nodes[index] === theta ? own[index] : interpolateLinear(nodes, own, theta));
      }
    }
    return { theta, azimuths, values };
  });
}

/** How much of a ring its azimuths show. A half or a quarter is what a model with planes of symmetry gives. */
export type AzimuthCover = 'full' | 'symmetric-part' | 'sector' | 'plane';

export interface Azimuths {
  /** Degrees, rising from 0 to below 360. */
  phi: number[];
  cover: AzimuthCover;
  widestGap: number;
  /** The share of the ring that each azimuth stands for. */
  weights: number[];
}

function describeAzimuths(phi: number[]): Azimuths {
  const gaps = phi.map((angle, i) => (i + 1 < phi.length ? phi[i + 1] : phi[0] + 360) - angle);
  const [widestGap, secondGap = 0] = [...gaps].sort((a, b) => b - a);
  const near = (angle: number): boolean => Math.abs(widestGap - angle) < 0.01;
  let cover: AzimuthCover = near(180) || near(270) ? 'symmetric-part' : 'sector';
  if (widestGap <= 120.01 && widestGap <= Math.max(3 * secondGap, 30)) cover = 'full';
  if (phi.length === 1 || (phi.length === 2 && near(180))) cover = 'plane';

  if (cover === 'symmetric-part' || cover === 'sector') gaps[gaps.indexOf(widestGap)] = 0;
  const span = gaps.reduce((sum, gap) => sum + gap);
  return { phi, cover, widestGap, weights: gaps.map((gap, i) => (gap + (gaps.at(i - 1) ?? 0)) / (2 * span)) };
}

export function weightedMean(weights: number[], values: number[]): number {
  let sum = 0;
  for (let i = 0; i < weights.length; i++) sum += weights[i] * values[i];
  return sum;
}

export const meanOverAzimuth = ({ azimuths, values }: Ring, channel = 0): number =>
  weightedMean(azimuths.weights, values[channel]);

/** ½ ∫ f sin θ dθ by trapezoids, from a value for each ring: 1 for the gain of a lossless antenna. */
export function meanOverSphere(rings: Ring[], values: number[]): number {
  const integrand = rings.map((ring, index) => values[index] * Math.sin(toRadians(ring.theta)));
  let sum = 0;
  for (let i = 1; i < rings.length; i++) {
    sum += ((integrand[i - 1] + integrand[i]) / 4) * toRadians(rings[i].theta - rings[i - 1].theta);
  }
  // Euler–Maclaurin: at a pole the integrand starts with the slope f, which trapezoids cut short.
  for (const [end, next] of [
    [0, 1],
    [rings.length - 1, rings.length - 2],
  ]) {
    if (rings.length > 1 && rings[end].theta % 180 === 0) {
      sum += (values[end] * toRadians(rings[next].theta - rings[end].theta) ** 2) / 24;
    }
  }
  return sum;
}

export const fullestAzimuths = (rings: Ring[]): Azimuths =>
  rings.map(({ azimuths }) => azimuths).reduce((best, next) => (next.phi.length > best.phi.length ? next : best));

/** The rings span nine tenths of the sphere: out to about 143° from the axis. */
export const spansSphere = (rings: Ring[]): boolean =>
  Math.cos(toRadians(rings[0].theta)) - Math.cos(toRadians(rings[rings.length - 1].theta)) >= 1.8;
