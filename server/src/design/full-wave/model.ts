/**
 * What a search steps on: the solver itself, on a coarser mesh that stretches with the design, at fewer frequencies
 * and mostly without rods. What that misses is added from the last design that was judged in full.
 */
import type { Solution } from '../../fields/types';
import type { Trial } from '../../metrics/trial';
import { wantedHand } from '../../mission/hand';
import { unlessRefused } from '../../model/finding';
import type { Evaluated, GradientOf, MinimaxProblem } from '../../numeric/minimax';
import { leastOf } from '../../numeric/minimax-step';
import { affine, collect, type Tracked } from '../../numeric/tracked';
import type { Engine } from '../../solvers/engine';
import { everyMargin, type Constraint, type Criteria, type Margins } from '../constraints';
import { Linearized } from '../linearized';
import { groupsOf } from './rewards';
import { defectsBetween, SampledBand, sampleFields, type SampledFields, type Samples } from './sampled-band';
import { samplesFor } from './sampling';
import { concerns, type DesignSpace, type Drawn } from './space';
import { StretchedSolver } from './stretched-solver';
import { buildOf, vary, type Variations } from './variations';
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
  withRods: boolean;
  /** Constraints that cannot be met along with the rest, and are only to be approached. */
  conceded: ReadonlySet<Constraint>;
}

/** In dB. In a null the two meshes may differ by any amount. */
const MOST_FOR_MESH = 0.5;

const valuesOf = (numbers: Tracked[]): number[] => numbers.map(({ value }) => value);

export class SolverModel implements MinimaxProblem<Point> {
  readonly bounds: [number, number][];
  private readonly readers: Map<Constraint, (trial: Trial) => Tracked[]>;
  /** How much lower the verdict found each margin, looking between the samples. */
  private readonly allowances: Margins = new Map();
  /** How far the coarser mesh puts each constraint's margin from the verdict's, which states that as its error. */
  readonly meshErrors: Margins = new Map();

  private constructor(
    private readonly setting: Setting,
    private readonly solver: StretchedSolver,
    private readonly samples: Samples,
    private readonly defects?: SampledFields[],
  ) {
    this.bounds = setting.space.bounds;
    this.readers = new Map(everyMargin(setting.criteria).map((one) => [one, one.margins(samples.grid)]));
  }

  /** A model for designs near this one, and its value here. With `truth`, that value is the verdict's. */
  static async around(setting: Setting, x: number[], drawn: Drawn, truth?: Judged): Promise<[SolverModel, Point]> {
    const solver = new StretchedSolver(setting.engine, setting.segmentsPerWavelength, drawn, setting.withRods);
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
    // Where the model leaves rods out, the difference is not the mesh's.
    if (setting.withRods || drawn.antennas[0].parts.rods.length === 0) {
      model.allowForMesh(point, await new SolverModel(setting, solver, samples).pointAt(x, drawn, solutions));
    }
    return [model, await model.pointAt(x, drawn, solutions)];
  }

  /** A margin inside its error is in doubt, so half of each reserve is to lie beyond the error. */
  private allowForMesh(fine: Point, coarse: Point): void {
    for (const constraint of this.setting.criteria.constraints) {
      const error = Math.abs((fine.margins.get(constraint) ?? 0) - (coarse.margins.get(constraint) ?? 0));
      if (!constraint.requirement || constraint.withStandIn || !Number.isFinite(error)) continue;
      this.meshErrors.set(constraint, error);
      const beyondReserve = Math.min(Math.max(0, error - constraint.reserve / 2), MOST_FOR_MESH);
      this.allowances.set(constraint, (this.allowances.get(constraint) ?? 0) + beyondReserve);
    }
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

  private async pointAt(x: number[], drawn: Drawn, solutions: Solution[][]): Promise<Point> {
    const { samples, setting, solver } = this;
    const gradient = new Float64Array(x.length);
    const hand = wantedHand(drawn.spec, drawn.antennas[0].illuminator);
    const bands = solutions.map((own, at) => new SampledBand(own, samples, hand, gradient, this.defects?.[at]));
    const builds = await Promise.all(solutions.map((own, which) => buildOf(drawn, which, own)));
    let variations: Variations[] = [];
    const trials = builds.map((build, which): Trial => {
      const linearized = new Linearized(build, samples.frequencies, () => variations[which].builds);
      return { band: bands[which].cuts, track: linearized.tracker(gradient) };
    });
    const tracked = new Map<Constraint, Tracked[]>();
    for (const [constraint, read] of this.readers) {
      const margins = collect(
        trials.filter((_, which) => concerns(constraint, drawn, which)),
        read,
      );
      const allowance = this.allowances.get(constraint);
      tracked.set(constraint, allowance ? margins.map((margin) => affine(margin, 1, -allowance)) : margins);
    }
    const groups = groupsOf(setting.criteria, setting.conceded).map(({ rewards, members }) => {
      const numbers = collect(members, (member) => tracked.get(member) ?? []);
      return { rewards, numbers, values: valuesOf(numbers) };
    });

    async function differentiate(): Promise<GradientOf> {
      variations = await vary(setting.space, solver, x, drawn);
      variations.forEach(({ solutions: varied, builds }, which) =>
        bands[which].learnChanges(
          varied,
          builds.map(({ step }) => step),
        ),
      );
      return (group, index) => {
        gradient.fill(0);
        groups[group].numbers[index].pull(1);
        return gradient.slice();
      };
    }
    const margins = new Map(
      [...tracked].map(([constraint, numbers]) => [constraint, leastOf(valuesOf(numbers), Infinity)]),
    );
    return { drawn, margins, groups, differentiate };
  }
}
