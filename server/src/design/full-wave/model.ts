/**
 * What a search steps on: the solver itself, on a coarser mesh that stretches with the design, at fewer frequencies
 * and without rods. What that misses is added from the last design that was judged in full.
 */
import { solveJobs } from '../../antennas/analysis';
import { structureOf, withoutRods } from '../../antennas/assemble';
import { frequenciesFor } from '../../antennas/frequencies';
import { shortestWavelength } from '../../antennas/reflectors/size';
import type { Solution } from '../../fields/types';
import { haveSameParts } from '../../geometry/likeness';
import type { Structure } from '../../geometry/structure';
import { solveAlone } from '../../metrics/judge';
import type { Trial } from '../../metrics/trial';
import type { Build } from '../../metrics/types';
import { wantedHand } from '../../mission/hand';
import { unlessRefused } from '../../model/finding';
import type { Method } from '../../model/spec';
import { add } from '../../numeric/complex';
import type { Evaluated, GradientOf, MinimaxProblem } from '../../numeric/minimax';
import { leastOf } from '../../numeric/minimax-step';
import { collect, type Tracked } from '../../numeric/tracked';
import type { Engine, Job } from '../../solvers/engine';
import { everyMargin, type Constraint, type Criteria, type Margins } from '../constraints';
import { Linearized, type NudgedBuild } from '../linearized';
import { groupsOf } from './rewards';
import { defectsBetween, SampledBand, sampleFields, type SampledFields, type Samples } from './sampled-band';
import { evenlyAcross, methodFor, samplesFor } from './sampling';
import type { DesignSpace, Drawn } from './space';
import type { Judged } from './verdict';

export interface Point extends Evaluated {
  drawn: Drawn;
  margins: Margins;
}

export interface Setting {
  space: DesignSpace;
  criteria: Criteria;
  engine: Engine;
  segmentsPerWavelength: number;
  /** Constraints that cannot be met along with the rest, and are only to be approached. */
  conceded: ReadonlySet<Constraint>;
}

/** In a variable's units: the move by which it is differentiated. */
const NUDGE = 1e-4;

/** One job for each frequency, for each antenna of a drawing, meshed as those of the first. */
class Solver {
  private readonly method: Method;
  private readonly frequencies: number[];
  private templates?: Structure[];

  constructor(
    private readonly setting: Setting,
    private readonly first: Drawn,
  ) {
    const band = frequenciesFor(first.spec, first.antennas[0]);
    this.method = methodFor(first.spec, first.antennas[0]);
    this.frequencies = evenlyAcross(band, Math.max(3, Math.ceil(band.length / 2)));
  }

  structuresOf({ antennas, spec }: Drawn, frequency = spec.frequency): Promise<Structure[]> {
    return Promise.all(antennas.map((antenna) => structureOf(withoutRods(antenna), this.method, frequency)));
  }

  /** By antenna, then by frequency. */
  async solve(drawn: Drawn, nudged?: Drawn[]): Promise<Solution[][]> {
    const { engine, segmentsPerWavelength } = this.setting;
    const templates = (this.templates ??= await this.structuresOf(this.first));
    const jobsAt = async (frequency: number): Promise<Job[]> => {
      const variations = nudged && (await Promise.all(nudged.map((one) => this.structuresOf(one, frequency))));
      return (await this.structuresOf(drawn, frequency)).map((structure, which) => ({
        method: this.method,
        frequency,
        structure,
        shortestWavelength: shortestWavelength(drawn.spec),
        segmentsPerWavelength,
        meshedAs: templates[which],
        ...(variations && { variations: variations.map((structures) => structures[which]) }),
      }));
    };
    const solutions = await solveJobs(engine, (await Promise.all(this.frequencies.map(jobsAt))).flat());
    return templates.map((_, which) => solutions.filter((_, index) => index % templates.length === which));
  }
}

/** The illuminator by itself is solved at the centre only, which finding its phase centre has done already. */
async function buildOf({ spec, antennas }: Drawn, which: number, solutions: Solution[]): Promise<Build> {
  const antenna = antennas[which];
  const alone = antenna.reflector ? await solveAlone(antenna.illuminator, [spec.frequency]) : solutions;
  return { spec, antenna, solutions, alone, isScalar: false };
}

const withImpedanceChange = (solution: Solution, variable: number): Solution => {
  const change = solution.changes?.[variable].impedance;
  return solution.impedance && change ? { ...solution, impedance: add(solution.impedance, change) } : solution;
};

export class SolverModel implements MinimaxProblem<Point> {
  readonly bounds: [number, number][];
  private readonly readers: Map<Constraint, (trial: Trial) => Tracked[]>;
  /** How much lower the verdict found each margin, looking between the samples. */
  private readonly allowances: Margins = new Map();

