/** A thread that solves jobs for another. */
import { parentPort } from 'node:worker_threads';
import { claimJob, runClaimedJob, type JobRequest } from './shared-jobs';
import { keepCompiledCode } from './warm';

parentPort?.on('message', ({ shared, index }: JobRequest) => {
  const solve = (claimed: number): void => {
    const reply = runClaimedJob(shared, claimed);
    keepCompiledCode();
    parentPort?.postMessage(reply);
  };
  if (index !== undefined) solve(index);
  else for (let next = claimJob(shared); next !== undefined; next = claimJob(shared)) solve(next);
});
