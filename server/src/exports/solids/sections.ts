/** Closed half sections, which run clockwise with ρ to the right and z up. */
import { pairs, sum } from 'd3-array';
import type { Sheet } from '../../figures/drawing/assembly';
import { selfContact } from '../../geometry/contact';
import { separation, type Point } from '../../geometry/curves';
import { ExportError } from '../request';

/** In millimetres. */
export const THINNEST = 0.01;
/** In depths of the wall: a sharp fold is cut short there. */
const LONGEST_MITRE = 4;

/** By the sign of ∮ z dρ, to which a stretch along the axis adds nothing. */
export const clockwise = (section: Point[]): Point[] =>
  sum(pairs(section), ([from, to]) => (to[0] - from[0]) * (to[1] + from[1])) > 0 ? section : section.toReversed();

/** Each line moved so far to its left, and joined to its neighbours again. An end on the axis stays on it. */
function offset(outline: Point[], depth: number): Point[] {
  const normals = pairs(outline, (from, to): Point => {
    const length = separation(from, to);
    return [(from[1] - to[1]) / length, (to[0] - from[0]) / length];
  });
  return outline.map(([rho, z], index) => {
    const own = normals[index] ?? normals[index - 1];
    // On the axis, a line meets its own mirror image.
    const other: Point = rho === 0 ? [-own[0], own[1]] : (normals[index - 1] ?? own);
    const reach = depth / Math.max(1 + own[0] * other[0] + own[1] * other[1], 2 / LONGEST_MITRE ** 2);
    return [rho + reach * (own[0] + other[0]), z + reach * (own[1] + other[1])];
  });
}

function keepsItsCourse(outline: Point[], moved: Point[]): boolean {
  const step = (path: Point[], index: number, along: 0 | 1): number => path[index + 1][along] - path[index][along];
  const isForward = (index: number): boolean =>
    step(outline, index, 0) * step(moved, index, 0) + step(outline, index, 1) * step(moved, index, 1) > 0;
  return moved.every(([rho], index) => rho >= 0 && (index === 0 || isForward(index - 1)));
}

/** A sheet grown to its left and its right, and by less where its own folds leave no room for so much. */
export function thickened({ label, outlineMm }: Sheet, left: number, right: number): Point[] {
  const outline = outlineMm.filter((point, index) => index === 0 || separation(point, outlineMm[index - 1]) > 0);
  for (let share = 1; share * (left + right) >= THINNEST / 2; share /= 2) {
    const faces = [left, -right].map((depth) => offset(outline, share * depth));
    const section = [...faces[0], ...faces[1].toReversed(), faces[0][0]];
    if (faces.every((face) => keepsItsCourse(outline, face)) && !selfContact(section, THINNEST / 100)) return section;
  }
  throw new ExportError(`"${label}" folds too closely to be given a thickness. Export the assembly as .dxf instead.`);
}
