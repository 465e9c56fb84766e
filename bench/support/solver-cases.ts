import type { Profile } from '../../server/src/geometry/profile';
import type { Feed } from '../../test/support/jobs';

/** The reflector of test/reference/built-60cm.isoflux, in metres. */
export const BUILT_REFLECTOR: { profile: Profile; distance: number } = {
  profile: { breaks: [0, 0.3029], pieces: [[0, -0.006, -4.78, 32.44, -91.3, 96.2]] },
  distance: 0.15,
};

export const BARE_DIPOLES: Feed = { kind: 'dipoles', hand: 'lhcp', height: 0, phaseCenter: 0 };

export function millisecondsOf(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** The median of `runs` runs, in ms, after as many again to warm up. */
export function warmMilliseconds(work: () => unknown, runs: number): number {
  const times = Array.from({ length: 2 * runs }, () => millisecondsOf(work));
  return times.slice(runs).sort((a, b) => a - b)[Math.floor(runs / 2)];
}
