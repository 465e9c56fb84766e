import { Worker } from 'node:worker_threads';
import { LIMITS } from '../model/limits';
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

// Left to itself V8 lets each thread's nursery grow to 48 MB, which solving does not gain by.
const resourceLimits = { maxOldGenerationSizeMb: LIMITS.threadHeapMegabytes, maxYoungGenerationSizeMb: 12 };

export function startThread<Request, Reply>(script: string, listener: ThreadListener<Reply>): Thread<Request> {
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
      await worker.terminate();
    },
  };
}
