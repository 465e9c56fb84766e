import type { Progress } from '../api/scheduler';
import type { SolverStatus } from '../model/protocol';

/** A shorter solve needs no clock, and less of a stage is no ground for a forecast. */
const LEAST = { ms: 2000, fraction: 0.1 };

/** How long a solve has taken, and how long its present stage will go on at the pace so far. */
export class Stopwatch {
  private started?: number;
  private stage?: Progress & { since: number };
  times: Pick<SolverStatus, 'elapsedS' | 'leftS'> = {};
  elapsedMs = 0;

  note({ stage, fraction }: Progress, now = performance.now()): void {
    this.elapsedMs = now - (this.started ??= now);
    if (this.stage?.stage !== stage) this.stage = { stage, fraction, since: now };
    if (this.elapsedMs < LEAST.ms) return;
    const [done, ms] = [fraction - this.stage.fraction, now - this.stage.since];
    const canForecast = done >= LEAST.fraction && ms >= LEAST.ms;
    this.times = {
      elapsedS: Math.round(this.elapsedMs / 1000),
      leftS: canForecast ? Math.ceil((ms * (1 - fraction)) / done / 1000) : undefined,
    };
  }
}
