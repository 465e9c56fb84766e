/** The model has no joints: its parts must stay apart, but for a shell, which rests on its two ends. */
import { axesOf, closestApproach, distanceToAxis, rodOutline, selfContact, shortened } from '../geometry/contact';
import { pathLength, type Point, pointsOn, separation } from '../geometry/curves';
import { lengthOf, plus, type Pose } from '../geometry/pose';
import { radiusOf } from '../geometry/profile';
import { reflectorProfile, type Rods, type Sheet, sourcePath } from '../geometry/structure';
import { SpecError, type SpecPath } from '../model/finding';
import type { Spec } from '../model/spec';
import { millimetres } from '../model/wording';
import { mounted } from './assemble';
import { clearanceOf } from './reflectors/soundness';
import type { Antenna } from './types';

/** In wavelengths. The mesh does not resolve a narrower gap. */
const LEAST_GAP = 0.01;
/** In its own thicknesses: how much of a shell, at each end, may lie against what it rests on. */
const SEAT = 4;
const PROFILE_CHORDS = 96;
const ROD_SAMPLES = 200;

/** A part's section, and how far its material reaches from that line. */
interface Footprint {
  place: SpecPath;
  name: string;
  path: Point[];
  reach: number;
  rods?: Rods;
  /** How far a build's errors may move it against parts that do not follow. A shell follows. */
  play?: number;
  follows?: boolean;
}

const where = ([rho, z]: Point): string => `rho = ${millimetres(rho)}, z = ${millimetres(z)}`;

function sheetFootprint({ place, label = place, section, wall }: Sheet, gap: number): Footprint {
  const points = pointsOn(section, PROFILE_CHORDS);
  if (!wall) return { place, name: label, path: points, reach: gap / 2 };
  return {
    place,
    name: label,
    path: shortened(points, SEAT * (wall.thickness + gap)),
    reach: wall.thickness / 2,
    follows: true,
  };
}

function illuminatorFootprints(antenna: Antenna, gap: number): Footprint[] {
  const { body, diameter = 0, wireDiameter = 0 } = antenna.illuminator;
  const [place, name] = ['illuminator', 'illuminator'];
  const height = (antenna.reflector?.distance ?? 0) + (antenna.lift ?? 0);
  if (!body) {
    const disc: Point[] = [0, diameter / 2].map((rho) => [rho, height]);
    return [{ place, name, path: disc, reach: 0 }];
  }
  const { source, sheets } = mounted(body, antenna);
  const own = sheets.slice(0, body.sheets.length).map((sheet) => sheetFootprint(sheet, gap));
  return [...own, { place, name, path: sourcePath(source), reach: wireDiameter / 2 + gap }];
}

function withPlay(part: Footprint, pose?: Pose): Footprint {
  if (!pose) return part;
  const arm = Math.max(...part.path.map((point) => separation(point, [0, pose.pivot[2]])));
  return { ...part, play: lengthOf(pose.shift) + arm * lengthOf(pose.turn) };
}

/** Two sets of rods share a half plane only at some azimuths, so they are compared in space. */
function rodsMeet(rods: Rods, others: Rods, gap: number): boolean {
  const apart = (rods.diameter + others.diameter) / 2 + gap;
  const otherAxes = axesOf(others);
  return axesOf(rods).some(([start, end], rod) =>
    otherAxes.some((axis, other) => {
      if (rods === others && rod === other) return false;
      const along = plus(end, start, -1);
      const samples = Array.from({ length: ROD_SAMPLES + 1 }, (_, index) => plus(start, along, index / ROD_SAMPLES));
      return samples.some((position) => distanceToAxis(axis, position) < apart);
    }),
  );
}

