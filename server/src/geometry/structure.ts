/** All that a solver sees of an antenna: plain data, in metres, in the antenna's frame. */
import type { SpecPath } from '../model/finding';
import type { Wall } from '../model/parts';
import type { Hand } from '../model/spec';
import type { ComplexArray } from '../numeric/complex';
import { type Arms, type Coil, coilHeight } from './coil';
import { type Point, pointsOn, type Section } from './curves';
import type { Guide } from './guide';
import type { Pose } from './pose';
import type { Profile } from './profile';
import type { Warp } from './warp';

interface Part {
  /** Where the spec describes it. */
  place: SpecPath;
  /** In a few words. Only the reflector and the illuminator's own parts have none. */
  label?: string;
  /** Absent for metal. */
  wall?: Wall;
}

/** A thin surface of revolution about the antenna's axis. */
export interface Sheet extends Part {
  section: Section;
  /** What it moves with in a build that is out of true. One that spans `both` runs from the source to the reflector. */
  mount?: 'source' | 'reflector' | 'both';
}

/** Equal round rods, evenly spaced about the axis; the first lies at `azimuth`. Metal ones are solid, walls are tubes. */
export interface Rods extends Part {
  label: string;
  count: number;
  azimuth: number;
  ends: [Point, Point];
  diameter: number;
}

/** A wave from a point, that looks along −z. A `sampled` one holds a far field in its own frame, beam at θ = 0. */
export type PointSource =
  | { form: 'cosine'; hand: Hand; exponent: number }
  | { form: 'complex_point'; hand: Hand; kb: number }
  | { form: 'sampled'; step: number; harmonics: { order: number; rhcp: ComplexArray; lhcp: ComplexArray }[] };

/** On the axis at the height `z`, and looking along −z as described here, unless half a turn about x makes it face nadir. */
export type Source = { z: number; facesNadir?: boolean } & (
  | { drive: 'wave'; wave: PointSource }
  /** Two short currents, crossed and in quadrature. */
  | { drive: 'current'; hand: Hand }
  /** A voltage between the wire and the first sheet, whose first stretch is a plate at that height, facing −z. */
  | { drive: 'voltage'; coil: Coil; arms?: Arms }
  /** A matched generator in the guide that the first sheet begins with, whose mouth is at that height, facing −z. */
  | { drive: 'guide'; guide: Guide }
);

export type SourceWith<Drive extends Source['drive']> = Extract<Source, { drive: Drive }>;

export interface Structure {
  source: Source;
  sheets: Sheet[];
  rods: Rods[];
  /** How far the source, with all that is mounted on it, is out of place. */
  pose?: Pose;
  /** How far the reflector is out of round. */
  warp?: Warp;
}

/** The sign of z along its beam. */
export const facing = (source: Source): number => (source.facesNadir ? 1 : -1);

export const bareSource = (source: Source): Structure => ({ source, sheets: [], rods: [] });

export function reflectorProfile({ sheets }: Pick<Structure, 'sheets'>): Profile | undefined {
  for (const { mount, section } of sheets) if (mount === 'reflector' && 'profile' in section) return section.profile;
  return undefined;
}

/** In a few words each, what the optical methods cannot take: they know a wave and a round reflector. */
export const partsBeyondOptics = ({ sheets, rods, pose, warp }: Omit<Structure, 'source'>): string[] => [
  ...new Set([...sheets, ...rods].flatMap(({ label }) => label ?? [])),
  ...(pose ? ['displaced feed'] : []),
  ...(warp ? ['surface errors'] : []),
];

/** An illuminator's structure, whose sheets all have corners, with each z moved to another. */
function moved(structure: Structure, heightOf: (z: number) => number, facesNadir?: boolean): Structure {
  const move = (section: Section): Section => ({ corners: pointsOn(section, 1).map(([rho, z]) => [rho, heightOf(z)]) });
  return {
    ...structure,
    source: { ...structure.source, z: heightOf(structure.source.z), ...(facesNadir && { facesNadir }) },
    sheets: structure.sheets.map((sheet) => ({ ...sheet, section: move(sheet.section) })),
  };
}

export const raisedBy = (structure: Structure, height: number): Structure => moved(structure, (z) => z + height);

/** Turned to look along +z, and what lay at the height `base` put at z = 0. */
export const turnedToNadir = (structure: Structure, base = 0): Structure => moved(structure, (z) => base - z, true);

/** The half section of the source itself: its point, or the cylinder that its wire lies on. */
export function sourcePath(source: Source): Point[] {
  if (source.drive !== 'voltage') return [[0, source.z]];
  const { coil, z } = source;
  return [coil.lead, coilHeight(coil)].map((height) => [coil.helixDiameter / 2, z + facing(source) * height]);
}

/** Points on every part and on the source, enough to bound them. */
export const outermostPoints = ({ source, sheets, rods }: Structure): Point[] => [
  ...sourcePath(source),
  ...sheets.flatMap(({ section }) => pointsOn(section, 16)),
  ...rods.flatMap(({ ends }) => ends),
];

/** How far it extends from the origin. */
export const reachOf = (structure: Structure): number =>
  outermostPoints(structure).reduce((most, [rho, z]) => Math.max(most, Math.sqrt(rho * rho + z * z)), 0);
