// All that places a mesh's belts. Each owner of belts has five coordinates: ρ and z at its start and at its end, and the
// thickness of its wall. A port or its image has only the first two.
import { type Point, separation } from '../../geometry/curves';
import type { Mesh, Segment } from '../full-wave/mesh';

export const COORDINATES = 5;
const THICKNESS = 4;

const ringsOf = ({ ports }: Mesh): Point[] => [...ports.map(({ point }) => point), ...ports.map(({ image }) => image)];

export function coordinatesOf(mesh: Mesh): Float64Array {
  const rings = ringsOf(mesh);
  const values = new Float64Array(COORDINATES * (mesh.segments.length + rings.length));
  mesh.segments.forEach(({ start, end, dielectric }, owner) => {
    for (let axis = 0; axis < 2; axis++) {
      values[COORDINATES * owner + axis] = start[axis];
      values[COORDINATES * owner + 2 + axis] = end[axis];
    }
    values[COORDINATES * owner + THICKNESS] = dielectric?.wall.thickness ?? 0;
  });
  rings.forEach((point, ring) => values.set(point, COORDINATES * (mesh.segments.length + ring)));
  return values;
}

/**
 * A column for each coordinate that some variation moves, and −1 for the others. Segments share the columns of their
 * nodes and their wall. `firsts` holds one coordinate of each column.
 */
export function columnsOf(
  mesh: Mesh,
  own: Float64Array,
  varied: Float64Array[],
): { columns: Int32Array; firsts: number[] } {
  const holders = [
    ...mesh.segments.map(({ start, end, dielectric }) => [start, end, dielectric?.wall]),
    ...ringsOf(mesh).map((point) => [point]),
  ];
  const byAxis = [0, 1].map(() => new Map<object | undefined, number>());
  const firsts: number[] = [];
  const columns = new Int32Array(own.length).map((_, index) => {
    if (varied.every((other) => other[index] === own[index])) return -1;
    const coordinate = index % COORDINATES;
    const [known, holder] = [byAxis[coordinate % 2], holders[Math.floor(index / COORDINATES)][coordinate >> 1]];
    const column = known.get(holder) ?? firsts.push(index) - 1;
    known.set(holder, column);
    return column;
  });
  return { columns, firsts };
}

/** With one of the five coordinates moved in every owner, each as if it stood alone. */
export function nudged(mesh: Mesh, coordinate: number, by: number): Mesh {
  const move = (point: Point, first: number): Point => [
    point[0] + (coordinate === first ? by : 0),
    point[1] + (coordinate === first + 1 ? by : 0),
  ];
  const segments = mesh.segments.map((segment): Segment => {
    const { dielectric } = segment;
    if (coordinate === THICKNESS) {
      const wall = dielectric && { ...dielectric.wall, thickness: dielectric.wall.thickness + by };
      return { ...segment, dielectric: wall && { ...dielectric, wall } };
    }
    const [start, end] = [move(segment.start, 0), move(segment.end, 2)];
    return { ...segment, start, end, length: separation(start, end) };
  });
  const ports = mesh.ports.map((port) => ({ ...port, point: move(port.point, 0), image: move(port.image, 0) }));
  return { ...mesh, segments, ports };
}
