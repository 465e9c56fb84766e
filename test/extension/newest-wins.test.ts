import { setTimeout as pause } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { NewestWins } from '../../client/src/sweep/newest-wins';

function queueWith(patienceMs) {
  const runs: { request: number; signal: AbortSignal; finish: () => void }[] = [];
  const run = (request, signal) =>
    new Promise<void>((finish) => {
      runs.push({ request, signal, finish });
      signal.addEventListener('abort', finish);
    });
  const seen = () => runs.map(({ request, signal }) => `${request}${signal.aborted ? ' cut short' : ''}`);
  return { queue: new NewestWins<number>(run, patienceMs), runs, seen };
}

it('lets a quick request finish, and then runs only the newest', async () => {
  const { queue, runs, seen } = queueWith(1e6);
  for (const request of [1, 2, 3]) queue.ask(request);
  runs[0].finish();
  await expect.poll(seen).toEqual(['1', '3']);
  queue.stop();
});

it('cuts a slow request short, but only for a newer one', async () => {
  const { queue, seen } = queueWith(0);
  queue.ask(1);
  await pause(5);
  expect(seen()).toEqual(['1']);
  queue.ask(2);
  await expect.poll(seen).toEqual(['1 cut short', '2']);
});
