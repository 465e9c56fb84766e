/** The thread on which specs are solved. It lives on between tasks, with its code warm and its results remembered. */
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { parentPort } from 'node:worker_threads';
import type { Engine } from '../solvers/engine';
import { LIMITS } from '../model/limits';
import { ThreadedEngine, type Run } from '../runtime/engine';
import { toFailure } from '../runtime/failure';
import { JobPool } from '../runtime/job-pool';
import { Memory } from '../runtime/memory';
import type { TaskReply, TaskRequest } from '../runtime/scheduler';
import { TASKS } from './tasks';

const PROGRESS_INTERVAL_MS = 100;

const engine = new ThreadedEngine(
  new JobPool(join(__dirname, 'job-worker.js'), Math.min(availableParallelism(), LIMITS.threads)),
  new Memory(LIMITS.rememberedResults, LIMITS.rememberedBytes),
);

const reply = (message: TaskReply): void => parentPort?.postMessage(message);

function runFor({ id, scope, cancelled }: TaskRequest): Run {
  let progress = { stage: 'Solving', fraction: 0 };
  let lastSent = performance.now();
  return {
    scope,
    isCancelled: () => Atomics.load(cancelled, 0) !== 0,
    onProgress: (stage, fraction = 0) => {
      if (stage !== undefined) progress = { stage, fraction };
      if (performance.now() - lastSent < PROGRESS_INTERVAL_MS) return;
      lastSent = performance.now();
      reply({ id, progress });
    },
  };
}

async function serve(request: TaskRequest): Promise<void> {
  const { id, name, input } = request;
  const task = TASKS[name] as (input: unknown, engine: Engine) => Promise<unknown>;
  try {
    reply({ id, result: await engine.run(runFor(request), () => task(input, engine)) });
  } catch (error) {
    reply({ id, failure: toFailure(error) });
  }
}

parentPort?.on('message', (request: TaskRequest) => void serve(request));
