import { max, min, transpose } from 'd3-array';
import { fluxLimitAt, hasBudget, isotropicFluxDb, neededGainDbi } from '../../mission/link';
import {
  angleAtElevation,
  edgeOfCoverage,
  isofluxLimit,
  isofluxShape,
  slantRange,
  timeFromOverhead,
} from '../../mission/orbit';
import type { Coverage, Pass } from '../../model/report';
import type { OrbitSpec } from '../../model/spec';
import { toDecibels, toDegrees } from '../../model/units';
import { evenBreaks } from '../../numeric/quadrature';
import { levelledGain } from '../../metrics/coverage';
import { bothHands, fluxCaseOf } from '../../metrics/link';
import { acceptedShare } from '../../metrics/match';
import { Unknown, type Subject } from '../../metrics/types';
import { rounded, spreadOverAzimuth } from './patterns';

const COVERAGE_STEPS = 64;

export function describeCoverage({ spec: { orbit }, pattern }: Subject): Coverage | undefined {
  if (!orbit) return undefined;
  const edge = edgeOfCoverage(orbit);
  const angles = evenBreaks(0, edge, COVERAGE_STEPS);
  return {
    edgeAngleDeg: toDegrees(edge),
    edgeRangeKm: slantRange(orbit, edge) / 1000,
    limitDbi: isofluxLimit(orbit),
    achievedDbi: toDecibels(pattern.overEverything('low', levelledGain(orbit)).value),
    thetaDeg: angles.map(toDegrees),
    idealDb: angles.map((theta) => toDecibels(isofluxShape(orbit, theta))),
  };
}

/** Of curves over the same angles, one for each frequency, the worst at each angle. */
const worstOf = (curves: number[][], pick: typeof min): number[] =>
  transpose<number>(curves).map((values) => pick(values) ?? 0);

function linkMargins(subject: Subject, orbit: OrbitSpec, angles: number[]): number[] | undefined {
  const { spec, pattern } = subject;
  const { link } = spec;
  const accepted = acceptedShare(subject);
  if (!link || !hasBudget(link) || accepted instanceof Unknown) return undefined;
  const curves = pattern.scannedFrequencies.map((frequency) =>
    spreadOverAzimuth(pattern.field(frequency), pattern.hand, angles).least.map(
      (gain, index) => toDecibels(gain * accepted(frequency)) - neededGainDbi(orbit, link, angles[index], frequency),
    ),
  );
  return worstOf(curves, min);
}

/** From a curve that runs from overhead to the end of the pass, the whole of it. */
const bothWays = (half: number[], sign = 1): number[] =>
  [
    ...half
      .slice(1)
      .map((value) => sign * value)
      .reverse(),
    ...half,
  ].map(rounded);

export function describePass(subject: Subject): Pass | undefined {
  const { spec, pattern } = subject;
  const { orbit, link } = spec;
  if (!orbit || !link) return undefined;
  // The angle from nadir changes more slowly than the elevation, so these steps miss no sample of the pattern.
  const steps = Math.ceil((Math.PI / 2 - orbit.minElevation) / pattern.step) || 1;
  const elevations = evenBreaks(Math.PI / 2, orbit.minElevation, steps);
  const angles = elevations.map((elevation) => angleAtElevation(orbit, elevation));

  const flux = fluxCaseOf(spec);
  const limit = flux instanceof Unknown ? undefined : flux.limit;
  const fluxBandwidthHz = link.occupiedBandwidth && (limit?.bandwidth ?? link.pfdBandwidth);
  const gains = pattern.scannedFrequencies.map(
    (frequency) => spreadOverAzimuth(pattern.field(frequency), pattern.hand, angles, bothHands).most,
  );
  const fluxDb = worstOf(gains, max).map(
    (gain, index) => toDecibels(gain) + isotropicFluxDb(orbit, link, angles[index], fluxBandwidthHz),
  );
  const margins = linkMargins(subject, orbit, angles);
  return {
    timeS: bothWays(
      angles.map((theta) => timeFromOverhead(orbit, theta)),
      -1,
    ),
    elevationDeg: bothWays(elevations.map(toDegrees)),
    fluxDb: bothWays(fluxDb),
    fluxBandwidthHz,
    fluxLimitDb: limit && bothWays(angles.map((theta) => fluxLimitAt(orbit, limit, theta))),
    linkMarginDb: margins && bothWays(margins),
  };
}
