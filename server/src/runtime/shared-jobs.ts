import { runJob } from '../solvers/job';
import { Cancelled, type Job } from '../solvers/engine';
import type { Solution } from '../fields/types';
import { toFailure, type Failure } from './failure';

/**
 * Jobs that several threads work through, each taking the next when it is free. Nothing is assigned in advance, so a
 * thread that is still starting, or busy elsewhere, holds nobody up.
 */
export interface SharedJobs {
  id: number;
  jobs: Job[];
  /** In shared memory: the next free job, a stop flag, then each job's progress. */
  state: Int32Array;
}

export interface JobRequest {
  shared: SharedJobs;
  /** A job that has been claimed for this thread. Without it, the thread takes as many as it can. */
  index?: number;
}

export type JobReply = { id: number } & ({ index: number; solution: Solution } | { failure: Failure });

const [NEXT, STOPPED, PROGRESS] = [0, 1, 2];
const COMPLETE = 1e6;

export function shareJobs(id: number, jobs: Job[]): SharedJobs {
  const bytes = (PROGRESS + jobs.length) * Int32Array.BYTES_PER_ELEMENT;
  return { id, jobs, state: new Int32Array(new SharedArrayBuffer(bytes)) };
}

export function unclaimedJobs({ jobs, state }: SharedJobs): number {
  return Atomics.load(state, STOPPED) ? 0 : Math.max(0, jobs.length - Atomics.load(state, NEXT));
}

export function claimJob({ jobs, state }: SharedJobs): number | undefined {
  const index = Atomics.add(state, NEXT, 1);
  return index < jobs.length && !Atomics.load(state, STOPPED) ? index : undefined;
}

export function runClaimedJob({ id, jobs, state }: SharedJobs, index: number, onProgress?: () => void): JobReply {
  const record = (fraction: number): void => {
    Atomics.store(state, PROGRESS + index, fraction * COMPLETE);
    onProgress?.();
    if (Atomics.load(state, STOPPED)) throw new Cancelled();
  };
  try {
    record(0);
    const solution = runJob(jobs[index], record);
    record(1);
    return { id, index, solution };
  } catch (error) {
    return { id, failure: toFailure(error) };
  }
}

export function stopJobs({ state }: SharedJobs): void {
  Atomics.store(state, STOPPED, 1);
}

export function fractionDone({ jobs, state }: SharedJobs): number {
  return state.subarray(PROGRESS).reduce((sum, done) => sum + done, 0) / (COMPLETE * jobs.length);
}
