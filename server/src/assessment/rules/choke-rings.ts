import { isChokeRings, Lathe } from '../../antennas/illuminators/choke-rings';
import { bandOf } from '../../mission/band';
import type { Finding } from '../../model/finding';
import { millimetres, significant } from '../../model/wording';
import { guideModes } from './horn';
import { fault, type SpecRule } from './types';

/** In wavelengths. A wider disc takes many minutes to search, and a reflector of its size does better. */
const WIDEST_DISC = 12;
/** In wavelengths. The mesh cannot tell the two faces of a thinner wall apart. */
const THINNEST_WALL = 1 / 300;

const roundedUp = (length: number): string => `${significant(1000 * length * 1.005)} mm`;

const curedBy = (finding: Finding, title: string, value: string): Finding[] => [
  { ...finding, remedies: [{ title: `${title} ${value}`, edits: [{ set: finding.at, value }] }] },
];

export const chokeRingsFit: SpecRule = (spec) => {
  const { illuminator } = spec;
  if (!isChokeRings(illuminator)) return [];
  const { diameter, wall, depth = Infinity } = illuminator;
  const lathe = new Lathe(illuminator, bandOf(spec));
  const { rings, mostRings, leastDepth, narrowest, wavelength } = lathe;
  const ofGuide = guideModes(lathe.guideDiameters[0], spec);
  if (ofGuide.some(({ severity }) => severity === 'error')) return ofGuide;

  if (diameter > WIDEST_DISC * wavelength) {
    const message =
      `The disc is ${significant(diameter / wavelength)} wavelengths across, and the limit for choke rings is ` +
      `${WIDEST_DISC}. Check the units of "diameter" and "frequency", or use a reflector at this size.`;
    return [fault('illuminator-too-large', 'illuminator.diameter', message)];
  }
  if (wall < THINNEST_WALL * wavelength) {
    const message = `A wall of ${millimetres(wall)} is finer than the model resolves at this frequency.`;
    return curedBy(
      fault('rings-do-not-fit', 'illuminator.wall', message),
      'Make the wall',
      roundedUp(THINNEST_WALL * wavelength),
    );
  }
  if (depth < leastDepth) {
    const message = `The guide needs its own diameter in length and a wall behind that, which come to ${millimetres(leastDepth)}.`;
    return curedBy(fault('rings-do-not-fit', 'illuminator.depth', message), 'Allow a depth of', roundedUp(leastDepth));
  }
  if (rings <= mostRings) return ofGuide;
  const each = `Around a guide ${millimetres(lathe.guideDiameters[1])} across, each groove takes ${millimetres(narrowest)} for the tool and ${millimetres(wall)} of wall`;
  if (mostRings > 0) {
    const finding = fault('rings-do-not-fit', 'illuminator.rings', `${each}, so the disc has room for ${mostRings}.`);
    return curedBy(finding, 'Set the rings to', `${mostRings}`);
  }
  const finding = fault('rings-do-not-fit', 'illuminator.diameter', `${each}, so the disc has room for none.`);
  return curedBy(finding, 'Make the disc', roundedUp(diameter - 2 * lathe.spareWidth(rings)));
};
