/** A feed that is only a pattern: whether one of its size could exist, and what its body would do. */
import { hornFor } from '../../antennas/stand-in';
import { meanGains, radiatedPower } from '../../fields/far-field';
import { labelOf } from '../../metrics/sentences';
import { atCentre } from '../../mission/band';
import { requirementPath, type Remedy } from '../../model/finding';
import type { Verdict } from '../../model/report';
import { toDecibels, wavelength, wavenumber } from '../../model/units';
import { degrees, millimetres, showFrequency, significant, withUnit } from '../../model/wording';
import { METHOD_NAMES } from '../../solvers/method';
import { just } from '../remedies/types';
import { note, warning, type ResultRule, type Solved } from './types';

/** However small it is, a source can be as directive as a Huygens source. */
const SMALL_SOURCE_DIRECTIVITY = 3;
/** The bound is not sharp, and a short end-fire feed passes it by a little. */
const ALLOWANCE_DB = 1;

/** Harrington's bound for a source of radius a that is not superdirective: D ≤ (ka)² + 2ka. */
export const impossibleFeed: ResultRule = ({ spec, antenna: { illuminator, reflector }, alone }) => {
  const { body, diameter, tenDbAngle, hand } = illuminator;
  if (!reflector || body || diameter === undefined || !alone) return [];
  const { field } = atCentre(alone);
  const directivity = meanGains(field)[hand].reduce((a, b) => Math.max(a, b)) / radiatedPower(field);
  const k = wavenumber(spec.frequency);
  const ka = (k * diameter) / 2;
  const most = Math.max(ka * ka + 2 * ka, SMALL_SOURCE_DIRECTIVITY);
  if (!(toDecibels(directivity / most) > ALLOWANCE_DB)) return [];
  const needed = just('above', (2000 * (Math.sqrt(1 + directivity) - 1)) / k, 'mm');
  const beam = tenDbAngle === undefined ? 'this beam' : `a beam of ${degrees(2 * tenDbAngle)}`;
  const message =
    `No feed ${significant(diameter / wavelength(spec.frequency), 2)} wavelengths across has ${beam}: that is a ` +
    `directivity of ${toDecibels(directivity).toFixed(1)} dBi, and ${millimetres(diameter)} allows about ` +
    `${toDecibels(most).toFixed(1)} dBi. It takes an aperture of at least ${needed}, or a long end-fire feed such as a "helix".`;
  const finding = warning('feed-impossible', 'illuminator.diameter', message);
  return [
    { ...finding, remedies: [{ title: `Widen the feed to ${needed}`, edits: [{ set: finding.at, value: needed }] }] },
  ];
};

/** A file's feed is the user's own, and no horn is offered in its place. */
function realHorn({ spec, antenna: { illuminator } }: Solved): Remedy[] {
  if (illuminator.sampledAt) return [];
  const { height, cavity } = hornFor(illuminator, spec.frequency);
  const sizes = Object.entries({
    height,
    cavity_diameter: cavity.diameter,
    cavity_depth: cavity.depth,
    mouth_diameter: cavity.mouthDiameter,
    flare_length: cavity.flareLength,
  }).map(([name, metres]) => `  ${name}: ${significant(1000 * metres)} mm`);
  const text = ['illuminator dipoles {', `  polarization: ${illuminator.hand}`, ...sizes, '}'].join('\n');
  return [{ title: 'Put a real horn in the model', edits: [{ replace: 'illuminator', text }] }];
}

function overturned(
  verdict: Verdict,
  { value, margin, angleDeg, frequencyHz }: NonNullable<Verdict['standIn']>,
): string {
  const shown = typeof value === 'number' ? withUnit(value.toFixed(1), verdict.unit) : value?.toUpperCase();
  const places = [
    angleDeg !== undefined && `${angleDeg.toFixed(1)}°`,
    frequencyHz && showFrequency(frequencyHz),
  ].filter(Boolean);
  const where = places.length > 0 ? ` at ${places.join(' and ')}` : '';
  const miss = margin === null ? '' : `, and misses by ${withUnit(significant(-margin, 2), verdict.marginUnit)}`;
  return `${labelOf(verdict)} is then ${shown}${where}${miss}.`;
}

export const feedBodyOverturns: ResultRule = (solved) =>
  solved.verdicts.flatMap((verdict, index) => {
    if (verdict.standIn?.status !== 'failed') return [];
    const size = millimetres(solved.antenna.illuminator.diameter ?? 0);
    const message =
      `This is met by a feed with no body, but not with a stand-in for a horn of ${size}. ` +
      `${overturned(verdict, verdict.standIn)} Design with the real feed in the model.`;
    return [{ ...warning('feed-body-overturns', requirementPath(index), message), remedies: realHorn(solved) }];
  });

function trialOf({ antenna: { illuminator }, standInMethod }: Solved): string {
  if (standInMethod === 'full_wave') return 'The requirements were also tried with a stand-in for one.';
  if (standInMethod) return "The requirements were also tried with a horn's back lobe, but not with its body.";
  return illuminator.diameter === undefined
    ? `With a "${illuminator.diameterField}", a stand-in for one is tried.`
    : 'No stand-in for one was tried.';
}

export const blockageNotModelled: ResultRule = (solved) => {
  const { illuminator, reflector } = solved.antenna;
  const hasMetal = illuminator.outline.length > 0;
  if (!reflector || (hasMetal && solved.method === 'full_wave')) return [];
  const cause = hasMetal
    ? `${METHOD_NAMES[solved.method]} leaves out the illuminator's body. Full wave has it.`
    : `this illuminator has no body in the model. ${illuminator.body ? '' : `${trialOf(solved)} `}A "horn", a "helix", or "dipoles" in a cavity has one.`;
  return [note('blockage-not-modelled', 'illuminator', `Blockage is not in the stated figures: ${cause}`)];
};
