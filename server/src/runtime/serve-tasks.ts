import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { parentPort } from 'node:worker_threads';
import { LIMITS } from '../model/limits';
import { ThreadedEngine, type Run } from './engine';
import { toFailure } from './failure';
import { JobPool } from './job-pool';
import { Memory } from './memory';
import type { TaskReply, TaskRequest, Tasks } from './scheduler';
import { keepCompiledCode } from './warm';

const PROGRESS_INTERVAL_MS = 100;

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

/** Makes this thread the other end of a `Scheduler`. */
export function serveTasks(tasks: Tasks): void {
  const engine = new ThreadedEngine(
    new JobPool(join(__dirname, 'job-worker.js'), Math.min(availableParallelism(), LIMITS.threads)),
    new Memory(LIMITS.rememberedResults, LIMITS.rememberedBytes),
  );

  async function serve(request: TaskRequest): Promise<void> {
    const { id, name, input, wantsInterim } = request;
    const publish = wantsInterim ? (interim: unknown): void => reply({ id, interim }) : undefined;
    try {
      const result = await engine.run(runFor(request), () => tasks[name](input as never, engine, publish));
      // A command ends as soon as it has its answer.
      keepCompiledCode();
      reply({ id, result });
    } catch (error) {
      reply({ id, failure: toFailure(error) });
    }
  }

  parentPort?.on('message', (request: TaskRequest) => void serve(request));
}
