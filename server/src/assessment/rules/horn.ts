import { hornSection } from '../../antennas/illuminators/horn';
import { closestApproach, selfContact } from '../../geometry/contact';
import type { Point } from '../../geometry/curves';
import { cutOffFrequency, SHORTEST_GUIDE } from '../../geometry/guide';
import { highestFrequency, lowestFrequency } from '../../mission/band';
import type { Finding } from '../../model/finding';
import type { HornSpec } from '../../model/horn';
import type { Spec } from '../../model/spec';
import { wavelength } from '../../model/units';
import { millimetres, showFrequency, significant } from '../../model/wording';
import { fault, warning, type SpecRule } from './types';

/** In wavelengths: well above the cut-off of TE11, and short of that of TM01. */
const USUAL_DIAMETER = 0.7;
/** Within this factor of its cut-off, a guide's impedance changes faster than the solved frequencies can follow. */
const NEAR_CUT_OFF = 1.02;
/** In wavelengths. The mesh cannot tell two sheets that are nearer than this from one. */
const LEAST_GAP = 1 / 400;
/** Every corner takes segments of its own, however short its sides. */
const MOST_CORNERS = 600;

/** Which modes a guide of this diameter carries over the band. */
export function guideModes(diameter: number, spec: Spec): Finding[] {
  const at = 'illuminator.waveguide_diameter';
  const [low, high] = [lowestFrequency(spec), highestFrequency(spec)];
  const [te11, tm01, tm11] = (['TE11', 'TM01', 'TM11'] as const).map((mode) => cutOffFrequency(mode, diameter));
  const [narrowest, widest] = [(NEAR_CUT_OFF * diameter * te11) / low, (diameter * tm01) / high];
  const usual = Math.min(Math.max(USUAL_DIAMETER * wavelength(spec.frequency), 1.01 * narrowest), 0.99 * widest);
  const value = `${significant(1000 * usual)} mm`;
  const guide = `A guide ${millimetres(diameter)} across`;
  const cured = (finding: Finding): Finding[] => [
    usual > narrowest
      ? {
          ...finding,
          message: `${finding.message} One of ${millimetres(narrowest)} to ${millimetres(widest)} carries TE11 alone.`,
          remedies: [{ title: `Make the guide ${value} across`, edits: [{ set: at, value }] }],
        }
      : { ...finding, message: `${finding.message} No round guide carries TE11 alone over a band so wide.` },
  ];
  if (low < NEAR_CUT_OFF * te11) {
    const where = `${low <= te11 ? 'reaches down to' : 'starts only just above that, at'} ${showFrequency(low)}`;
    const message = `${guide} carries no wave below its cut-off, ${showFrequency(te11)}, and the band ${where}.`;
    return cured(fault('guide-cut-off', at, message));
  }
  if (high >= tm11) {
    const message =
      `${guide} also carries TM11 from ${showFrequency(tm11)}. The horn sends that mode back, and a port for TE11 ` +
      'does not say what becomes of it. Feed it by a narrower guide, and draw the step in "outline".';
    return cured(fault('guide-overmoded', at, message));
  }
  if (high <= tm01) return [];
  const message =
    `${guide} carries a second mode, TM01, from ${showFrequency(tm01)}. The model's port does not excite it, but a ` +
    'real probe or polariser may, and the pattern then loses its symmetry.';
  return cured(warning('guide-second-mode', at, message));
}

function longEnough({ guideDiameter, guideLength }: HornSpec): Finding[] {
  const shortest = SHORTEST_GUIDE * guideDiameter;
  if (guideLength >= shortest * (1 - 1e-9)) return [];
  const message =
    `A guide ${millimetres(guideLength)} long has no room for a port clear of its mouth's near field. ` +
    `Make it at least as long as it is wide, ${millimetres(shortest)}.`;
  return [fault('guide-too-short', 'illuminator.waveguide_length', message)];
}

/** A point of the section, as the outline would have it. */
const shown = ([rho, z]: Point): string => `rho = ${millimetres(rho)}, z = ${millimetres(0 - z)}`;

function soundOutline(horn: HornSpec, spec: Spec): Finding[] {
  const refused = (code: string, message: string): Finding[] => [fault(code, 'illuminator.outline', message)];
  if (horn.outline.length > MOST_CORNERS) {
    return refused(
      'outline-too-long',
      `The outline has ${horn.outline.length} points, and the limit is ${MOST_CORNERS}. Draw its curves with fewer.`,
    );
  }
  const section = hornSection(horn);
  const gap = LEAST_GAP * wavelength(spec.frequency);
  const contact = selfContact(section, gap);
  if (contact) {
    return refused(
      'outline-crosses',
      `The outline meets itself or the guide at ${shown(contact)}. Keep them at least ${millimetres(gap)} apart; ` +
        "to close the body, end on the axis behind the guide's closed end.",
    );
  }
  const beyondMouth = section.slice(2);
  const radius = horn.guideDiameter / 2;
  const intrusion = closestApproach(beyondMouth, [
    [0, gap],
    [radius, gap],
  ]);
  if (intrusion.distance === 0) {
    return refused(
      'outline-in-guide',
      `The outline enters the guide at ${shown(intrusion.at)}, where the port needs it empty. z runs from the mouth along the beam.`,
    );
  }
  const onAxis = beyondMouth.find(
    ([rho, z], index) => rho < gap && (z < horn.guideLength || index < beyondMouth.length - 1),
  );
  if (!onAxis) return [];
  const effect = onAxis[1] < horn.guideLength ? 'seals the guide, so nothing radiates' : 'pinches the sheet';
  return refused(
    'outline-meets-axis',
    `The outline meets the axis at ${shown(onAxis)}, which ${effect}. Only its last point may lie there, behind the ` +
      'closed end of the guide. Draw a cap or a cone as a "metal" block.',
  );
}

export const hornGeometry: SpecRule = (spec) => {
  const { illuminator } = spec;
  if (illuminator.kind !== 'horn') return [];
  return [
    ...guideModes(illuminator.guideDiameter, spec),
    ...longEnough(illuminator),
    ...soundOutline(illuminator, spec),
  ];
};
