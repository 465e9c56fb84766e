// Seen from another part, the Green's function is smooth along a surface. So a few rings can stand for many segments,
// each taking its Lagrange share of their currents and charges.
import { type Point, pointAlong } from '../../geometry/curves';
import { lagrangeWeights } from '../../numeric/interpolation';
import { gaussLegendre } from '../../numeric/quadrature';
import { type Element, elementsOf, pointOff, type Share } from '../full-wave/elements';
import type { Segment } from '../full-wave/mesh';
import type { Resolution } from './resolution';

export type Proxy = Pick<Element, 'point' | 'shares'>;

/** In wavelengths, and in distances to the nearest other part. */
const LONGEST_PANEL = { wavelengths: 2, distances: 2 };

/** Runs of segments along one arc, each short against its distance from the other parts. */
function panelsOf(segments: Segment[], wavelength: number, clearance: (point: Point) => number): Segment[][] {
  const panels: Segment[][] = [];
  let [length, longest] = [0, 0];
  segments.forEach((segment, index) => {
    const room = LONGEST_PANEL.distances * clearance(pointAlong(segment.start, segment.end, 0.5));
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

function addShare(sums: Map<number, Share>, share: Share, weight: number): void {
  const { unknown } = share;
  const sum = sums.get(unknown) ?? { unknown, rho: 0, z: 0, around: 0, charge: 0, chargePerMode: 0 };
  sum.rho += weight * share.rho;
  sum.z += weight * share.z;
  sum.around += weight * share.around;
  sum.charge += weight * share.charge;
  sum.chargePerMode += weight * share.chargePerMode;
  sums.set(unknown, sum);
}

/** Of a wall, the rings lie on both faces, and share the currents between them. */
function proxiesOfPanel(panel: Segment[], { wavelength, fineness }: Resolution): Proxy[] {
  let length = 0;
  const starts = panel.map((segment) => (length += segment.length) - segment.length);
  const wanted = Math.ceil(1.5 + fineness + ((3 + fineness) * length) / wavelength);
  const places = gaussLegendre(Math.min(wanted, 2 * panel.length)).nodes.map((node) => node * length);
  const half = (panel[0].dielectric?.wall.thickness ?? 0) / 2;
  const elements = panel.map((segment) => elementsOf(segment, gaussLegendre(2)));

  return (half > 0 ? [half, -half] : [0]).flatMap((face) => {
    const sums = places.map(() => new Map<number, Share>());
    elements.forEach((ofSegment, index) => {
      for (const { t, offset, shares } of ofSegment) {
        const onFace = offset === face ? 1 : offset === 0 ? 0.5 : 0;
        if (onFace === 0) continue;
        lagrangeWeights(places, starts[index] + t * panel[index].length).forEach((weight, ring) => {
          for (const share of shares) addShare(sums[ring], share, onFace * weight);
        });
      }
    });
    return places.map((place, ring) => {
      const index = starts.findLastIndex((start) => start <= place);
      const point = pointOff(panel[index], (place - starts[index]) / panel[index].length, face);
      return { point, shares: [...sums[ring].values()] };
    });
  });
}

/** For the segments of one curve. `clearance` is the distance from a point to the nearest other part. */
export const proxiesOf = (segments: Segment[], resolution: Resolution, clearance: (point: Point) => number): Proxy[] =>
  panelsOf(segments, resolution.wavelength, clearance).flatMap((panel) => proxiesOfPanel(panel, resolution));
