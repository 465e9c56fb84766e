import type { Job } from '../solvers/engine';
import type { Solution } from '../fields/types';
import { Batch } from './batch';
import { isLarge, LargeJobs } from './large-jobs';
import { shareJobs } from './shared-jobs';
import { SmallJobs } from './small-jobs';

const POLL_MS = 50;

/** Spreads jobs over threads, fairly among their owners. */
export class JobPool {
  private readonly small: SmallJobs;
  private readonly large: LargeJobs;
  private nextId = 0;

  constructor(script: string, threads: number) {
    this.small = new SmallJobs(script, threads);
    this.large = new LargeJobs(script, threads);
  }

  /** `onProgress` is called at short intervals, and may throw to give the jobs up. */
  async solve(owner: object, jobs: Job[], onProgress: (fraction: number) => void): Promise<Solution[]> {
    if (jobs.length === 0) return [];
    const batch = new Batch(shareJobs(this.nextId++, jobs), onProgress);
    const poll = setInterval(() => batch.reportProgress(), POLL_MS);
    try {
      (isLarge(batch) ? this.large : this.small).add(owner, batch);
      return await batch.finished;
    } finally {
      clearInterval(poll);
    }
  }
}
