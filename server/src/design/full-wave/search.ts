/** Race many starts on the model, dropping the worse half each round; then finish the best under the verdict's eye. */
import { unlessRefused } from '../../model/finding';
import { Minimax } from '../../numeric/minimax';
import type { Engine } from '../../solvers/engine';
import { meritOf, WEIGHTS, type Constraint, type Criteria } from '../constraints';
import { OUT_OF_REACH } from '../shortfall';
import type { Outcome } from '../types';
import { SolverModel, type Point, type Setting } from './model';
import type { DesignSpace } from './space';
import type { Start } from './starts';
import type { Leader, SearchInputs } from './types';
import { judgeDrawn } from './verdict';

export interface Schedule {
  /** Each round of the race: how many run, and how many steps each takes. */
  rounds: [runners: number, steps: number][];
  /** For a finalist: the steps between two checks, and the most checks. */
  steps: number;
  checks: number;
}

interface Runner {
  space: DesignSpace;
  minimax: Minimax<Point>;
}

export type Finished = Outcome & Leader;

const SEGMENTS_PER_WAVELENGTH = { race: 6, finish: 8 };
/** In dB of the objective: a step that promises less ends a run of steps, and a check that gains less ends a finish. */
const WORTH = { aStep: 0.002, aCheck: 0.01 };
const MOST_FINALISTS = 2;

export class FullWaveSearch {
  steps = 0;
  private best?: Finished;
  private bestMerit = Infinity;

  /** `advanced` is told of each step. */
  constructor(
    private readonly inputs: SearchInputs,
    private readonly criteria: Criteria,
    private readonly schedule: Schedule,
    private readonly advanced: () => void,
  ) {}

  async run(starts: Start[]): Promise<Finished | undefined> {
    const ranked = await this.race(starts);
    for (const runner of ranked.slice(0, MOST_FINALISTS)) {
      await unlessRefused(() => this.finish(runner));
      const missed = this.criteria.constraints
        .filter(({ weight }) => weight >= WEIGHTS.written)
        .map((one) => this.best?.margins.get(one) ?? 0);
      if (this.best && (Math.min(...missed) >= 0 || Math.min(...missed) < OUT_OF_REACH)) break;
    }
    return this.best;
  }

  private settingFor(space: DesignSpace, stage: 'race' | 'finish', conceded = new Set<Constraint>()): Setting {
    const engine: Engine = this.inputs.engine;
    // Rods take many times as long, so they are solved at each step only to find a dimension of their own.
    const withRods = stage === 'finish' && space.hasFreeRods;
    const segmentsPerWavelength = SEGMENTS_PER_WAVELENGTH[withRods ? 'race' : stage];
    return { space, criteria: this.criteria, engine, segmentsPerWavelength, withRods, conceded };
  }

  private async race(starts: Start[]): Promise<Runner[]> {
    const enter = async ({ space, drawn }: Start): Promise<Runner> => {
      const [model, point] = await SolverModel.around(this.settingFor(space, 'race'), space.origin, drawn);
      return { space, minimax: new Minimax(model, space.origin, point) };
    };
    const byScore = (a: Runner, b: Runner): number => b.minimax.score - a.minimax.score;
    const entered = await Promise.all(starts.map((start) => unlessRefused(() => enter(start))));
    let runners = entered.filter((runner) => runner !== undefined);
    for (const [count, steps] of this.schedule.rounds) {
      runners = runners.sort(byScore).slice(0, count);
      await Promise.all(runners.map((runner) => unlessRefused(() => this.sprint(runner, steps))));
      const leader = runners.sort(byScore).at(0);
      if (leader) await this.inputs.onLeader?.(leaderOf(leader));
    }
    return runners;
  }

  /** On a mesh made afresh, since the last may have been stretched far. */
  private async sprint({ space, minimax }: Runner, steps: number): Promise<void> {
    if (minimax.x !== space.origin) {
      minimax.turnTo(...(await SolverModel.around(this.settingFor(space, 'race'), minimax.x, minimax.point.drawn)));
    }
    await this.advance(minimax, steps);
  }

  /** Says whether it moved. */
  private async advance(minimax: Minimax<Point>, steps: number): Promise<boolean> {
    const from = minimax.x;
    for (let kept = 0, tried = 0; kept < steps && tried < 3 * steps; tried++) {
      if (minimax.isStuck || minimax.promise < WORTH.aStep) break;
      if (await minimax.advance()) {
        kept++;
        this.steps++;
      }
      this.advanced();
    }
    return minimax.x !== from;
  }

  private async finish(runner: Runner): Promise<void> {
    const { criteria, schedule, inputs } = this;
    const { space, minimax } = runner;
    const conceded = new Set<Constraint>();
    for (let checks = 1, last = -Infinity; ; checks++) {
      const { drawn } = minimax.point;
      const hasSettled = minimax.isStuck || minimax.promise < WORTH.aCheck;
      const truth = await judgeDrawn(drawn, criteria, inputs.engine);
      const before = conceded.size;
      for (const constraint of criteria.constraints) {
        const margin = minimax.point.margins.get(constraint) ?? 0;
        if (constraint.weight < WEIGHTS.shape && checks > 1 && margin < (hasSettled ? 0 : OUT_OF_REACH))
          conceded.add(constraint);
      }
      const [model, point] = await SolverModel.around(
        this.settingFor(space, 'finish', conceded),
        minimax.x,
        drawn,
        truth,
      );
      minimax.turnTo(model, point);
      const margins = new Map([...point.margins, ...truth.margins]);
      const merit = meritOf(criteria, margins, model.meshErrors);
      if (!this.best || merit < this.bestMerit) {
        this.bestMerit = merit;
        this.best = { ...leaderOf(runner), solutions: truth.solutions[0], margins };
        await inputs.onLeader?.(this.best);
      }
      const isSpent = hasSettled && conceded.size === before && Math.abs(minimax.score - last) < WORTH.aCheck;
      if (checks === schedule.checks || isSpent) return;
      last = minimax.score;
      if (!(await this.advance(minimax, schedule.steps)) || minimax.score - last < WORTH.aCheck) return;
    }
  }
}

const leaderOf = ({ space, minimax }: Runner): Leader => ({
  antenna: minimax.point.drawn.antennas[0],
  values: space.valuesAt(minimax.x),
});
