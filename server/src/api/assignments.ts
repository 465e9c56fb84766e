/** `--set` and `--vary`, from the command line, the library and the editor. */
import { assign, splitAssignment, type Assignment, type Layout } from '../language';
import { asUsage } from './flags';
import type { Assignments } from './types';

export function readAssignments(given: Assignments | undefined, example: string): Assignment[] {
  if (typeof given !== 'string' && !Array.isArray(given)) {
    return Object.entries(given ?? {}).map(([place, value]) => ({ place, value: String(value) }));
  }
  return [given].flat().map((text) => asUsage(undefined, () => splitAssignment(text, example)));
}

export function withValues(text: string, set: Assignments | undefined, layout: Layout = 'same-lines'): string {
  return readAssignments(set, 'reflector.distance=15cm').reduce(
    (before, assignment) => asUsage(`Cannot set ${assignment.place}`, () => assign(before, assignment, layout)),
    text,
  );
}
