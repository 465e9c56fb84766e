/** Rank starts by the search's own model, then let the spec's method judge the best and correct the model by it. */
import { analyse } from '../../antennas/analysis';
import { assemble } from '../../antennas/assemble';
import { radiusOf, type Profile } from '../../geometry/profile';
import { clearanceOf, firstShadow } from '../../antennas/reflectors/soundness';
import type { Solution } from '../../fields/types';
import type { Method } from '../../model/spec';
import { minimize } from '../../numeric/minimize';
import { bandFrequencies } from '../../mission/band';
import { judge, solveAlone } from '../../metrics/judge';
import { chooseMethod } from '../../solvers/method';
import type { Commission } from '../types';
import { displace } from './bases';
import { WEIGHTS, type Demand } from './demands';
import { allDemands, Problem, type Brief } from './problem';
import { FINE, ROUGH, samplingFor, type Resolution } from './sampling';

export interface Start {
  profile: Profile;
  basis: Profile[];
  /** Added to its cost when starts are ranked. */
  handicap?: number;
}

/** One run of the minimiser. */
export type Stage = [sharpness: number, evaluations: number];

export interface Plan {
  /** What the user is told is going on. */
  title: string;
  /** For every start, at rough resolution. */
  screening: Stage[];
  /** For a finalist, before each check. */
  polishing: Stage[];
  /** Terms of the model's sums that one evaluation may cost before the stages are shortened. */
  fullWork: number;
  mostChecks: number;
  /** The least promised gain, in dB of the goal, for which the true method is run again. */
  worthACheck: number;
  /** Whether a design that meets everything is still worth another check for the goal's sake. */
  pursuesGoal: boolean;
}

/** A profile that the spec's method has judged. */
export interface Checked {
  profile: Profile;
  method: Method;
  solutions: Solution[];
  margins: Map<Demand, number>;
}

interface Attempt extends Start {
  problem: Problem;
  cost: number;
}

const MOST_CONCESSIONS = 5;
const MOST_FINALISTS = 3;
/** A margin this far below zero is no accident of one start or of the model. */
const HOPELESS = -3;
/** A margin that screening leaves this far below zero may still be mended by polishing. */
const ROUGH_TOLERANCE = -0.3;
const SHORTEST_STAGE = 12;

const isUnwritten = ({ weight }: Demand): boolean => weight < WEIGHTS.written;

export const goalOf = (brief: Brief, margins: Map<Demand, number>): number =>
  brief.goals.reduce(
    (sum, { share, demands }) => sum + share * Math.min(...demands.map((d) => margins.get(d) ?? 0)),
    0,
  );

/** Lower is better: failures count first, by their weight, then margins that are thin, then the goal. */
export function meritOf(brief: Brief, margins: Map<Demand, number>): number {
  return brief.demands.reduce((merit, demand) => {
    const margin = margins.get(demand) ?? Infinity;
    if (margin < 0) return merit + 100 * demand.weight - demand.pull * margin;
    return merit + (margin < demand.reserve / 2 ? 0.3 : 0);
  }, -goalOf(brief, margins));
}

export async function check(
  commission: Commission,
  brief: Brief,
  profile: Profile,
  onProgress: () => void,
): Promise<Checked> {
  const { spec, illuminator, engine } = commission;
  const antenna = assemble(spec, illuminator, profile);
  const method = chooseMethod(spec, radiusOf(profile));
  const frequencies = bandFrequencies(spec, radiusOf(profile), brief.distance);
  const solutions = await analyse(antenna, method, frequencies, engine, { onProgress });
  const alone = await solveAlone(illuminator, frequencies);
  const margins = new Map<Demand, number>();
  for (const demand of allDemands(brief)) {
    if (!demand.requirement) continue;
    const [verdict] = judge(spec, antenna, solutions, [demand.requirement], alone);
    if (verdict.margin !== null) margins.set(demand, verdict.margin / demand.scale);
  }
  return { profile, method, solutions, margins };
}

export class Search {
  checks = 0;
  private evaluations = 0;

  constructor(
    private readonly commission: Commission,
    private readonly brief: Brief,
    private readonly plan: Plan,
  ) {}

  /** The best design found; nothing if no start clears the illuminator. */
  async run(starts: Start[]): Promise<Checked | undefined> {
    const problems = new Map<Profile[], Problem>();
    const attempts: Attempt[] = [];
    for (const start of starts) {
      const problem = problems.get(start.basis) ?? (await this.problemFor(start.basis, ROUGH));
      problems.set(start.basis, problem);
      attempts.push({ ...start, problem, cost: Infinity });
    }
    const { ranked, conceded } = this.settle(attempts, this.plan.screening, ROUGH_TOLERANCE, new Set());
    let best: Checked | undefined;
    for (const finalist of ranked.slice(0, MOST_FINALISTS)) {
      const problem = await this.problemFor(finalist.basis, FINE);
      best = await this.refine({ ...finalist, problem }, new Set([...conceded].filter(isUnwritten)), best);
      if (this.checks >= this.plan.mostChecks || (best && !this.deservesAnotherStart(best, conceded))) break;
    }
    return best;
  }

