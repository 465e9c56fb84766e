// Seen from another part, the Green's function is smooth along a surface. So a few rings can stand for many segments,
// each taking its Lagrange share of their currents and charges.
import { type Point, pointAlong } from '../../geometry/curves';
import { lagrangeWeights } from '../../numeric/interpolation';
import { gaussLegendre } from '../../numeric/quadrature';
import type { ModeLimits } from '../full-wave/body';
import { type Element, elementsOf, pointOff, type Share } from '../full-wave/elements';
import type { Segment } from '../full-wave/mesh';
import { modeLimit, type Resolution, resolveRing, type RingResolution } from './resolution';

export type CloudRing = Pick<Element, 'point' | 'shares'> & RingResolution;

/** In wavelengths, and in distances to the nearest other part. */
const LONGEST_PANEL = { wavelengths: 2, distances: 2 };

/** Runs of segments along one arc, each short against its distance from the other parts. */
function panelsOf(segments: Segment[], wavelength: number, clearances: number[]): Segment[][] {
  const panels: Segment[][] = [];
  let [length, longest] = [0, 0];
  segments.forEach((segment, index) => {
    const room = LONGEST_PANEL.distances * clearances[index];
    longest = Math.min(longest, room);
    if (segments[index - 1]?.arc !== segment.arc || length + segment.length > longest) {
      panels.push([]);
      [length, longest] = [0, Math.min(room, LONGEST_PANEL.wavelengths * wavelength)];
    }
    panels[panels.length - 1].push(segment);
    length += segment.length;
  });
  return panels;
}

/** `sums` has a place for each unknown from the `first`. */
function addShare(sums: Share[], first: number, share: Share, weight: number): void {
  const { unknown } = share;
  const sum = (sums[unknown - first] ??= { unknown, rho: 0, z: 0, around: 0, charge: 0, chargePerMode: 0 });
  sum.rho += weight * share.rho;
  sum.z += weight * share.z;
  sum.around += weight * share.around;
  sum.charge += weight * share.charge;
  sum.chargePerMode += weight * share.chargePerMode;
}

/** Of a wall, the rings lie on both faces. */
function facesOf([{ dielectric }]: Segment[]): number[] {
  return dielectric ? [dielectric.wall.thickness / 2, -dielectric.wall.thickness / 2] : [0];
}

/** Gauss points along a panel, as lengths from its start, and where each of its segments starts. */
function placesOn(panel: Segment[], count: number): { places: number[]; starts: number[] } {
  let length = 0;
  const starts = panel.map((segment) => (length += segment.length) - segment.length);
  return { places: gaussLegendre(count).nodes.map((node) => node * length), starts };
}

function pointsOnPanel(panel: Segment[], count: number): Point[] {
  const { places, starts } = placesOn(panel, count);
  return facesOf(panel).flatMap((face) =>
    places.map((place) => {
      const index = starts.findLastIndex((start) => start <= place);
      return pointOff(panel[index], (place - starts[index]) / panel[index].length, face);
    }),
  );
}

/** For each of those points. The faces of a wall share the currents between them. */
function sharesOnPanel(panel: Segment[], count: number): Share[][] {
  const { places, starts } = placesOn(panel, count);
  const elements = panel.map((segment) => elementsOf(segment, gaussLegendre(2)));
  const first = Math.min(...panel.flatMap(({ unknowns }) => unknowns.filter((unknown) => unknown >= 0)));
  return facesOf(panel).flatMap((face) => {
    const sums = places.map((): Share[] => []);
    elements.forEach((ofSegment, index) => {
      for (const { t, offset, shares } of ofSegment) {
        const onFace = offset === face ? 1 : offset === 0 ? 0.5 : 0;
        if (onFace === 0) continue;
        lagrangeWeights(places, starts[index] + t * panel[index].length).forEach((weight, ring) => {
          for (const share of shares) addShare(sums[ring], first, share, onFace * weight);
        });
      }
    });
    return sums.map((shares) => shares.flat());
  });
}

function ringCount(panel: Segment[], { wavelength, fineness }: Resolution): number {
  const length = panel.reduce((sum, segment) => sum + segment.length, 0);
  return Math.min(Math.ceil(1.5 + fineness + ((3 + fineness) * length) / wavelength), 2 * panel.length);
}

/**
 * For the segments of one curve, with the counts and orders that suit those of its `template`. `clearance` is the
 * distance from a point of that to the nearest other part, and `reach` is as for `resolveRing`.
 */
export function ringsAlong(
  segments: Segment[],
  template: Segment[],
  resolution: Resolution,
  clearance: (point: Point) => number,
  reach: number,
): { rings: CloudRing[]; limits: ModeLimits } {
  const clearances = template.map(({ start, end }) => clearance(pointAlong(start, end, 0.5)));
  let end = 0;
  const rings = panelsOf(template, resolution.wavelength, clearances).flatMap((like) => {
    const [panel, count] = [segments.slice(end, (end += like.length)), ringCount(like, resolution)];
    const [points, shares] = [pointsOnPanel(panel, count), sharesOnPanel(panel, count)];
    return pointsOnPanel(like, count).map((point, ring) => ({
      point: points[ring],
      shares: shares[ring],
      ...resolveRing(resolution, point[0], clearance(point), reach),
    }));
  });
  const limits = template.map(({ start, end }, index) =>
    modeLimit(resolution, Math.max(start[0], end[0]), clearances[index]),
  );
  return { rings, limits };
}
