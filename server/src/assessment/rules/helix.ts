import { coilHeight, coilLength } from '../../geometry/coil';
import type { Finding } from '../../model/finding';
import type { HelixSpec, Spec } from '../../model/spec';
import { wavelength } from '../../model/units';
import { polylineAt } from '../../numeric/polyline';
import { highestFrequency, lowestFrequency } from '../../mission/band';
import { degrees, millimetres, showFrequency, significant } from '../../model/wording';
import { fault, warning, type SpecRule } from './types';

/** Circumferences, in wavelengths, at which a helix beams along its axis. */
const AXIAL_MODE = { low: 0.75, high: 1.33 };
/** In wavelengths: the most turns allowed, at the top of the axial mode, take about 60. */
const LONGEST_WIRE = 100;
/** In wavelengths. Past it the current is no longer the same all round the wire. */
const THICKEST_WIRE = 0.05;
/** The helix's diameter over the cavity's. Past it, what returns from the wall needs more modes than are solved. */
const TIGHTEST_FIT = 0.85;

type Check = (helix: HelixSpec, spec: Spec) => Finding | undefined;

const ARMS = { helix: 1, quadrifilar: 4 };

const axialMode: Check = ({ kind, helixDiameter }, spec) => {
  if (kind !== 'helix') return undefined;
  const circumferenceAt = (frequency: number): number => (Math.PI * helixDiameter) / wavelength(frequency);
  const isSmall = circumferenceAt(lowestFrequency(spec)) < AXIAL_MODE.low;
  if (!isSmall && circumferenceAt(highestFrequency(spec)) <= AXIAL_MODE.high) return undefined;
  const frequency = isSmall ? lowestFrequency(spec) : highestFrequency(spec);
  const value = `${significant((1000 * wavelength(spec.frequency)) / Math.PI)} mm`;
  const finding = warning(
    'helix-not-axial',
    'illuminator.helix_diameter',
    `The helix is ${significant(circumferenceAt(frequency))} wavelengths round at ${showFrequency(frequency)}, outside ` +
      `the ${AXIAL_MODE.low} to ${AXIAL_MODE.high} in which it beams along its axis. A diameter of ${value} is one ` +
      'wavelength round at the centre of the band.',
  );
  return { ...finding, remedies: [{ title: `Make the helix ${value} across`, edits: [{ set: finding.at, value }] }] };
};

const turnsApart: Check = ({ kind, turns, helixDiameter, pitchAngle, wireDiameter }) => {
  const code = 'helix-turns-touch';
  const arms = ARMS[kind];
  if (wireDiameter >= helixDiameter * Math.sin(Math.PI / Math.max(arms, 2))) {
    const message = `A ${millimetres(wireDiameter)} wire fills a helix ${millimetres(helixDiameter)} across. Use a thinner wire.`;
    return fault(code, 'illuminator.wire_diameter', message);
  }
  const apart = (Math.PI * helixDiameter * Math.sin(pitchAngle)) / arms;
  if (turns * arms < 1 || apart > wireDiameter) return undefined;
  const leastPitch = Math.asin((arms * wireDiameter) / (Math.PI * helixDiameter));
  return fault(
    code,
    'illuminator.pitch_angle',
    `The turns touch: they are ${millimetres(apart)} apart, centre to centre, and the wire is ${millimetres(wireDiameter)} ` +
      `thick. Raise the pitch above ${degrees(leastPitch)}, or use a thinner wire.`,
  );
};

const clearOfPlate: Check = ({ lead, wireDiameter }) =>
  lead > wireDiameter / 2
    ? undefined
    : fault(
        'helix-touches-cavity',
        'illuminator.lead',
        `The first turn touches the base plate. Make the lead longer than the wire's radius, ${millimetres(wireDiameter / 2)}.`,
      );

const clearOfWalls: Check = (helix) => {
  const { diameter, depth, mouthDiameter, flareLength } = helix.cavity;
  const outside = helix.helixDiameter + helix.wireDiameter;
  const cone = [
    [depth, diameter],
    [depth + flareLength, mouthDiameter],
  ] as const;
  const narrowest = Math.min(diameter, polylineAt(cone, coilHeight(helix)));
  const at = narrowest < diameter && outside < diameter ? 'illuminator.mouth_diameter' : 'illuminator.cavity_diameter';
  const roomy = Math.max(helix.helixDiameter / TIGHTEST_FIT, outside + 2 * helix.wireDiameter);
  if (narrowest >= roomy) return undefined;
  if (outside < narrowest) {
    const message =
      `The wire passes ${millimetres((narrowest - outside) / 2)} from the wall, closer than the model resolves, and the ` +
      `error estimate does not cover that. Make the cavity more than ${millimetres(roomy)} across.`;
    return warning('helix-near-wall', at, message);
  }
  return fault(
    'helix-touches-cavity',
    at,
    `The helix, ${millimetres(outside)} across with its wire, does not fit in a cavity ${millimetres(narrowest)} across. ` +
      'Widen the cavity, or narrow the helix.',
  );
};

const shortEnough: Check = (helix, spec) => {
  const length = (helix.lead + coilLength(helix)) / wavelength(highestFrequency(spec));
  if (length <= LONGEST_WIRE) return undefined;
  return fault(
    'illuminator-too-large',
    'illuminator',
    `The helix's wire is ${significant(length, 4)} wavelengths long, and the limit is ${LONGEST_WIRE}. ` +
      'Check the units of its dimensions and of "frequency".',
  );
};

const thinEnough: Check = ({ wireDiameter }, spec) => {
  const thickest = THICKEST_WIRE * wavelength(highestFrequency(spec));
  if (wireDiameter <= thickest) return undefined;
  return warning(
    'helix-wire-thick',
    'illuminator.wire_diameter',
    `The helix is modelled as a thin wire, which holds up to about ${millimetres(thickest)} in this band. ` +
      'With a thicker one, do not trust its impedance.',
  );
};

const CHECKS = [axialMode, turnsApart, clearOfPlate, clearOfWalls, shortEnough, thinEnough];

export const helixGeometry: SpecRule = (spec) => {
  const { illuminator } = spec;
  return 'turns' in illuminator ? CHECKS.flatMap((check) => check(illuminator, spec) ?? []) : [];
};
