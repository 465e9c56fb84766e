/** The search over a spec's free dimensions and a kind's own shape, on the solver that gives the verdict. */
import { specAt } from '../../language/free';
import type { Build } from '../../metrics/types';
import { SpecError } from '../../model/finding';
import type { Goal, Requirement, Spec } from '../../model/spec';
import { counted } from '../../model/wording';
import { METHOD_NAMES } from '../../solvers/method';
import { everyMargin, maximizing, survivingStandIn } from '../constraints';
import { inputsKey } from '../inputs-key';
import { shortfallFindings, shortfallOf } from '../shortfall';
import type { Aims } from '../types';
import { methodFor } from './sampling';
import { scratchEngine } from './scratch-engine';
import { FullWaveSearch, type Finished, type Schedule } from './search';
import { startsFor } from './starts';
import type { Found, Leader, SearchInputs, Shaping } from './types';

/** What is kept between saves. It holds no text of the spec. */
interface Optimum extends Omit<Finished, 'margins'> {
  /** In the order of `everyMargin`. */
  margins: number[];
  starts: number;
  steps: number;
}

const TITLE = 'Searching for the best design';
const OTHER_PLACES = 5;
const SCHEDULE: Schedule = {
  rounds: [
    [6, 4],
    [3, 6],
    [2, 10],
  ],
  steps: 6,
  checks: 4,
};

const goalOf = ({ design, orbit }: Spec): Goal => design?.maximize ?? (orbit ? 'isoflux_gain' : 'margin');

/** The spec's goal, as large as these requirements allow. */
export function goalUnder(
  requirements: Requirement[],
  build: Build,
  goal = goalOf(build.spec),
  cure = 'Relax the limit.',
): Aims {
  const { spec } = build;
  return {
    criteria: maximizing(goal, requirements, build, 'design.maximize'),
    explain: ({ margins }) => shortfallFindings(spec, requirements, shortfallOf(requirements, margins), [], cure),
  };
}

function aimsOf(shaping: Shaping, spec: Spec, antenna: Leader['antenna']): Aims {
  const build = { spec, antenna, solutions: [], isScalar: false };
  const aims = shaping.aims?.(build) ?? goalUnder(spec.requirements, build);
  return { ...aims, criteria: survivingStandIn(aims.criteria, spec) };
}

async function optimize(shaping: Shaping, given: SearchInputs): Promise<Optimum> {
  const { rounds, steps, checks } = SCHEDULE;
  const planned = rounds.reduce((sum, [runners, each]) => sum + runners * each, steps * checks);
  let done = 0;
  const report = (): void => given.engine.progress(TITLE, Math.min(done / planned, 1));
  const inputs = { ...given, engine: scratchEngine(given.engine, report) };
  const starts = await startsFor(shaping, inputs, OTHER_PLACES);
  const { criteria } = aimsOf(shaping, inputs.spec, starts[0].drawn.antennas[0]);
  const search = new FullWaveSearch(inputs, criteria, SCHEDULE, () => ((done = search.steps), report()));
  const best = await search.run(starts);
  if (!best) throw new SpecError('solver-failed', 'illuminator', 'No start of the search could be solved.');
  const margins = everyMargin(criteria).map((constraint) => best.margins.get(constraint) ?? Infinity);
  return { ...best, margins, starts: starts.length, steps: search.steps };
}

export async function searchByFullWave(shaping: Shaping, given: SearchInputs): Promise<Found> {
  // A known build's errors come after the design.
  const spec = { ...given.spec, asBuilt: undefined };
  const key = inputsKey('full wave', spec, spec.requirements, shaping.digest);
  const optimum = await given.engine.remember(key, () => optimize(shaping, { ...given, spec }));
  const { antenna, values, starts, steps } = optimum;
  const { criteria, explain } = aimsOf(shaping, spec, antenna);
  const margins = new Map(everyMargin(criteria).map((constraint, index) => [constraint, optimum.margins[index]]));
  const method = METHOD_NAMES[methodFor(specAt(spec, values.free), antenna)];
  const count = values.free.length + values.shape.length;
  const origin = starts > 1 ? `The best of ${starts} starts` : 'From one start';
  return {
    antenna,
    values,
    findings: explain({ ...optimum, margins }),
    note: `${origin}, after ${counted(steps, 'step')} over ${counted(count, 'dimension')} by ${method}.`,
  };
}
