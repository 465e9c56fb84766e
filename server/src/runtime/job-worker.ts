/** A thread that solves jobs for another. */
import { parentPort } from 'node:worker_threads';
import { claimJob, runClaimedJob, type JobRequest } from './shared-jobs';

parentPort?.on('message', ({ shared, index }: JobRequest) => {
  const solve = (claimed: number): void => parentPort?.postMessage(runClaimedJob(shared, claimed));
  if (index !== undefined) solve(index);
  else for (let next = claimJob(shared); next !== undefined; next = claimJob(shared)) solve(next);
});
