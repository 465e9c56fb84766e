import { type Arc, type Curve, curveOf, type Point, separation } from '../../geometry/curves';
import type { Sheet, Structure } from '../../geometry/structure';
import type { Wall } from '../../model/parts';
import { type Job, SEGMENTS_PER_WAVELENGTH, templateOf } from '../engine';

export interface Segment {
  start: Point;
  end: Point;
  length: number;
  /** The triangles of ρJt that peak at its ends (−1 at a free end or the axis), and its pulse of Jφ. */
  unknowns: [start: number, end: number, around: number];
  /** On a dielectric: the triangles of the current across its wall. */
  dielectric?: { wall: Wall; across: [start: number, end: number] };
  /** Which curve it lies on, and which arc of that. */
  curve: number;
  arc: number;
}

export interface PortRing {
  point: Point;
  /** In the endless plane whose answer the ports' own matrix already holds. */
  image: Point;
  highestMode: number;
  unknowns: [axial: number, around: number, charge: number];
}

export interface Mesh {
  segments: Segment[];
  unknowns: number;
  /** Rings of current off the sheets, whose unknowns follow the segments'. */
  ports: PortRing[];
  /** The mesh that was stretched to make this one, if any was. */
  template?: () => Mesh;
}

export interface Fineness {
  wavelength: number;
  segmentsPerWavelength: number;
  /** How far a point is from the nearest source, around which currents crowd. */
  distanceToSource(point: Point): number;
}

// Each of these lengths takes the place of the wavelength where it is shorter, so that
// one number, segmentsPerWavelength, refines the whole mesh evenly.
/** Within this many wavelengths of an edge, segments shrink as √distance, which keeps the error second order. */
const EDGE_REACH = 1 / 4;
const RADII_OF_CURVATURE = 2.5;
const DISTANCES_TO_SOURCE = 4;
/** However rough a measured surface or close a source, segments are at most this much shorter than usual. */
const MOST_REFINEMENT = { curvature: 4, source: 200 };

/** A wall's currents are weak, and follow the field around it, so it does with this share of metal's segments. */
const WALL_FINENESS = 0.7;

/** The curvature of the circle through three points. */
function curvature(a: Point, b: Point, c: Point): number {
  const twiceArea = Math.abs((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]));
  return (2 * twiceArea) / (separation(a, b) * separation(b, c) * separation(a, c));
}

function roughLength(arc: Arc): number {
  const chords = 32;
  let length = 0;
  for (let index = 0; index < chords; index++) length += separation(arc(index / chords), arc((index + 1) / chords));
  return length;
}

/** The t at the end of each segment. They share equally the integral of the wanted density along the arc. */
function divideArc(arc: Arc, fineness: Fineness): number[] {
  const { wavelength, segmentsPerWavelength } = fineness;
  const corners = [arc(0), arc(1)].filter(([rho]) => rho > 1e-9 * wavelength);
  // Samples crowd toward the ends as the density does, which makes the midpoint rule good for its 1/√distance.
  const samples = 64 + Math.ceil((32 * roughLength(arc)) / wavelength);
  const along = (sample: number): number => (1 - Math.cos((Math.PI * sample) / samples)) / 2;
  const at = (sample: number): Point => arc(along(sample));

  const cumulative = [0];
  for (let sample = 0, start = at(0); sample < samples; sample++) {
    const middle = at(sample + 0.5);
    const end = at(sample + 1);
    const toCorner = corners.reduce((least, corner) => Math.min(least, separation(corner, middle)), Infinity);
    const refinement = Math.max(
      1,
      Math.sqrt((EDGE_REACH * wavelength) / toCorner),
      Math.min((wavelength * curvature(start, middle, end)) / RADII_OF_CURVATURE, MOST_REFINEMENT.curvature),
      Math.min(wavelength / (DISTANCES_TO_SOURCE * fineness.distanceToSource(middle)), MOST_REFINEMENT.source),
    );
    cumulative.push(cumulative[sample] + (refinement * separation(start, end)) / wavelength);
    start = end;
  }

  const total = cumulative[samples];
  const count = Math.ceil(Math.max(total, 1 / 4) * segmentsPerWavelength - 1e-6);
  const ends: number[] = [];
  for (let node = 1, sample = 0; node < count; node++) {
    const wanted = (total * node) / count;
    while (cumulative[sample + 1] < wanted) sample++;
    ends.push(along(sample + (wanted - cumulative[sample]) / (cumulative[sample + 1] - cumulative[sample])));
  }
  return [...ends, 1];
}

