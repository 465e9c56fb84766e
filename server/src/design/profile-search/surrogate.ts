/** A cheap stand for the true method: physical optics, plus what that method has found it to miss. */
import { assemble } from '../../antennas/assemble';
import type { Solution } from '../../fields/types';
import type { Profile } from '../../geometry/profile';
import { TrialCut, type FieldSink, type Trial } from '../../metrics/trial';
import type { Build, Samples } from '../../metrics/types';
import { oppositeHand } from '../../model/spec';
import { wavenumber } from '../../model/units';
import { withWorkspace, type Workspace } from '../../numeric/kernels';
import { dot, type Evaluation } from '../../numeric/minimize';
import { affine, collect, softLeast, type Tracked } from '../../numeric/tracked';
import { VariedOptics, type Hands } from '../../solvers/optics';
import { surfaceOf, type Surface } from '../../solvers/strips';
import { everyMargin, type Constraint, type Criteria, type Margins } from '../constraints';
import { Linearized } from '../linearized';
import type { DesignInputs } from '../types';
import { displace } from './bases';
import { PatternModel, type Defect } from './pattern-model';
import type { Sampling } from './sampling';

export interface Stance {
  /** Per dB: how closely the smooth least follows the true one. */
  sharpness: number;
  /** Constraints that cannot be met along with the rest, and are only to be approached. */
  conceded: ReadonlySet<Constraint>;
}

/** Per dB² inside the reserve. At 16, a limit that costs the objective a decibel for a decibel settles 0.03 dB inside. */
const stiffnessAt = (sharpness: number): number => Math.max(16, 2.5 * sharpness);

/** Of a basis profile: the step by which what is read from a build is differentiated. */
const NUDGE = 1e-3;

/** Quadratic in the shortfall near the limit, and ever softer beyond, so that no one constraint overrides the rest. */
function penalty(margins: Tracked[], reserve: number, stiffness: number): Tracked {
  const short = margins.filter(({ value }) => value < reserve);
  const squares = short.reduce((sum, { value }) => sum + (reserve - value) ** 2, 0);
  const rate = (2 * stiffness) / (1 + squares);
  return {
    value: stiffness * Math.log1p(squares),
    pull: (share) => short.forEach((margin) => margin.pull(share * rate * (margin.value - reserve))),
  };
}

const sinkInto =
  (sensitivity: Hands): FieldSink =>
  (hand, index, re, im) => {
    sensitivity[hand].re[index] += re;
    sensitivity[hand].im[index] += im;
  };

/** After pulling on the trial's numbers, `gatherGradient` gives their derivative by the amount of each basis profile. */
type TrialAt = (amounts?: number[]) => { trial: Trial; gatherGradient: () => number[] };

export class Surrogate {
  private readonly basisSurfaces: Surface[];
  private readonly readers: Map<Constraint, Samples>;
  private readonly bare: Defect[];
  /** By frequency, from the last profile that was checked. */
  private defects: Defect[][];
  /** How much lower the verdict found each margin, looking between the samples. */
  private readonly allowances: Margins = new Map();

  /** `basis` holds the changes that may be made to a profile, all with the same breaks as it. */
  constructor(
    private readonly inputs: DesignInputs,
    private readonly criteria: Criteria,
    private readonly basis: Profile[],
    readonly sampling: Sampling,
  ) {
    this.basisSurfaces = basis.map((change) => surfaceOf(change, sampling.rings.nodes));
    this.readers = new Map(everyMargin(criteria).map((constraint) => [constraint, constraint.margins(sampling.grid)]));
    this.bare = sampling.azimuths.map((azimuth) => ({ azimuth }));
    this.defects = sampling.frequencies.map(() => this.bare);
  }

  /** Lends `use` the cost of `start` + Σ xₙ basisₙ, as a function of x. */
  withCost<Result>(start: Profile, stance: Stance, use: (cost: (x: number[]) => Evaluation) => Result): Result {
    return withWorkspace((workspace) => {
      const trialAt = this.trialsAround(workspace, start);
      return use((x) => {
        const { trial, gatherGradient } = trialAt(x);
        const terms = this.costTerms(trial, stance);
        for (const term of terms) term.pull(1);
        return { value: terms.reduce((sum, { value }) => sum + value, 0), gradient: gatherGradient() };
      });
    });
  }

  marginsOf(profile: Profile): Margins {
    const { trial } = withWorkspace((workspace) => this.trialsAround(workspace, profile)());
    const leastOf = (margins: Tracked[]): number => margins.reduce((low, { value }) => Math.min(low, value), Infinity);
    return new Map(everyMargin(this.criteria).map((constraint) => [constraint, leastOf(this.read(constraint, trial))]));
  }

