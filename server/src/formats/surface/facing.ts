import { inner, type Position } from '../../geometry/pose';
import type { Facing } from '../../model/spec';

const DIRECTIONS: Record<Facing, Position> = {
  plus_x: [1, 0, 0],
  minus_x: [-1, 0, 0],
  plus_y: [0, 1, 0],
  minus_y: [0, -1, 0],
  plus_z: [0, 0, 1],
  minus_z: [0, 0, -1],
};

export const directionOf = (facing: Facing): Position => DIRECTIONS[facing];

/** The word for the direction that is nearest. */
export function facingOf(direction: Position): Facing {
  const along = (facing: Facing): number => inner(DIRECTIONS[facing], direction);
  return (Object.keys(DIRECTIONS) as Facing[]).reduce((best, facing) => (along(facing) > along(best) ? facing : best));
}
