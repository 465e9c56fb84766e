import { max, min, transpose } from 'd3-array';
import type { GainFormula } from '../../fields/extremes';
import { fluxLimitAt, isotropicFluxDb, neededGainDbi } from '../../mission/link';
import {
  angleAtElevation,
  edgeOfCoverage,
  isofluxLimit,
  isofluxShape,
  slantRange,
  timeFromOverhead,
} from '../../mission/orbit';
import type { Coverage, Pass } from '../../model/report';
import { toDecibels, toDegrees } from '../../model/units';
import { evenBreaks } from '../../numeric/quadrature';
import { levelledGain } from '../../metrics/coverage';
import { quantityOf } from '../../metrics/judge';
import { bothHands, fluxCaseOf, linkCaseOf, stationFormula } from '../../metrics/link';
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

/**
 * Toward each station, the least or most of a gain over band, azimuth and attitude, once it is weighed by frequency.
 */
function towardStations(
  { pattern, spec }: Subject,
  stations: number[],
  which: 'least' | 'most',
  formula: GainFormula | undefined,
  weight: (frequency: number) => number = () => 1,
): number[] {
  const error = spec.orbit?.pointingError ?? 0;
  const pick = which === 'least' ? min : max;
  const reach = Math.max(...stations) + error;
  const leaning = stations.flatMap((theta) => [Math.max(0, theta - error), theta + error]);
  const angles = error > 0 ? [...leaning, ...evenBreaks(0, reach, Math.ceil(reach / pattern.step))] : stations;
  const curves = pattern.scannedFrequencies.map((frequency) => {
    const factor = weight(frequency);
    return spreadOverAzimuth(pattern.field(frequency), pattern.hand, angles, formula)[which].map(
      (gain) => factor * gain,
    );
  });
  const worst = transpose<number>(curves).map((values) => pick(values) ?? 0);
  return stations.map(
    (theta) => pick(worst.filter((_, index) => Math.abs(angles[index] - theta) <= error + 1e-12)) ?? 0,
  );
}

function linkMargins(subject: Subject, stations: number[]): number[] | undefined {
  const [budget, accepted] = [linkCaseOf(subject.spec), acceptedShare(subject)];
  if (budget instanceof Unknown || accepted instanceof Unknown) return undefined;
  if (quantityOf(subject, 'link_margin', {}) instanceof Unknown) return undefined;
  const { orbit, link } = budget;
  const { frequency: centre } = subject.spec;
  // The path loss goes with the square of the frequency.
  const weight = (frequency: number): number => accepted(frequency) * (centre / frequency) ** 2;
  return towardStations(subject, stations, 'least', stationFormula(link), weight).map(
    (gain, index) => toDecibels(gain) - neededGainDbi(orbit, link, stations[index], centre),
  );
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
  const fluxDb = towardStations(subject, angles, 'most', bothHands).map(
    (gain, index) => toDecibels(gain) + isotropicFluxDb(orbit, link, angles[index], fluxBandwidthHz),
  );
  const margins = linkMargins(subject, angles);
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
