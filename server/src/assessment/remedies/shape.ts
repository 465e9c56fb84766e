import type { Remedy } from '../../model/finding';
import { toDegrees } from '../../model/units';
import { significant, trimmed } from '../../model/wording';
import { LARGER } from './size';
import { just, onReflector, setting, type Failure, type ReflectorFailure } from './types';
import { isSearched, reflectorKind, writtenDiameter } from '../../antennas/reflectors/kinds';

/** How far inside a one-sided limit on the peak angle to aim. */
const PEAK_ROOM_DEG = 2;

const replaced = (title: string, kind: string, fields: string[], keep: string[]): Remedy => ({
  title,
  edits: [
    {
      replace: 'reflector',
      text: [`reflector ${kind} {`, ...fields.map((field) => `  ${field}`), '}'].join('\n'),
      keep,
    },
  ],
});

const distanceField = ({ geometry }: ReflectorFailure): string =>
  `distance: ${significant(geometry.distanceMm, 12)} mm`;

/** The middle of the required range if there is one, else inside a broken limit, else where the peak is now. */
function wantedPeakDeg({ spec, report, verdict, value, limit }: Failure): number {
  for (const { metric, condition } of spec.requirements) {
    if (metric === 'peak_angle' && condition.kind === 'range') return (condition.low + condition.high) / 2;
  }
  if (verdict.metric === 'peak_angle') return limit + Math.sign(limit - value) * PEAK_ROOM_DEG;
  return report.coverage?.edgeAngleDeg ?? report.patterns[0].peakAngleDeg;
}

export const shaped = onReflector((failure) => {
  if (isSearched(failure.reflector)) return [];
  const peak = `${trimmed(wantedPeakDeg(failure), 1)} deg`;
  return [
    replaced(
      `Shape a new reflector for a peak at ${peak}`,
      'shaped',
      [distanceField(failure), `target_peak: ${peak}`],
      ['distance'],
    ),
  ];
});

export const optimized = onReflector((failure) => {
  const { spec, reflector, geometry } = failure;
  if (reflectorKind(reflector).searchedAs === 'spline') return [];
  const goal = spec.design ? [] : [`maximize: ${spec.orbit ? 'isoflux_gain' : 'margin'}`];
  const sameSize = [distanceField(failure), `diameter: ${trimmed(geometry.diameterMm, 1)} mm`, ...goal];
  const larger = LARGER.slice(1).map((factor) => {
    const [distance, diameter] = [geometry.distanceMm, geometry.diameterMm].map((mm) =>
      just('above', factor * mm, 'mm'),
    );
    const fields = [`distance: ${distance}`, `diameter: ${diameter}`, ...goal];
    return replaced(`Optimize a free-form reflector of ${diameter}`, 'optimized', fields, []);
  });
  return [
    replaced('Optimize a free-form reflector of the same size', 'optimized', sameSize, ['distance', 'diameter']),
    // A reflector that can be scaled has been tried larger already, and a block written afresh would pin what is free.
    ...(reflectorKind(reflector).scaling?.(reflector) || spec.free ? [] : larger),
  ];
});

export const aimPeak = onReflector((failure) => {
  const { reflector } = failure;
  if (!reflectorKind(reflector).takesTargetPeak) return [];
  const wanted = wantedPeakDeg(failure);
  // A table's rows peak a little off their labels, so also try the aim that makes up for the present miss.
  const target = 'targetPeak' in reflector ? reflector.targetPeak : undefined;
  const miss = target === undefined ? 0 : failure.value - toDegrees(target);
  return [wanted, wanted - miss].map((aim) =>
    setting('Aim the peak at', 'reflector.target_peak', `${trimmed(aim, 0)} deg`),
  );
});

/** Near its axis a beam falls, in dB, with the square of the angle; the second try leaves room for the rest. */
function retaper({ spec: { illuminator }, reflector, geometry }: ReflectorFailure, ratio: number): Remedy[] {
  const rimDeg = toDegrees(Math.atan2(geometry.diameterMm / 2, geometry.distanceMm - (geometry.zMm.at(-1) ?? 0)));
  const [wider, narrower] = ratio > 1 ? (['above', 'below'] as const) : (['below', 'above'] as const);
  return [0.5, 0.65].flatMap((exponent) => {
    if (reflectorKind(reflector).takesRim && writtenDiameter(reflector) === undefined) {
      return [setting('Put the rim at', 'reflector.edge_angle', just(wider, rimDeg * ratio ** exponent, 'deg'))];
    }
    if (!('beamwidth' in illuminator)) return [];
    const beamwidth = just(narrower, toDegrees(illuminator.beamwidth) / ratio ** exponent, 'deg');
    return [setting('Set the beamwidth to', 'illuminator.beamwidth', beamwidth)];
  });
}

export const taperEdge = onReflector((failure) => retaper(failure, failure.limit / failure.value));

/** What spills over is about the level at the rim, so its logarithm scales as the taper does. */
export const catchSpillover = onReflector((failure) =>
  retaper(failure, Math.log(failure.limit / 100) / Math.log(failure.value / 100)),
);