  /**
   * Defect correction: from now on this profile gives exactly the true method's fields and the verdict's margins, and
   * profiles near it their like. Returns all of its margins.
   */
  correct(profile: Profile, solutions: Solution[], judged: Margins): Margins {
    const surface = surfaceOf(profile, this.sampling.rings.nodes);
    this.defects = withWorkspace((workspace) =>
      this.sampling.frequencies.map((frequency, index) => {
        const truth = solutions.find(({ field }) => field.frequency === frequency);
        if (!truth) return this.bare;
        return this.modelAt(workspace, surface, index, this.bare).defectsFrom(surface, truth.field);
      }),
    );
    this.allowances.clear();
    const margins = this.marginsOf(profile);
    for (const [constraint, margin] of judged) {
      this.allowances.set(constraint, Math.max(0, (margins.get(constraint) ?? margin) - margin));
    }
    return new Map([...margins, ...judged]);
  }

  private modelAt(workspace: Workspace, surface: Surface, index: number, defects: Defect[]): PatternModel {
    const { frequencies, waves, rings, grid } = this.sampling;
    const lit = { rings, surface, distance: this.inputs.spec.reflector.distance };
    const k = wavenumber(frequencies[index]);
    const harmonics = waves[index].map((wave) => new VariedOptics(workspace, k, lit, wave, grid.angles));
    return new PatternModel(harmonics, grid.angles, defects);
  }

  private buildWith(profile: Profile): Build {
    const { spec, illuminator } = this.inputs;
    const { alone } = this.sampling;
    return { spec, antenna: assemble(spec, illuminator, profile), solutions: alone, alone, isScalar: false };
  }

  private trialsAround(workspace: Workspace, start: Profile): TrialAt {
    const { basis, basisSurfaces } = this;
    const { frequencies, rings, grid } = this.sampling;
    const hand = oppositeHand(this.inputs.illuminator.hand);
    const origin = surfaceOf(start, rings.nodes);
    const models = this.defects.map((defects, index) => this.modelAt(workspace, origin, index, defects));
    const sinks = models.map(({ sensitivities }) => sensitivities.map(sinkInto));
    const linearized = new Linearized(this.buildWith(start), frequencies, () =>
      basis.map((change) => ({ build: this.buildWith(displace(start, [change], [NUDGE])), step: NUDGE })),
    );
    const [surface, bySurface] = [surfaceOf(start, rings.nodes), surfaceOf(start, rings.nodes)];
    const gradient = new Float64Array(basis.length);

    const gatherGradient = (): number[] => {
      bySurface.heights.fill(0);
      bySurface.slopes.fill(0);
      for (const model of models) model.pullBack(surface, bySurface);
      return basisSurfaces.map(
        ({ heights, slopes }, n) => gradient[n] + dot(bySurface.heights, heights) + dot(bySurface.slopes, slopes),
      );
    };
    return (amounts) => {
      moveSurface(surface, origin, basisSurfaces, amounts ?? []);
      const band = models.map((model, index) =>
        model
          .radiate(surface)
          .map((field, cut) => new TrialCut(frequencies[index], hand, grid, field, sinks[index][cut])),
      );
      return { trial: { band, track: linearized.tracker(gradient.fill(0), amounts) }, gatherGradient };
    };
  }

  private read(constraint: Constraint, trial: Trial): Tracked[] {
    const margins = this.readers.get(constraint)?.(trial) ?? [];
    const allowance = this.allowances.get(constraint);
    return allowance ? margins.map((margin) => affine(margin, 1, -allowance)) : margins;
  }

  private costTerms(trial: Trial, { sharpness, conceded }: Stance): Tracked[] {
    const objective = this.criteria.objective.map(({ share, leastOf }) => {
      const margins = collect(leastOf, (constraint) => this.read(constraint, trial));
      return affine(softLeast(margins, sharpness), -share);
    });
    const constraints = collect(this.criteria.constraints, (constraint) => {
      const { reserve, weight, pull } = constraint;
      const margins = this.read(constraint, trial);
      if (!conceded.has(constraint)) return [penalty(margins, reserve, weight * stiffnessAt(sharpness))];
      const shortfall = affine(softLeast(margins, sharpness), -1, reserve);
      return shortfall.value > 0 ? [affine(shortfall, pull)] : [];
    });
    return [...objective, ...constraints];
  }
}

/** surface = origin + Σ amountsₙ changesₙ */
function moveSurface({ heights, slopes }: Surface, origin: Surface, changes: Surface[], amounts: number[]): void {
  heights.set(origin.heights);
  slopes.set(origin.slopes);
  amounts.forEach((amount, n) => {
    for (let ring = 0; ring < heights.length; ring++) {
      heights[ring] += amount * changes[n].heights[ring];
      slopes[ring] += amount * changes[n].slopes[ring];
    }
  });
}
