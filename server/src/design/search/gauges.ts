/** How the search reads each metric that a profile can change. `metrics/` has the last word on every one. */
import { radiatedPower, meanGains } from '../../fields/far-field';
import { allowedGainDbi, hasBudget, neededGainDbi } from '../../mission/link';
import { angleAtElevation, edgeOfCoverage, isofluxShape } from '../../mission/orbit';
import type { FarField } from '../../fields/types';
import type { Illuminator } from '../../antennas/types';
import type { MetricName } from '../../model/metrics';
import type { OrbitSpec, Requirement, Spec } from '../../model/spec';
import { toDecibels, toDegrees, toRadians } from '../../model/units';
import { polylineAt, type Polyline } from '../../numeric/polyline';
import { evenBreaks } from '../../numeric/quadrature';
import { affine, collect, constant, derived, least, minus, most, type Tracked } from '../../numeric/tracked';
import { fluxCaseOf } from '../../metrics/link';
import { Unknown } from '../../metrics/types';
import type { Side } from '../../fields/extremes';
import { rayAngleOf, type AngleGrid, type Trial, type TrialCut } from './trial';

/** Numbers whose least (for the `low` side) or most is the metric's. For a mask, they are gains above it. */
export type Probe = (trial: Trial, side: Side) => Tracked[];

export interface Gauge {
  /** In the metric's unit: the margin to aim for, well beyond the solver's error. */
  reserve: number;
  /** In the metric's unit: a change that matters as much as 1 dB of gain. */
  scale?: number;
  /** See `Demand`; given only where it is less than usual. */
  pull?: number;
  /** Angles that must be sampled exactly. */
  angles?: number[];
  probe(grid: AngleGrid): Probe;
}

export interface GaugeSetting {
  spec: Spec;
  illuminator: Illuminator;
  /** The illuminator alone at the centre frequency. */
  alone: FarField;
}

const GAIN_RESERVE = 0.2;
/** Nadir gain is an interference of vertex and rim, so errors weigh more there. */
const NADIR_RESERVE = 0.5;
/** Radians: the two sides of a step in a mask. */
const HAIR = 1e-7;

export const samplesWithin = ({ angles }: AngleGrid, low: number, high: number): number[] =>
  angles.flatMap((theta, index) => (theta >= low - HAIR / 2 && theta <= high + HAIR / 2 ? [index] : []));

const perCut = (reserve: number, read: (cut: TrialCut) => Tracked): Gauge => ({
  reserve,
  probe: () => (trial) => trial.cuts.map(read),
});

interface Sweep {
  /** The ends of the range first and last, and any corners between. */
  angles: number[];
  read?: (cut: TrialCut, index: number) => Tracked;
  /** Taken from each sample. */
  offset?: (theta: number) => number;
  /** From a cut's samples to the numbers that stand for it. */
  reduce?: (samples: Tracked[], side: Side, cut: TrialCut) => Tracked[];
}

function sweep({
  angles,
  read = (cut, index) => cut.gains[index],
  offset,
  reduce = (samples) => samples,
}: Sweep): Gauge {
  const probe = (grid: AngleGrid): Probe => {
    const indices = samplesWithin(grid, angles[0], angles[angles.length - 1]);
    const offsets = offset && indices.map((index) => offset(grid.angles[index]));
    const samplesOf = (cut: TrialCut): Tracked[] =>
      indices.map((index, place) => (offsets ? affine(read(cut, index), 1, -offsets[place]) : read(cut, index)));
    return (trial, side) => collect(trial.cuts, (cut) => reduce(samplesOf(cut), side, cut));
  };
  return { reserve: GAIN_RESERVE, angles, probe };
}

/** For a metric that is the least of its samples: all must clear a floor, but one is enough to stay under a ceiling. */
const weakest = (samples: Tracked[], side: Side): Tracked[] => (side === 'low' ? samples : [least(samples)]);

function spread(samples: Tracked[], side: Side): Tracked[] {
  const [bottom, top] = [least(samples), most(samples)];
  return side === 'low'
    ? [minus(top, bottom)]
    : collect(samples, (sample) => [minus(sample, bottom), minus(top, sample)]);
}

const overCoverage = (orbit: OrbitSpec, reduce: Sweep['reduce']): Gauge =>
  sweep({ angles: [0, edgeOfCoverage(orbit)], offset: (theta) => toDecibels(isofluxShape(orbit, theta)), reduce });

function mask(points: Polyline): Gauge {
  const angles = points.map(([angleDeg], index) => {
    if (points[index + 1]?.[0] === angleDeg) return toRadians(angleDeg) - HAIR;
    return toRadians(angleDeg) + (points[index - 1]?.[0] === angleDeg ? HAIR : 0);
  });
  return sweep({ angles, offset: (theta) => polylineAt(points, toDegrees(theta)) });
}

/** dB of axial ratio forgiven for each dB that an angle lies below the peak, and how far below to look. */
const NEAR_PEAK = { discount: 12, depthDb: 0.5 };

/** On a flat top the peak can move far for a small error, so the angles that could take over count as well. */
function axialRatioNearPeak({ forward }: AngleGrid): Probe {
  return ({ cuts }, side) =>
    collect(cuts, (cut) => {
      const peak = cut.peak();
      const ratios = [peak.read((index) => cut.axialRatio(index))];
      for (let index = 0; side === 'high' && index < forward; index++) {
        if (peak.gain.value - cut.gains[index].value > NEAR_PEAK.depthDb) continue;
        ratios.push(minus(cut.axialRatio(index), affine(minus(peak.gain, cut.gains[index]), NEAR_PEAK.discount)));
      }
      return ratios;
    });
}

