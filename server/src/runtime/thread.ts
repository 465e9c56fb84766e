import { setFlagsFromString } from 'node:v8';
import { isMainThread, Worker } from 'node:worker_threads';
import { explain, HostError } from './failure';

export interface Thread<Request> {
  post(request: Request): void;
  /** Whether the thread keeps the process alive. */
  hold(held: boolean): void;
  /** Ends the thread without telling its listener. */
  stop(): Promise<void>;
}

export interface ThreadListener<Reply> {
  onReply(reply: Reply): void;
  onDeath(error: HostError): void;
}

// Left to itself V8 lets each thread's nursery grow to 48 MB, which adds up over four threads.
const NURSERY_MEGABYTES = 24;

/**
 * Before release 24, Node takes a thread off its books before V8's background compiler has finished with it. If the
 * compiler then sets off a garbage collection, the whole process aborts. Afterwards no collection is scheduled in that
 * way, and new threads compile for themselves. Threads also start more slowly, so this waits until one is to be ended.
 */
export function makeEndingThreadsSafe(): void {
  if (parseInt(process.versions.node) >= 24) return;
  setFlagsFromString('--no-incremental-marking-task');
  setFlagsFromString('--no-concurrent-recompilation');
}

if (isMainThread) process.once('exit', makeEndingThreadsSafe);

export function startThread<Request, Reply>(
  script: string,
  heapMegabytes: number,
  listener: ThreadListener<Reply>,
): Thread<Request> {
  const resourceLimits = { maxOldGenerationSizeMb: heapMegabytes, maxYoungGenerationSizeMb: NURSERY_MEGABYTES };
  const worker = new Worker(script, { resourceLimits });
  let listening = true;
  const die = (error: HostError): void => {
    if (!listening) return;
    listening = false;
    listener.onDeath(error);
  };
  worker.on('message', (reply: Reply) => listening && listener.onReply(reply));
  worker.on('error', (error) => {
    const { code, message } = explain(error);
    die(new HostError(code, message));
  });
  worker.on('exit', (status) => {
    die(new HostError('solver-stopped', `The solver stopped unexpectedly, with status ${status}. Try again.`));
  });
  return {
    post: (request) => worker.postMessage(request),
    hold: (held) => (held ? worker.ref() : worker.unref()),
    stop: async () => {
      listening = false;
      makeEndingThreadsSafe();
      await worker.terminate();
    },
  };
}
