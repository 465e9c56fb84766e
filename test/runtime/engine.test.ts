import { resolve } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { describe, expect, it, vi } from 'vitest';
import { solveJobs } from '../../server/src/antennas/analysis';
import { runJob } from '../../server/src/solvers/job';
import { Cancelled, type Job } from '../../server/src/solvers/engine';
import { ThreadedEngine } from '../../server/src/runtime/engine';
import { JobPool } from '../../server/src/runtime/job-pool';
import { Memory } from '../../server/src/runtime/memory';
import { SpecError } from '../../server/src/model/finding';
import { fullWaveJob } from '../support/jobs';

const JOB_WORKER = resolve('dist/job-worker.js');
const quiet = () => undefined;

/** A flat plate at a wavelength of 30 mm. One of radius 0.9 m is large enough for a thread of its own. */
const plate = (radius: number, distance = 0.15, exponent = 2): Job =>
  fullWaveJob(
    10e9,
    { form: 'cosine', hand: 'lhcp', exponent },
    { profile: { breaks: [0, radius], pieces: [[0]] }, distance },
  );

describe('the job pool', () => {
  it.each([
    ['small', [0.1, 0.11, 0.12, 0.13, 0.14, 0.15]],
    ['large', [0.9, 0.1, 0.2]],
  ])('gives for %s jobs what one thread gives, in order', async (_, radii) => {
    const jobs = radii.map((radius) => plate(radius));
    expect(await new JobPool(JOB_WORKER, 2).solve({}, jobs, quiet)).toEqual(jobs.map((job) => runJob(job)));
  });

  it('lets owners take turns', async () => {
    const pool = new JobPool(JOB_WORKER, 1);
    const finished: string[] = [];
    const [first, second] = [{}, {}];
    const solve = (owner: object, name: string) =>
      pool.solve(owner, [plate(0.05)], quiet).then(() => finished.push(name));
    await Promise.all([...['a1', 'a2', 'a3', 'a4'].map((name) => solve(first, name)), solve(second, 'b')]);
    expect(finished).toEqual(['a1', 'a2', 'b', 'a3', 'a4']);
  });

  it("hands on another thread's error", async () => {
    // A BigInt crosses to the other thread, and throws at the first arithmetic there.
    const broken = { ...plate(0.1), frequency: 1n as never };
    await expect(new JobPool(JOB_WORKER, 2).solve({}, [broken, plate(0.9)], quiet)).rejects.toMatchObject({
      code: 'internal-error',
    });
  });

  it.each([0.2, 0.9])('reports a thread that dies, and goes on (radius %f m)', async (radius) => {
    const pool = new JobPool(resolve('test/runtime/stand-in-worker.mjs'), 2);
    await expect(pool.solve({}, Array(2000).fill(plate(radius)), quiet)).rejects.toMatchObject({
      code: 'solver-stopped',
    });
    expect(await pool.solve({}, [plate(0.05)], quiet)).toHaveLength(1);
  });
});

describe('the engine', () => {
  const engine = new ThreadedEngine(new JobPool(JOB_WORKER, 1), new Memory(10, 1e6));
  const newRun = () => {
    const run = { scope: {}, cancelled: false, isCancelled: () => run.cancelled, onProgress: vi.fn() };
    return run;
  };

  it('refuses a solution that is not finite, from whichever thread', async () => {
    const jobs: Job[] = [plate(0.1, 0.15, NaN), plate(0.9)];
    await expect(engine.run(newRun(), () => solveJobs(engine, jobs))).rejects.toThrow(SpecError);
  });

  it('stops in the middle of a job', async () => {
    const run = newRun();
    const seen: number[] = [];
    const onProgress = (fraction: number) => void (seen.push(fraction), (run.cancelled = true));
    await expect(engine.run(run, () => engine.solve([plate(0.3)], onProgress))).rejects.toThrow(Cancelled);
    expect(seen).toEqual([expect.closeTo(0, 1)]);
  });

  it('has a remembered closure answer to the run that uses it', async () => {
    const use = async () => (await engine.remember('closure', async () => () => engine.progress('Working', 0.5)))();
    const [first, second] = [newRun(), newRun()];
    await engine.run(first, use);
    first.cancelled = true;
    await engine.run(second, use);
    expect(second.onProgress.mock.calls).toEqual([['Working', 0.5]]);
  });

  it("does not let one run inherit another's cancellation", async () => {
    const use = () => engine.remember('shared', () => nextTurn().then(() => (engine.progress('Working', 0), 42)));
    const [first, second] = [newRun(), newRun()];
    const outcomes = Promise.allSettled([engine.run(first, use), engine.run(second, use)]);
    first.cancelled = true;
    expect(await outcomes).toMatchObject([{ reason: expect.any(Cancelled) }, { value: 42 }]);
  });
});

describe('memory', () => {
  async function computed(memory: Memory, keys: string, bytes: number) {
    let log = '';
    for (const key of keys) await memory.remember(key, async () => ((log += key), { data: new Uint8Array(bytes) }));
    return log;
  }

  it('forgets the least recently used, by count and by size', async () => {
    expect(await computed(new Memory(2, 1e6), 'abacab', 10)).toBe('abcb');
    expect(await computed(new Memory(100, 2500), 'abacab', 1000)).toBe('abcb');
    expect(await computed(new Memory(100, 2500), 'aa', 3000)).toBe('aa');
  });

  it('shares a computation under way, and keeps no failure', async () => {
    const memory = new Memory(10, 1e6);
    const failing = vi.fn(() => Promise.reject(new Error('no')));
    await Promise.allSettled([memory.remember('key', failing), memory.remember('key', failing)]);
    expect(failing).toHaveBeenCalledOnce();
    expect(await memory.remember('key', async () => 1)).toBe(1);
  });
});
