/** The cost of a profile and its gradient, by the search's own physical optics plus what the true method has taught. */
import { heightAt, secondDerivativeAt, slopeAt, type Profile } from '../../geometry/profile';
import type { Solution } from '../../fields/types';
import type { Hand } from '../../model/spec';
import { dot, type Evaluation } from '../../numeric/minimize';
import { affine, collect, least, softLeast, type Tracked } from '../../numeric/tracked';
import type { Demand, Margins } from './demands';
import type { Sampling } from './sampling';
import { PatternModel } from './pattern-model';
import { TrialCut, type Trial } from './trial';

/** A part of what is to be made as large as possible: `share` times the least margin among its demands. */
export interface Goal {
  share: number;
  demands: Demand[];
}

export interface Brief {
  distance: number;
  /** The one in which gain counts. */
  hand: Hand;
  goals: Goal[];
  demands: Demand[];
}

export interface Stance {
  /** Per dB: how closely the smooth least follows the true one. */
  sharpness: number;
  /** Demands that cannot be met along with the rest, and are only to be approached. */
  conceded: ReadonlySet<Demand>;
}

export const allDemands = ({ goals, demands }: Brief): Demand[] => [
  ...demands,
  ...goals.flatMap((goal) => goal.demands),
];

/** Per dB² inside the reserve. At 16, a demand that costs the goal a decibel for a decibel settles 0.03 dB inside. */
const stiffnessAt = (sharpness: number): number => Math.max(16, 2.5 * sharpness);

const DERIVATIVES = [heightAt, slopeAt, secondDerivativeAt];

/** Quadratic in the shortfall near the limit, and ever softer beyond, so that no one demand overrides the rest. */
function penalty(margins: Tracked[], reserve: number, stiffness: number): Tracked {
  const short = margins.filter(({ value }) => value < reserve);
  const squares = short.reduce((sum, { value }) => sum + (reserve - value) ** 2, 0);
  const rate = (2 * stiffness) / (1 + squares);
  return {
    value: stiffness * Math.log1p(squares),
    pull: (share) => short.forEach((margin) => margin.pull(share * rate * (margin.value - reserve))),
  };
}

export class Problem {
  private readonly models: PatternModel[];
  /** The rings, then the other places where the shape is watched. */
  private readonly radii: number[];
  /** For z, z′ and z″: each basis profile at each radius. */
  private readonly basisSamples: Float64Array[][];
  private readonly readers: Map<Demand, Margins>;
  /** How much lower the judge found each margin, looking between the model's samples. */
  private readonly allowances = new Map<Demand, number>();

  /** `basis` holds the changes that may be made to a profile, all with the same breaks as it. */
  constructor(
    readonly brief: Brief,
    readonly basis: Profile[],
    readonly sampling: Sampling,
  ) {
    const { feeds, rings, grid, azimuths } = sampling;
    const layout = { distance: brief.distance, rings, angles: grid.angles };
    this.models = feeds.map((feed) => new PatternModel(feed, layout, azimuths));
    this.radii = [...rings.nodes, ...basis[0].breaks];
    this.basisSamples = basis.map((change) => this.sample(change));
    this.readers = new Map(allDemands(brief).map((demand) => [demand, demand.margins(grid)]));
  }

  /** The cost of `start` + Σ xₙ basisₙ, as a function of x. */
  costAround(start: Profile, stance: Stance): (x: number[]) => Evaluation {
    const origin = this.sample(start);
    return (x) => {
      const shape = origin.map((values, order) => {
        const moved = values.slice();
        x.forEach((amount, n) => {
          const change = this.basisSamples[n][order];
          for (let index = 0; index < moved.length; index++) moved[index] += amount * change[index];
        });
        return moved;
      });
      const { trial, gatherGradient } = this.tryShape(shape);
      const terms = this.costTerms(trial, stance);
      for (const term of terms) term.pull(1);
      const byShape = gatherGradient();
      return {
        value: terms.reduce((sum, { value }) => sum + value, 0),
        gradient: this.basisSamples.map((change) =>
          byShape.reduce((sum, by, order) => sum + dot(by, change[order]), 0),
        ),
      };
    };
  }

  /** The least margin of every demand and goal. */
  marginsOf(profile: Profile): Map<Demand, number> {
    const { trial } = this.tryShape(this.sample(profile));
    return new Map(allDemands(this.brief).map((demand) => [demand, least(this.read(demand, trial)).value]));
  }

  /** Learns from the true method's fields and the judge's margins for a profile. Returns all of its margins. */
  correct(profile: Profile, solutions: Solution[], judged: Map<Demand, number>): Map<Demand, number> {
    const [heights, slopes] = this.sample(profile);
    for (const { field } of solutions) {
      this.models.find(({ frequency }) => frequency === field.frequency)?.correct({ heights, slopes }, field);
    }
    this.allowances.clear();
    const margins = this.marginsOf(profile);
    for (const [demand, margin] of judged) {
      this.allowances.set(demand, Math.max(0, (margins.get(demand) ?? margin) - margin));
    }
    return new Map([...margins, ...judged]);
  }

  private sample(profile: Profile): Float64Array[] {
    return DERIVATIVES.map((at) => Float64Array.from(this.radii, (rho) => at(profile, rho)));
  }

  private read(demand: Demand, trial: Trial): Tracked[] {
    const margins = this.readers.get(demand)?.(trial) ?? [];
    const allowance = this.allowances.get(demand);
    return allowance ? margins.map((margin) => affine(margin, 1, -allowance)) : margins;
  }

  private costTerms(trial: Trial, { sharpness, conceded }: Stance): Tracked[] {
    const goals = this.brief.goals.map(({ share, demands }) => {
      const margins = collect(demands, (demand) => this.read(demand, trial));
      return affine(softLeast(margins, sharpness), -share);
    });
    const demands = this.brief.demands.flatMap((demand) => {
      const margins = this.read(demand, trial);
      if (!conceded.has(demand)) return [penalty(margins, demand.reserve, demand.weight * stiffnessAt(sharpness))];
      const shortfall = affine(softLeast(margins, sharpness), -1, demand.reserve);
      return shortfall.value > 0 ? [affine(shortfall, demand.pull)] : [];
    });
    return [...goals, ...demands];
  }

  /** After pulling on the trial's numbers, `gatherGradient` gives the derivatives by z, z′ and z″ at each radius. */
  private tryShape(shape: Float64Array[]): { trial: Trial; gatherGradient: () => Float64Array[] } {
    const { grid } = this.sampling;
    const gradient = shape.map(({ length }) => new Float64Array(length));
    const tracked = (order: number, index: number): Tracked => ({
      value: shape[order][index],
      pull: (weight) => void (gradient[order][index] += weight),
    });
    const stations = this.radii.map((rho, i) => ({
      rho,
      height: tracked(0, i),
      slope: tracked(1, i),
      bend: tracked(2, i),
    }));

    const surface = { heights: shape[0], slopes: shape[1] };
    const cuts = this.models.flatMap((model) =>
      model
        .radiate(surface)
        .map((field, cut) => new TrialCut(model.frequency, this.brief.hand, grid, field, model.sensitivities[cut])),
    );

    const gatherGradient = (): Float64Array[] => {
      const bySurface = { heights: gradient[0], slopes: gradient[1] };
      for (const model of this.models) model.pullBack(surface, bySurface);
      return gradient;
    };
    return { trial: { distance: this.brief.distance, stations, cuts }, gatherGradient };
  }
}
