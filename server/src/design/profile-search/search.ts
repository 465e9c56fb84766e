/** Rank starts by the search's own model, then let the spec's method judge the best and correct the model by it. */
import { analyse } from '../../antennas/analysis';
import { assemble, withoutRods } from '../../antennas/assemble';
import { clearanceOf, firstShadow } from '../../antennas/reflectors/soundness';
import { radiusOf, type Profile } from '../../geometry/profile';
import { solveAlone, subjectOf } from '../../metrics/judge';
import { bandFrequencies } from '../../mission/band';
import type { Method } from '../../model/spec';
import { minimize } from '../../numeric/minimize';
import { chooseMethod } from '../../solvers/method';
import { everyMargin, judgedMargins, meritOf, WEIGHTS, type Constraint, type Criteria } from '../constraints';
import type { DesignInputs, Outcome } from '../types';
import { displace } from './bases';
import { FINE, ROUGH, samplingFor, type Resolution } from './sampling';
import { Surrogate } from './surrogate';

export interface Start {
  profile: Profile;
  basis: Profile[];
  /** Added to its cost when starts are ranked. */
  handicap?: number;
}

/** One run of the minimiser. */
export type Stage = [sharpness: number, evaluations: number];

export interface Schedule {
  /** What the user is told is going on. */
  title: string;
  /** For every start, at rough resolution. */
  screening: Stage[];
  /** For a finalist, before each check. */
  polishing: Stage[];
  /** Terms of the model's sums that one evaluation may cost before the stages are shortened. */
  fullWork: number;
  mostChecks: number;
  /** The least promised gain, in dB of the objective, for which the true method is run again. */
  worthACheck: number;
  /** Whether a design that meets everything is still worth another check for the objective's sake. */
  pursuesObjective: boolean;
}

export interface Checked extends Outcome {
  profile: Profile;
  method: Method;
}

interface Candidate extends Start {
  surrogate: Surrogate;
  cost: number;
}

const MOST_CONCESSIONS = 5;
const MOST_FINALISTS = 3;
/** A margin this far below zero is no accident of one start or of the model. */
const HOPELESS = -3;
/** A margin that screening leaves this far below zero may still be mended by polishing. */
const ROUGH_TOLERANCE = -0.3;
const SHORTEST_STAGE = 12;

const isUnwritten = ({ weight }: Constraint): boolean => weight < WEIGHTS.written;

export async function check(
  inputs: DesignInputs,
  criteria: Criteria,
  profile: Profile,
  onProgress: () => void,
): Promise<Checked> {
  const { spec, illuminator, engine } = inputs;
  // Rods would take seconds each time, so they are left to the search that follows this one.
  const antenna = withoutRods(assemble(spec, illuminator, profile));
  const method = chooseMethod(spec, radiusOf(profile));
  const frequencies = bandFrequencies(spec, radiusOf(profile), spec.reflector.distance);
  const solutions = await analyse(antenna, method, frequencies, engine, { onProgress });
  const alone = await solveAlone(illuminator, frequencies);
  const margins = judgedMargins(everyMargin(criteria), subjectOf(spec, antenna, solutions, alone));
  return { profile, antenna, method, solutions, margins };
}

export class ProfileSearch {
  checks = 0;
  private evaluations = 0;

  constructor(
    private readonly inputs: DesignInputs,
    private readonly criteria: Criteria,
    private readonly schedule: Schedule,
  ) {}

  /** The starts, each improved a little on the model alone, the best first. */
  async screen(starts: Start[]): Promise<{ ranked: Candidate[]; conceded: Set<Constraint> }> {
    const surrogates = new Map<Profile[], Surrogate>();
    const candidates: Candidate[] = [];
    for (const start of starts) {
      const surrogate = surrogates.get(start.basis) ?? (await this.surrogateFor(start.basis, ROUGH));
      surrogates.set(start.basis, surrogate);
      candidates.push({ ...start, surrogate, cost: Infinity });
    }
    return this.settle(candidates, this.schedule.screening, ROUGH_TOLERANCE, new Set());
  }

  /** The best design found; nothing if no start clears the illuminator. */
  async run(starts: Start[]): Promise<Checked | undefined> {
    const { ranked, conceded } = await this.screen(starts);
    let best: Checked | undefined;
    for (const finalist of ranked.slice(0, MOST_FINALISTS)) {
      const surrogate = await this.surrogateFor(finalist.basis, FINE);
      best = await this.refine({ ...finalist, surrogate }, new Set([...conceded].filter(isUnwritten)), best);
      if (this.checks >= this.schedule.mostChecks || (best && !this.deservesAnotherStart(best, conceded))) break;
    }
    return best;
  }

  async surrogateFor(basis: Profile[], resolution: Resolution): Promise<Surrogate> {
    this.report();
    const { inputs, criteria } = this;
    return new Surrogate(inputs, criteria, basis, await samplingFor(inputs, criteria, radiusOf(basis[0]), resolution));
  }

