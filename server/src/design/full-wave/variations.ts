/** A design with each of its variables moved a little, from which everything about it is differentiated. */
import type { Solution } from '../../fields/types';
import { haveSameParts } from '../../geometry/likeness';
import { solveAlone } from '../../metrics/judge';
import type { Build } from '../../metrics/types';
import { unlessRefused } from '../../model/finding';
import { add } from '../../numeric/complex';
import type { NudgedBuild } from '../linearized';
import type { DesignSpace, Drawn } from './space';
import type { StretchedSolver } from './stretched-solver';

/** Of one antenna: its solutions with their changes, and a build for each variable. */
export interface Variations {
  solutions: Solution[];
  builds: NudgedBuild[];
}

/** In a variable's units. It is long enough to stride over the tiny steps in which a computed phase centre moves. */
const NUDGE = 5e-3;

/** The illuminator by itself is solved at the centre only, which finding its phase centre has done already. */
export async function buildOf({ spec, antennas }: Drawn, which: number, solutions: Solution[]): Promise<Build> {
  const antenna = antennas[which];
  const alone = antenna.reflector ? await solveAlone(antenna.illuminator, [spec.frequency]) : solutions;
  return { spec, antenna, solutions, alone, isScalar: false };
}

function withImpedanceChange(solution: Solution, variable: number): Solution {
  const change = solution.changes?.[variable].impedance;
  return solution.impedance && change ? { ...solution, impedance: add(solution.impedance, change) } : solution;
}

/** For each of the antennas drawn at x. */
export async function vary(
  space: DesignSpace,
  solver: StretchedSolver,
  x: number[],
  drawn: Drawn,
): Promise<Variations[]> {
  const [structure] = await solver.structuresOf(drawn);
  /** Whichever way keeps the same parts. If neither does, the variable counts as having no effect. */
  async function nudge(variable: number): Promise<[moved: Drawn, step: number]> {
    for (const step of [NUDGE, -NUDGE]) {
      const moved = await unlessRefused(() => space.sketch(x.with(variable, x[variable] + step)));
      if (moved && haveSameParts(structure, (await solver.structuresOf(moved))[0])) return [moved, step];
    }
    return [drawn, NUDGE];
  }
  const nudges = await Promise.all([...x.keys()].map(nudge));
  const solved = await solver.solve(
    drawn,
    nudges.map(([moved]) => moved),
  );
  return Promise.all(
    solved.map(async (solutions, which) => {
      const builds = nudges.map(async ([moved, step], variable) => {
        const changed = solutions.map((solution) => withImpedanceChange(solution, variable));
        return { build: await buildOf(moved, which, changed), step };
      });
      return { solutions, builds: await Promise.all(builds) };
    }),
  );
}