  async problemFor(basis: Profile[], resolution: Resolution): Promise<Problem> {
    this.report();
    const named = allDemands(this.brief).map(({ angles }) => angles);
    return new Problem(this.brief, basis, await samplingFor(this.commission, radiusOf(basis[0]), named, resolution));
  }

  /** Polishes, checks and corrects in turn, for as long as the corrected model promises something better. */
  private async refine(
    finalist: Attempt,
    yielded: Set<Demand>,
    bestSoFar: Checked | undefined,
  ): Promise<Checked | undefined> {
    const { brief, plan } = this;
    const { problem } = finalist;
    let best = bestSoFar;
    let attempt = finalist;
    let lastMerit = Infinity;
    let lost = yielded;
    while (this.checks < plan.mostChecks) {
      const { ranked, conceded } = this.settle([attempt], plan.polishing, 0, lost);
      [attempt] = ranked;
      const { profile } = attempt;
      if (!this.isSound(profile) || meritOf(brief, problem.marginsOf(profile)) > lastMerit - plan.worthACheck) break;
      const judged = await check(this.commission, brief, profile, () => this.report());
      this.checks++;
      const margins = problem.correct(profile, judged.solutions, judged.margins);
      lastMerit = meritOf(brief, margins);
      if (!best || lastMerit < meritOf(brief, best.margins)) best = { ...judged, margins };
      const isSettled = (demand: Demand): boolean =>
        (margins.get(demand) ?? 0) >= demand.reserve / 2 || (isUnwritten(demand) && conceded.has(demand));
      if (!plan.pursuesGoal && brief.demands.every(isSettled)) break;
      lost = new Set(brief.demands.filter((demand) => (margins.get(demand) ?? 0) < HOPELESS));
    }
    return best;
  }

  /** Improves and sorts the attempts. While the best misses a demand, that is conceded and the leaders begin again. */
  private settle(
    attempts: Attempt[],
    stages: Stage[],
    tolerated: number,
    lost: Set<Demand>,
  ): { ranked: Attempt[]; conceded: Set<Demand> } {
    let conceded = lost;
    let field = attempts;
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

  /** What to concede next, or nothing if the attempt meets all the rest. */
  private concede({ problem, profile }: Attempt, conceded: Set<Demand>, tolerated: number): Set<Demand> | undefined {
    const margins = problem.marginsOf(profile);
    const marginOf = (demand: Demand): number => margins.get(demand) ?? 0;
    const shortfall = (demand: Demand): number => (tolerated - marginOf(demand)) / demand.weight;
    const held = this.brief.demands.filter((demand) => demand.weight < WEIGHTS.shape && !conceded.has(demand));
    const worst = held
      .filter((demand) => shortfall(demand) > 0)
      .sort((a, b) => shortfall(b) - shortfall(a))
      .at(0);
    if (!worst) return undefined;
    // Whatever the user did not write gives way first, and gets its place back if that was in vain.
    const inTheWay = held.filter((demand) => isUnwritten(demand) && marginOf(demand) < demand.reserve);
    if (!isUnwritten(worst) && inTheWay.length > 0) return new Set([...conceded, ...inTheWay]);
    return new Set([worst, ...[...conceded].filter(({ weight }) => weight >= worst.weight)]);
  }

  private improve(attempt: Attempt, stages: Stage[], conceded: Set<Demand>): Attempt {
    const { problem, basis, handicap = 0 } = attempt;
    const effort = Math.min(1, this.plan.fullWork / problem.sampling.work);
    return stages.reduce((current, [sharpness, most]) => {
      const cost = problem.costAround(current.profile, { sharpness, conceded });
      const evaluations = Math.max(SHORTEST_STAGE, Math.ceil(effort * most));
      const { x, value } = minimize(
        (amounts) => (this.evaluations++, this.report(), cost(amounts)),
        basis.map(() => 0),
        { evaluations, longestStep: 1, tolerance: 0.02 / sharpness },
      );
      return { ...current, profile: displace(current.profile, basis, x), cost: value + handicap };
    }, attempt);
  }

  private isSound(profile: Profile): boolean {
    const { distance } = this.brief;
    const { illuminator } = this.commission;
    return firstShadow(profile, distance) === undefined && clearanceOf(illuminator, { profile, distance }) > 0;
  }

  /** Not if every start had already failed at the same thing. */
  private deservesAnotherStart({ margins }: Checked, conceded: Set<Demand>): boolean {
    const missed = this.brief.demands.filter(
      (demand) => demand.weight > WEIGHTS.builtIn && (margins.get(demand) ?? 0) < 0,
    );
    return (
      missed.length > 0 && missed.every((demand) => !conceded.has(demand) && (margins.get(demand) ?? 0) > HOPELESS)
    );
  }

  /** How long a search takes is not known beforehand, so the share done creeps toward the end. */
  private report(): void {
    const spent = this.evaluations / 2000 + this.checks / this.plan.mostChecks;
    this.commission.engine.progress(this.plan.title, 1 - Math.exp(-spent));
  }
}
