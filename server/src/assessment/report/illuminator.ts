import { bandPattern } from '../../fields/band-pattern';
import { axialRatioDb, cutAt, fieldAt } from '../../fields/far-field';
import type { Solution } from '../../fields/types';
import type { IlluminatorReport } from '../../model/report';
import { toDegrees } from '../../model/units';
import { atCentre } from '../../mission/band';
import type { Subject } from '../../metrics/types';
import { toMillimetres } from './geometry';
import { describeMatch } from './match';
import { samplePattern } from './patterns';

export function describeIlluminator(subject: Subject, alone: Solution[], frequencies: number[]): IlluminatorReport {
  const { illuminator, reflector } = subject.antenna;
  const { kind, hand, diameter, tenDbAngle, phaseCenter } = illuminator;
  // Without a reflector it is turned half round about x, to face nadir.
  const [height, sign] = reflector ? [reflector.distance, 1] : [phaseCenter ?? 0, -1];
  const heightMm = (z: number): number => toMillimetres(height + sign * z);
  return {
    kind,
    hand,
    diameterMm: diameter && toMillimetres(diameter),
    beamwidthDeg: tenDbAngle && toDegrees(2 * tenDbAngle),
    phaseCenterMm: reflector || phaseCenter ? phaseCenter && toMillimetres(phaseCenter) : undefined,
    axialRatioDb: illuminator.crossPolarUnknown ? null : axialRatioDb(fieldAt(cutAt(atCentre(alone).field, 0), 0)),
    outlineMm: illuminator.outline.map(([rho, z]) => [toMillimetres(rho), heightMm(z)]),
    wireMm: illuminator.wire.map(([x, y, z]) => [toMillimetres(x), toMillimetres(sign * y), heightMm(z)]),
    wireDiameterMm: illuminator.wireDiameter && toMillimetres(illuminator.wireDiameter),
    arms: illuminator.arms,
    patterns: frequencies.map((frequency) => samplePattern(bandPattern(alone, hand).field(frequency), hand)),
    ...describeMatch(subject),
  };
}