function faultOfItsOwn({ place, name, path, rods }: Footprint, gap: number): SpecError | undefined {
  if (pathLength(rods?.ends ?? path) < gap) {
    const cure = place.startsWith('metal')
      ? 'Give it two different points.'
      : 'Move its ends apart, or shorten its gaps.';
    return new SpecError('part-has-no-length', place, `Nothing is left of the ${name} between its ends. ${cure}`);
  }
  if (rods) {
    const message = `The ${name} run into one another. Use fewer or thinner ones, or move their ends away from the axis.`;
    return rodsMeet(rods, rods, gap) ? new SpecError('parts-touch', place, message) : undefined;
  }
  const onAxis = path.find(
    ([rho], index) => rho === 0 && (path[index + 1]?.[0] === 0 || (index > 0 && index < path.length - 1)),
  );
  if (onAxis) {
    const message = `The outline runs along or through the axis at ${where(onAxis)}. It may only begin or end there.`;
    return new SpecError('outline-crosses-itself', `${place}.outline`, message);
  }
  const contact = selfContact(path, gap / 10);
  const message =
    contact && `The outline meets itself at ${where(contact)}. The model has no joints: leave a gap there.`;
  return message ? new SpecError('outline-crosses-itself', `${place}.outline`, message) : undefined;
}

function faultBetween(part: Footprint, other: Footprint, gap: number): SpecError | undefined {
  const { distance, at } = closestApproach(part.path, other.path);
  const touches =
    part.rods && other.rods
      ? rodsMeet(part.rods, other.rods, gap)
      : distance <= part.reach + other.reach + (part.follows ? 0 : (other.play ?? 0));
  if (!touches) return undefined;
  const cure = part.place.startsWith('metal')
    ? `The model has no joints: leave at least ${millimetres(gap)} between them.`
    : `Change "top_radius", "top_offset", "foot_radius"${part.rods ? ', "gap" or "azimuth"' : ' or "wall"'}.`;
  const message = `The ${part.name} and the ${other.name} touch or cross near ${where(at)}. ${cure}`;
  return new SpecError('parts-touch', part.place, message);
}

/** The first fault among the supports and the other metal. The illuminator and the reflector have their own checks. */
export function faultInParts(spec: Spec, antenna: Antenna, wavelength: number): SpecError | undefined {
  const { reflector, parts } = antenna;
  const radius = reflector ? radiusOf(reflector.profile) : 0;
  const astray = (spec.supports ?? []).findIndex(({ footRadius = 0 }) => footRadius > radius * (1 + 1e-9));
  if (astray >= 0) {
    const message = `The foot lies beyond the reflector, whose radius is ${millimetres(radius)}. Leave it out to stand on the rim.`;
    return new SpecError('support-misses-reflector', `support[${astray}].foot_radius`, message);
  }
  const gap = LEAST_GAP * wavelength;
  const [given, added] = [false, true].map((isAdded) =>
    parts.sheets.filter(({ label }) => (label !== undefined) === isAdded).map((sheet) => sheetFootprint(sheet, gap)),
  );
  for (const rods of parts.rods)
    added.push({ place: rods.place, name: rods.label, path: rodOutline(rods), reach: gap / 2, rods });
  const placed =
    added.length > 0
      ? [...illuminatorFootprints(antenna, gap).map((part) => withPlay(part, parts.pose)), ...given]
      : [];
  for (const part of added) {
    const fault = faultOfItsOwn(part, gap) ?? placed.map((other) => faultBetween(part, other, gap)).find(Boolean);
    if (fault) return fault;
    placed.push(part);
  }
  return undefined;
}

/** Also holds the illuminator off the reflector as both are built, which their own check does as they are drawn. */
export function checkParts(spec: Spec, antenna: Antenna, wavelength: number): void {
  const { illuminator, reflector, parts, lift = 0 } = antenna;
  const profile = reflectorProfile(parts);
  if (spec.asBuilt && reflector && profile) {
    const { play = 0 } = withPlay(illuminatorFootprints(antenna, 0)[0], parts.pose);
    if (clearanceOf(illuminator, { profile, distance: reflector.distance + lift }) <= play) {
      throw new SpecError('parts-touch', 'as_built', 'With these errors the illuminator touches the reflector.');
    }
  }
  const fault = faultInParts(spec, antenna, wavelength);
  if (fault) throw fault;
}
