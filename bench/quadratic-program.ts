// One step of the full-wave search beside the quadprog package, at that step's size. Constraints join in rounds.
import { median, range } from 'd3-array';
import { QuadraticProgram } from '../server/src/numeric/quadratic-program';
import { byQuadprog, type Problem, randomProblem } from '../test/support/quadratic-programs';
import { millisecondsOf } from './support/solver-cases';

const [VARIABLES, ROUNDS, EACH_ROUND] = [35, 8, 30];
const ENDS = range(1, ROUNDS + 1).map((round) => round * EACH_ROUND);

const SOLVERS: Record<string, (problem: Problem) => void> = {
  Isoflux({ quadratic, linear, constraints }) {
    const program = QuadraticProgram.of(quadratic, linear);
    for (const end of ENDS) program?.add(constraints.slice(end - EACH_ROUND, end));
  },
  quadprog(problem) {
    for (const end of ENDS) byQuadprog({ ...problem, constraints: problem.constraints.slice(0, end) });
  },
};

export function run(): void {
  const problems = range(1, 102).map((seed) => randomProblem(seed, VARIABLES, ROUNDS * EACH_ROUND));
  const rows = Object.entries(SOLVERS).map(([solver, solve]) => {
    const times = problems.map((problem) => millisecondsOf(() => solve(problem)));
    return { solver, 'median ms': median(times)?.toFixed(1) };
  });
  console.table(rows);
}
