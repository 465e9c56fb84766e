import { resolve } from 'node:path';
import { expect, it } from 'vitest';
import { Cancelled } from '../../server/src/solvers/engine';
import { Scheduler } from '../../server/src/runtime/scheduler';
import { SpecError } from '../../server/src/model/finding';

function useScheduler(patienceMs = 60_000) {
  const scheduler = new Scheduler(resolve('test/runtime/stand-in-worker.mjs'), patienceMs);
  const starts: string[] = [];
  const start = (behaviour: string, { name = behaviour, background = false, finding = {} } = {}) => {
    const controller = new AbortController();
    const gate = new Int32Array(new SharedArrayBuffer(4));
    const options = { scope: {}, background, signal: controller.signal, onProgress: () => starts.push(name) };
    const done = scheduler.run('assess', { behaviour, gate, finding } as never, options).catch((error) => error);
    return { done, cancel: () => controller.abort(), finish: () => Atomics.store(gate, 0, 1) };
  };
  const started = (name: string) => expect.poll(() => starts, { timeout: 60_000 }).toContain(name);
  return { start, starts, started };
}

it('hands on a SpecError whole', async () => {
  const finding = {
    code: 'x',
    severity: 'error',
    at: 'reflector',
    message: 'No.',
    remedies: [{ title: 'T', edits: [] }],
  };
  const error = await useScheduler().start('refuse', { finding }).done;
  expect(error).toBeInstanceOf(SpecError);
  expect(error.finding).toEqual(finding);
});

it('keeps its thread when a task heeds a cancellation', async () => {
  const { start, started } = useScheduler();
  const thread = await start('answer').done;
  const task = start('work');
  await started('work');
  task.cancel();
  expect(await task.done).toBeInstanceOf(Cancelled);
  expect(await start('answer').done).toBe(thread);
});

it('replaces a thread that ignores one, and loses no other task', async () => {
  const { start, started } = useScheduler(50);
  const thread = await start('answer').done;
  const [stuck, behind] = [start('hang'), start('answer')];
  await started('hang');
  stuck.cancel();
  expect(await behind.done).toBeGreaterThan(thread);
});

it('reports a thread that dies, and replaces it', async () => {
  const { start } = useScheduler();
  expect(await start('exit').done).toMatchObject({
    code: 'solver-stopped',
    message: expect.stringContaining('status 3'),
  });
  expect(await start('answer').done).toBeTypeOf('number');
});

it('serves in order, skips what is cancelled while waiting, and puts background work aside', async () => {
  const { start, starts, started } = useScheduler();
  const background = start('work', { name: 'background', background: true });
  await started('background');
  const tasks = ['a', 'b', 'c', 'd'].map((name) => start('answer', { name }));
  tasks[2].cancel();
  await Promise.all(tasks.map(({ done }) => done));
  background.finish();
  expect(await background.done).toBeTypeOf('number');
  expect(starts).toEqual(['background', 'a', 'b', 'd', 'background']);
});