function linkMargin({ orbit, link }: Spec): Gauge | undefined {
  if (!orbit || !link || !hasBudget(link)) return undefined;
  return overCoverage(orbit, (samples, side, { frequency }) => {
    const needed = neededGainDbi(orbit, link, edgeOfCoverage(orbit), frequency);
    return weakest(samples, side).map((sample) => affine(sample, 1, -needed));
  });
}

function pfdMargin(spec: Spec): Gauge | undefined {
  const flux = fluxCaseOf(spec);
  if (flux instanceof Unknown) return undefined;
  const { orbit, link, limit } = flux;
  const elevations = limit.points.map(([elevationDeg]) => toRadians(elevationDeg));
  const corners = elevations
    .filter((angle) => angle > orbit.minElevation)
    .map((angle) => angleAtElevation(orbit, angle));
  return sweep({
    angles: [0, ...corners, edgeOfCoverage(orbit)],
    read: (cut, index) => affine(cut.totalGain(index), -1),
    offset: (theta) => -allowedGainDbi(orbit, link, limit, theta),
    reduce: weakest,
  });
}

const ofShape = (reserve: number, scale: number, probe: Probe): Gauge => ({ reserve, scale, probe: () => probe });
const diameterOf = ({ stations }: Trial): number => 2 * stations[stations.length - 1].rho;

/** Millimetres that matter as much as a decibel. */
const lengthScale = ({ reflector }: Spec): number => 20 * reflector.distance;

/** A metric of the illuminator that depends on the profile only through the angle of its rim. */
function ofRimAngle(valueAt: (psi: number) => number): Gauge {
  const step = toRadians(2);
  const values = evenBreaks(0, Math.PI, 90).map(valueAt);
  return ofShape(0.1, 1, ({ stations, distance }) => {
    const psi = rayAngleOf(stations[stations.length - 1], distance);
    const index = Math.min(Math.floor(psi.value / step), values.length - 2);
    const rate = (values[index + 1] - values[index]) / step;
    return [derived(values[index] + rate * (psi.value - index * step), [rate, psi])];
  });
}

function edgeTaper({ alone, illuminator }: GaugeSetting): Gauge {
  const gains = meanGains(alone)[illuminator.hand];
  const peak = gains.reduce((a, b) => Math.max(a, b));
  return ofRimAngle((psi) => -toDecibels(gains[Math.round(psi / alone.step)] / peak));
}

function spillover({ alone }: GaugeSetting): Gauge {
  const total = radiatedPower(alone);
  return ofRimAngle((psi) => 100 * (1 - radiatedPower(alone, psi) / total));
}

type GaugeMaker = (requirement: Requirement, setting: GaugeSetting) => Gauge | undefined;

/** A maker gives nothing where the metric cannot be judged. No profile changes `polarization` or, by much, `vswr`. */
export const GAUGES: Partial<Record<MetricName, GaugeMaker>> = {
  peak_angle: () => perCut(0.3, (cut) => cut.peak().angle),
  peak_gain: () => perCut(GAIN_RESERVE, (cut) => cut.peak().gain),
  nadir_gain: () => perCut(NADIR_RESERVE, (cut) => cut.gains[0]),
  nadir_delta: () => perCut(NADIR_RESERVE, (cut) => minus(cut.peak().gain, cut.gains[0])),
  gain: ({ anglesDeg }) => anglesDeg && sweep({ angles: anglesDeg.map(toRadians) }),
  mask: ({ condition }) => (condition.kind === 'mask' ? mask(condition.points) : undefined),
  axial_ratio({ anglesDeg }, { spec, illuminator }) {
    if (spec.method === 'huygens' || illuminator.crossPolarUnknown) return undefined;
    if (anglesDeg) return sweep({ angles: anglesDeg.map(toRadians), read: (cut, index) => cut.axialRatio(index) });
    // At the peak it is mostly the illuminator's doing, and a profile that chases it in vain loses much gain.
    return { reserve: GAIN_RESERVE, pull: 0.3, probe: axialRatioNearPeak };
  },
  isoflux_gain: (_, { spec: { orbit } }) => orbit && overCoverage(orbit, weakest),
  flux_ripple: (_, { spec: { orbit } }) => orbit && overCoverage(orbit, spread),
  link_margin: (_, { spec }) => linkMargin(spec),
  pfd_margin: (_, { spec }) => pfdMargin(spec),
  diameter: (_, { spec }) => ofShape(0, lengthScale(spec), (trial) => [constant(1000 * diameterOf(trial))]),
  blockage: (_, { illuminator: { diameter } }) =>
    diameter === undefined ? undefined : ofShape(0, 1, (trial) => [constant((100 * diameter) / diameterOf(trial))]),
  depth: (_, { spec }) =>
    ofShape(lengthScale(spec) / 10, lengthScale(spec), ({ stations }, side) =>
      spread(
        stations.map(({ height }) => affine(height, 1000)),
        side,
      ),
    ),
  edge_taper: (_, setting) => edgeTaper(setting),
  spillover: (_, setting) => spillover(setting),
};