  private constructor(
    private readonly setting: Setting,
    private readonly solver: Solver,
    private readonly samples: Samples,
    private readonly defects?: SampledFields[],
  ) {
    this.bounds = setting.space.bounds;
    this.readers = new Map(everyMargin(setting.criteria).map((one) => [one, one.margins(samples.grid)]));
  }

  /** A model for designs near this one, and its value here. With `truth`, that value is the verdict's. */
  static async around(setting: Setting, x: number[], drawn: Drawn, truth?: Judged): Promise<[SolverModel, Point]> {
    const solver = new Solver(setting, drawn);
    const solutions = await solver.solve(drawn);
    const samples = samplesFor(drawn.spec, drawn.antennas[0], setting.criteria, (truth?.solutions ?? solutions)[0]);
    const defects = truth?.solutions.map((exact, which) =>
      defectsBetween(sampleFields(solutions[which], samples), sampleFields(exact, samples)),
    );
    const model = new SolverModel(setting, solver, samples, defects);
    const point = await model.pointAt(x, drawn, solutions);
    if (!truth) return [model, point];
    for (const [constraint, margin] of truth.margins) {
      model.allowances.set(constraint, Math.max(0, (point.margins.get(constraint) ?? margin) - margin));
    }
    return [model, await model.pointAt(x, drawn, solutions)];
  }

  async allows(x: number[]): Promise<boolean> {
    return (await unlessRefused(() => this.setting.space.draw(x))) !== undefined;
  }

  evaluate(x: number[]): Promise<Point | undefined> {
    return unlessRefused(async () => {
      const drawn = await this.setting.space.draw(x);
      return this.pointAt(x, drawn, await this.solver.solve(drawn));
    });
  }

  /** One variable moved a little, whichever way keeps the same parts. If neither does, it counts as having no effect. */
  private async nudge(x: number[], drawn: Drawn, variable: number): Promise<{ drawn: Drawn; step: number }> {
    const [structure] = await this.solver.structuresOf(drawn);
    for (const step of [NUDGE, -NUDGE]) {
      const moved = await unlessRefused(() => this.setting.space.sketch(x.with(variable, x[variable] + step)));
      if (moved && haveSameParts(structure, (await this.solver.structuresOf(moved))[0])) return { drawn: moved, step };
    }
    return { drawn, step: NUDGE };
  }

  private async pointAt(x: number[], drawn: Drawn, solutions: Solution[][]): Promise<Point> {
    const { samples, setting } = this;
    const gradient = new Float64Array(x.length);
    const hand = wantedHand(drawn.spec, drawn.antennas[0].illuminator);
    const bands = solutions.map((own, at) => new SampledBand(own, samples, hand, gradient, this.defects?.[at]));
    const builds = await Promise.all(solutions.map((own, which) => buildOf(drawn, which, own)));
    const nudgedBuilds: NudgedBuild[][] = [];
    const trials = builds.map((build, which): Trial => {
      const linearized = new Linearized(build, samples.frequencies, () => nudgedBuilds[which]);
      return { band: bands[which].cuts, track: linearized.tracker(gradient) };
    });
    const tracked = new Map([...this.readers].map(([constraint, read]) => [constraint, collect(trials, read)]));
    const valuesOf = (constraint: Constraint): number[] => {
      const allowance = this.allowances.get(constraint) ?? 0;
      return (tracked.get(constraint) ?? []).map(({ value }) => value - allowance);
    };
    const groups = groupsOf(setting.criteria, setting.conceded);

    const differentiate = async (): Promise<GradientOf> => {
      const nudges = await Promise.all(x.map((_, variable) => this.nudge(x, drawn, variable)));
      const steps = nudges.map(({ step }) => step);
      const varied = await this.solver.solve(
        drawn,
        nudges.map((nudge) => nudge.drawn),
      );
      for (const [which, own] of varied.entries()) {
        bands[which].learnChanges(own, steps);
        const nudgedBuild = async (nudged: Drawn, variable: number): Promise<NudgedBuild> => ({
          build: await buildOf(
            nudged,
            which,
            own.map((solution) => withImpedanceChange(solution, variable)),
          ),
          step: steps[variable],
        });
        nudgedBuilds[which] = await Promise.all(nudges.map((nudge, variable) => nudgedBuild(nudge.drawn, variable)));
      }
      const members = groups.map((group) => collect(group.members, (member) => tracked.get(member) ?? []));
      return (group, index) => {
        gradient.fill(0);
        members[group][index].pull(1);
        return gradient.slice();
      };
    };
    return {
      drawn,
      margins: new Map([...tracked.keys()].map((constraint) => [constraint, leastOf(valuesOf(constraint), Infinity)])),
      groups: groups.map(({ rewards, members }) => ({
        rewards,
        values: ([] as number[]).concat(...members.map(valuesOf)),
      })),
      differentiate,
    };
  }
}
