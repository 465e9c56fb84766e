/** A thread that helps with whatever jobs are still free. */
import { parentPort } from 'node:worker_threads';
import { toFailure } from './failure';
import { claimJob, runClaimedJob, type JobReply, type SharedJobs } from './shared-jobs';

const reply = (message: JobReply): void => parentPort?.postMessage(message);

parentPort?.on('message', (shared: SharedJobs) => {
  try {
    for (let index = claimJob(shared); index !== undefined; index = claimJob(shared)) {
      reply({ id: shared.id, index, solution: runClaimedJob(shared, index) });
    }
  } catch (error) {
    reply({ id: shared.id, failure: toFailure(error) });
  }
});
