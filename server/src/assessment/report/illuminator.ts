import { axialRatioDb, cutAt, fieldAt } from '../../fields/far-field';
import type { Solution } from '../../fields/types';
import type { IlluminatorReport } from '../../model/report';
import { toDegrees } from '../../model/units';
import { evenBreaks } from '../../numeric/quadrature';
import { atCentre, highestFrequency, lowestFrequency } from '../../mission/band';
import { matchOf } from '../../metrics/match';
import { Unknown, type Subject } from '../../metrics/types';
import { toMillimetres } from './geometry';
import { samplePattern } from './patterns';

/** Points of the match curve from one solved frequency to the next. */
const MATCH_STEPS = 8;

function matchAcrossBand(subject: Subject): IlluminatorReport['match'] {
  const match = matchOf(subject);
  if (match instanceof Unknown) return undefined;
  const { spec, solutions } = subject;
  const steps = MATCH_STEPS * (solutions.length - 1);
  const frequencies = steps > 0 ? evenBreaks(lowestFrequency(spec), highestFrequency(spec), steps) : [spec.frequency];
  return frequencies.map((frequencyHz) => {
    const { impedance, vswr } = match(frequencyHz);
    return { frequencyHz, resistanceOhm: impedance.re, reactanceOhm: impedance.im, vswr };
  });
}

export function describeIlluminator(subject: Subject, alone: Solution[]): IlluminatorReport {
  const { illuminator, reflector } = subject.antenna;
  const distance = reflector?.distance ?? 0;
  const { kind, hand, diameter, tenDbAngle, phaseCenter } = illuminator;
  return {
    kind,
    hand,
    diameterMm: diameter && toMillimetres(diameter),
    beamwidthDeg: tenDbAngle && toDegrees(2 * tenDbAngle),
    phaseCenterMm: phaseCenter && toMillimetres(phaseCenter),
    axialRatioDb: illuminator.crossPolarUnknown ? null : axialRatioDb(fieldAt(cutAt(atCentre(alone).field, 0), 0)),
    outlineMm: illuminator.outline.map(([rho, z]) => [toMillimetres(rho), toMillimetres(z + distance)]),
    wireMm: illuminator.wire.map(([x, y, z]) => [toMillimetres(x), toMillimetres(y), toMillimetres(z + distance)]),
    wireDiameterMm: illuminator.wireDiameter && toMillimetres(illuminator.wireDiameter),
    arms: illuminator.arms,
    patterns: alone.map(({ field }) => samplePattern(field, hand)),
    match: matchAcrossBand(subject),
  };
}