  /** Polishes, checks and corrects in turn, for as long as the corrected model promises something better. */
  private async refine(
    finalist: Candidate,
    yielded: Set<Constraint>,
    bestSoFar: Checked | undefined,
  ): Promise<Checked | undefined> {
    const { criteria, schedule } = this;
    const { surrogate } = finalist;
    let best = bestSoFar;
    let candidate = finalist;
    let lastMerit = Infinity;
    let lost = yielded;
    while (this.checks < schedule.mostChecks) {
      const { ranked, conceded } = this.settle([candidate], schedule.polishing, 0, lost);
      [candidate] = ranked;
      const { profile } = candidate;
      if (!this.isSound(profile) || meritOf(criteria, surrogate.marginsOf(profile)) > lastMerit - schedule.worthACheck)
        break;
      const judged = await check(this.inputs, criteria, profile, () => this.report());
      this.checks++;
      const margins = surrogate.correct(profile, judged.solutions, judged.margins);
      lastMerit = meritOf(criteria, margins);
      if (!best || lastMerit < meritOf(criteria, best.margins)) best = { ...judged, margins };
      const isSettled = (constraint: Constraint): boolean =>
        (margins.get(constraint) ?? 0) >= constraint.reserve / 2 ||
        (isUnwritten(constraint) && conceded.has(constraint));
      if (!schedule.pursuesObjective && criteria.constraints.every(isSettled)) break;
      lost = new Set(criteria.constraints.filter((constraint) => (margins.get(constraint) ?? 0) < HOPELESS));
    }
    return best;
  }

  /** Improves and sorts the candidates. While the best misses a constraint, that is conceded and the leaders begin again. */
  private settle(
    candidates: Candidate[],
    stages: Stage[],
    tolerated: number,
    lost: Set<Constraint>,
  ): { ranked: Candidate[]; conceded: Set<Constraint> } {
    let conceded = lost;
    let field = candidates;
    for (let concessions = 0; ; concessions++) {
      const results = field
        .map((from) => ({ from, to: this.improve(from, stages, conceded) }))
        .sort((a, b) => a.to.cost - b.to.cost);
      const ranked = results.map(({ to }) => to);
      field = results.slice(0, MOST_FINALISTS).map(({ from }) => from);
      const next = concessions < MOST_CONCESSIONS && this.concede(ranked[0], conceded, tolerated);
      if (!next) return { ranked, conceded };
      conceded = next;
    }
  }

  /** What to concede next, or nothing if the candidate meets all the rest. */
  private concede(
    { surrogate, profile }: Candidate,
    conceded: Set<Constraint>,
    tolerated: number,
  ): Set<Constraint> | undefined {
    const margins = surrogate.marginsOf(profile);
    const marginOf = (constraint: Constraint): number => margins.get(constraint) ?? 0;
    const shortfall = (constraint: Constraint): number => (tolerated - marginOf(constraint)) / constraint.weight;
    const held = this.criteria.constraints.filter(
      (constraint) => constraint.weight < WEIGHTS.shape && !conceded.has(constraint),
    );
    const worst = held
      .filter((constraint) => shortfall(constraint) > 0)
      .sort((a, b) => shortfall(b) - shortfall(a))
      .at(0);
    if (!worst) return undefined;
    // Whatever the user did not write gives way first, and gets its place back if that was in vain.
    const inTheWay = held.filter((constraint) => isUnwritten(constraint) && marginOf(constraint) < constraint.reserve);
    if (!isUnwritten(worst) && inTheWay.length > 0) return new Set([...conceded, ...inTheWay]);
    return new Set([worst, ...[...conceded].filter(({ weight }) => weight >= worst.weight)]);
  }

  private improve(candidate: Candidate, stages: Stage[], conceded: Set<Constraint>): Candidate {
    const { surrogate, basis, handicap = 0 } = candidate;
    const effort = Math.min(1, this.schedule.fullWork / surrogate.sampling.work);
    return stages.reduce((current, [sharpness, most]) => {
      const evaluations = Math.max(SHORTEST_STAGE, Math.ceil(effort * most));
      const { x, value } = surrogate.withCost(current.profile, { sharpness, conceded }, (cost) =>
        minimize(
          (amounts) => (this.evaluations++, this.report(), cost(amounts)),
          basis.map(() => 0),
          { evaluations, longestStep: 1, tolerance: 0.02 / sharpness },
        ),
      );
      return { ...current, profile: displace(current.profile, basis, x), cost: value + handicap };
    }, candidate);
  }

  private isSound(profile: Profile): boolean {
    const { distance } = this.inputs.spec.reflector;
    const { illuminator } = this.inputs;
    return firstShadow(profile, distance) === undefined && clearanceOf(illuminator, { profile, distance }) > 0;
  }

  /** Not if every start had already failed at the same thing. */
  private deservesAnotherStart({ margins }: Checked, conceded: Set<Constraint>): boolean {
    const missed = this.criteria.constraints.filter(
      (constraint) => constraint.weight > WEIGHTS.builtIn && (margins.get(constraint) ?? 0) < 0,
    );
    return (
      missed.length > 0 &&
      missed.every((constraint) => !conceded.has(constraint) && (margins.get(constraint) ?? 0) > HOPELESS)
    );
  }

  /** How long a search takes is not known beforehand, so the share done creeps toward the end. */
  private report(): void {
    const spent = this.evaluations / 2000 + this.checks / this.schedule.mostChecks;
    this.inputs.engine.progress(this.schedule.title, 1 - Math.exp(-spent));
  }
}
