// Speaks the task thread's protocol, and behaves as its input says.
import { parentPort, threadId } from 'node:worker_threads';

const BEHAVIOURS = {
  answer: () => ({ result: threadId }),
  refuse: ({ input }) => ({ failure: { kind: 'spec', finding: input.finding } }),
  exit: () => process.exit(3),
  hang: () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0),
  /** Keeps the thread busy until it is cancelled, or until the test opens the gate. */
  work: ({ input: { gate }, cancelled }) => {
    while (!Atomics.load(cancelled, 0)) if (Atomics.wait(gate, 0, 0, 2) !== 'timed-out') return { result: threadId };
    return { failure: { kind: 'cancelled' } };
  },
};

parentPort.on('message', (request) => {
  // As a job thread, it is sent no input, and dies.
  const { id, input = { behaviour: 'exit' } } = request;
  if (request.input) parentPort.postMessage({ id, progress: { stage: 'Started', fraction: 0 } });
  parentPort.postMessage({ id, ...BEHAVIOURS[input.behaviour](request) });
});
