/** The share of builds that pass, and how sure it is. */

/** The normal deviate of a two-sided 95 % interval. */
const Z = 1.959964;
const BUILDS = { usual: 500, most: 20_000 };
/** So many builds are drawn that about this many may fail under the highest limit. */
const FAILURES_EXPECTED = 15;

/** Wilson's score interval, in per cent. */
export function intervalOf(passed: number, builds: number): [low: number, high: number] {
  const centre = passed + (Z * Z) / 2;
  const half = Z * Math.sqrt((passed * (builds - passed)) / builds + (Z * Z) / 4);
  const end = (side: number): number => (100 * (centre + side * half)) / (builds + Z * Z);
  return [passed === 0 ? 0 : end(-1), passed === builds ? 100 : end(1)];
}

/** More for a limit near 100 %, which the usual number could not clear even if all passed. */
export const buildsFor = (limit: number): number =>
  Math.min(BUILDS.most, Math.max(BUILDS.usual, 100 * Math.ceil(FAILURES_EXPECTED / (100 - limit) - 1e-9)));
