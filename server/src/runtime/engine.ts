import { AsyncLocalStorage, AsyncResource } from 'node:async_hooks';
import { Cancelled, type Engine, type Job } from '../solvers/engine';
import type { Solution } from '../fields/types';
import { readDataFile, type FileScope } from './data-files';
import type { JobPool } from './job-pool';
import type { Memory } from './memory';

const MOST_RESTARTS = 20;

/** One use of the engine. */
export interface Run {
  scope: FileScope;
  isCancelled(): boolean;
  /** Called at every sign of life; the arguments are absent when there is nothing new to say. */
  onProgress(stage?: string, fraction?: number): void;
}

/**
 * One engine serves every run, and finds the current one from the asynchronous context: a remembered illuminator holds
 * on to the engine that built it, and must still answer to the run that uses it now.
 */
export class ThreadedEngine implements Engine {
  private readonly runs = new AsyncLocalStorage<Run>();

  constructor(
    private readonly pool: JobPool,
    private readonly memory: Memory,
  ) {}

  async run<Result>(run: Run, work: () => Promise<Result>): Promise<Result> {
    for (let attempt = 0; ; attempt++) {
      if (run.isCancelled()) throw new Cancelled();
      // Once one branch of the work has failed, the others must not go on unseen.
      let ended = false;
      try {
        return await this.runs.run({ ...run, isCancelled: () => ended || run.isCancelled() }, work);
      } catch (error) {
        // A run may have been waiting for a result that another run was computing when that one was cancelled.
        if (!(error instanceof Cancelled) || attempt === MOST_RESTARTS) throw error;
      } finally {
        ended = true;
      }
    }
  }

  async solve(jobs: Job[], onProgress?: (fraction: number) => void): Promise<Solution[]> {
    this.checkpoint();
    const report = AsyncResource.bind((fraction: number) => {
      // Jobs that are still waiting must not hide the progress of those ahead of them.
      if (fraction > 0) onProgress?.(fraction);
      this.checkpoint();
    });
    return this.pool.solve(this.currentRun(), jobs, report);
  }

  progress(stage: string, fraction: number): void {
    this.checkpoint(stage, fraction);
  }

  remember<Value>(key: string, compute: () => Promise<Value>): Promise<Value> {
    return this.memory.remember(key, compute);
  }

  readFile(path: string): Promise<Uint8Array> {
    return readDataFile(this.currentRun().scope, path);
  }

  private checkpoint(stage?: string, fraction?: number): void {
    const run = this.currentRun();
    if (run.isCancelled()) throw new Cancelled();
    run.onProgress(stage, fraction);
  }

  private currentRun(): Run {
    const run = this.runs.getStore();
    if (!run) throw new Error('the engine was used outside a run');
    return run;
  }
}