/** For each curve, and each of its arcs, the t at which its segments end. */
export type Division = number[][][];

/** An entry for each curve that is not metal. */
type Walls = (Wall | undefined)[];

export const divideCurves = (curves: Curve[], fineness: Fineness, walls: Walls): Division =>
  curves.map((arcs, curve) => {
    const segmentsPerWavelength = fineness.segmentsPerWavelength * (walls[curve] ? WALL_FINENESS : 1);
    return arcs.map((arc) => divideArc(arc, { ...fineness, segmentsPerWavelength }));
  });

export function meshCurves(curves: Curve[], division: Division, walls: Walls): Mesh {
  const segments: Segment[] = [];
  let unknowns = 0;
  curves.forEach((arcs, curve) => {
    const wall = walls[curve];
    const stretches = arcs.map((arc, index) => division[curve][index].map(arc));
    const nodes = [arcs[0](0), ...stretches.flat()];
    const arcOf = stretches.flatMap((stretch, arc) => stretch.map(() => arc));
    const last = nodes.length - 1;
    const closed = nodes[0][0] > 0 && separation(nodes[0], nodes[last]) < 1e-9 * nodes[0][0];
    if (closed) nodes[last] = nodes[0];
    // On a wall, the unknown after a node's own is that of the current across it.
    const newNode = (): number => (unknowns += wall ? 2 : 1) - (wall ? 2 : 1);
    const acrossAt = (node: number): number => (node < 0 ? node : node + 1);
    const atEnds = closed ? newNode() : -1;
    for (let index = 0, atStart = atEnds; index < last; index++) {
      const [start, end] = [nodes[index], nodes[index + 1]];
      const around = unknowns++;
      const atEnd = index + 1 < last ? newNode() : atEnds;
      segments.push({
        start,
        end,
        length: separation(start, end),
        unknowns: [atStart, atEnd, around],
        dielectric: wall && { wall, across: [acrossAt(atStart), acrossAt(atEnd)] },
        curve,
        arc: arcOf[index],
      });
      atStart = atEnd;
    }
  });
  return { segments, unknowns, ports: [] };
}

/**
 * A thin wall scatters less than a real one, by up to t/2λ. The coarse mesh's wall is weaker by that much again, so
 * that the difference between the two meshes covers this error too.
 */
export function wallFor({ shortestWavelength, segmentsPerWavelength }: Job, wall: Wall): Wall {
  if (segmentsPerWavelength > SEGMENTS_PER_WAVELENGTH.coarse) return wall;
  return { ...wall, thickness: wall.thickness * (1 - wall.thickness / (2 * shortestWavelength)) };
}

/** What a drive meshes of a structure, and around what. */
export type Layout = (structure: Structure) => Pick<Fineness, 'distanceToSource'> & { sheets: Sheet[] };

const curvesOf = (sheets: Sheet[]): Curve[] => sheets.map(({ section }) => curveOf(section));

/** The frequencies of a band and all their variations share one template. */
const knownDivisions = new WeakMap<Structure, { key: string; division: Division }>();

function divisionOf(job: Job, structure: Structure, layout: Layout): Division {
  const { shortestWavelength: wavelength, segmentsPerWavelength } = job;
  const key = `${wavelength} ${segmentsPerWavelength}`;
  const known = knownDivisions.get(structure);
  if (known?.key === key) return known.division;
  const { sheets, distanceToSource } = layout(structure);
  const walls = sheets.map(({ wall }) => wall);
  const division = divideCurves(curvesOf(sheets), { wavelength, segmentsPerWavelength, distanceToSource }, walls);
  knownDivisions.set(structure, { key, division });
  return division;
}

export function meshSheets(job: Job, layout: Layout): Mesh {
  const template = templateOf(job);
  const meshOf = (structure: Structure): Mesh => {
    const { sheets } = layout(structure);
    const walls = sheets.map(({ wall }) => wall && wallFor(job, wall));
    return meshCurves(curvesOf(sheets), divisionOf(job, template, layout), walls);
  };
  return { ...meshOf(job.structure), template: template === job.structure ? undefined : () => meshOf(template) };
}
