export type Position = [x: number, y: number, z: number];

/** A rigid motion: a turn about the line through `pivot` along `turn`, by that vector's length, and then a shift. */
export interface Pose {
  pivot: Position;
  turn: Position;
  shift: Position;
}

export const plus = (a: Position, b: Position, factor = 1): Position => [
  a[0] + factor * b[0],
  a[1] + factor * b[1],
  a[2] + factor * b[2],
];
export const times = (a: Position, factor: number): Position => [factor * a[0], factor * a[1], factor * a[2]];
export const inner = (a: Position, b: Position): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const lengthOf = (a: Position): number => Math.sqrt(inner(a, a));
export const cross = (a: Position, b: Position): Position => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

export const atAzimuth = ([rho, z]: readonly [number, number], azimuth: number): Position => [
  rho * Math.cos(azimuth),
  rho * Math.sin(azimuth),
  z,
];

/** Rodrigues' formula: v cos α + (n × v) sin α + n (n · v)(1 − cos α), where `turn` is αn. */
export function turned(vector: Position, turn: Position): Position {
  const angle = lengthOf(turn);
  if (angle === 0) return vector;
  const axis = times(turn, 1 / angle);
  const inPlane = plus(times(vector, Math.cos(angle)), cross(axis, vector), Math.sin(angle));
  return plus(inPlane, axis, inner(axis, vector) * (1 - Math.cos(angle)));
}

export const posed = (position: Position, { pivot, turn, shift }: Pose): Position =>
  plus(plus(turned(plus(position, pivot, -1), turn), pivot), shift);

/** The motion that undoes it. */
export const inversePose = ({ pivot, turn, shift }: Pose): Pose => ({
  pivot: plus(pivot, shift),
  turn: times(turn, -1),
  shift: times(shift, -1),
});
