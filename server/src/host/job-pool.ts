import { setImmediate as nextTurn } from 'node:timers/promises';
import { radiusOf } from '../antenna/profile';
import type { Job, Solution } from '../antenna/types';
import { fromFailure } from './failure';
import { claimJob, fractionDone, runClaimedJob, shareJobs, stopJobs, unclaimedJobs } from './shared-jobs';
import type { JobReply, SharedJobs } from './shared-jobs';
import { startThread, type Thread } from './thread';

/** Larger jobs get threads of their own, since ending a thread is the one sure way to give its memory back. */
const LARGE_JOB_BYTES = 50e6;
const BYTES_FOR_LARGE_JOBS = 1.4e9;
const POLL_MS = 50;

/** One call of `solve`, from its start until every job is solved or one has failed. */
class Batch {
  readonly finished: Promise<Solution[]>;
  settled = false;
  private readonly solutions: Solution[] = [];
  private received = 0;
  private resolve!: (solutions: Solution[]) => void;
  private reject!: (error: unknown) => void;

  constructor(
    readonly shared: SharedJobs,
    private readonly onProgress: (fraction: number) => void,
  ) {
    this.finished = new Promise((resolve, reject) => Object.assign(this, { resolve, reject }));
  }

  receive(index: number, solution: Solution): void {
    this.solutions[index] = solution;
    if (++this.received < this.shared.jobs.length) return;
    this.settled = true;
    this.resolve(this.solutions);
  }

  fail(error: unknown): void {
    stopJobs(this.shared);
    this.settled = true;
    this.reject(error);
  }

  reportProgress(): void {
    try {
      if (!this.settled) this.onProgress(fractionDone(this.shared));
    } catch (error) {
      this.fail(error);
    }
  }
}

/** Spreads jobs over the calling thread and its helpers. */
export class JobPool {
  private readonly batches = new Map<number, Batch>();
  private readonly helpers = new Set<Thread<SharedJobs>>();
  private readonly workableHere: Batch[] = [];
  private working = false;
  private largeJobsDone: Promise<void> = Promise.resolve();
  private nextId = 0;

  /** `threads` counts the caller's own. */
  constructor(
    private readonly script: string,
    private readonly threads: number,
  ) {}

  /** `onProgress` is called at short intervals, and may throw to give the jobs up. */
  async solve(jobs: Job[], onProgress: (fraction: number) => void): Promise<Solution[]> {
    if (jobs.length === 0) return [];
    const batch = new Batch(shareJobs(this.nextId++, jobs), onProgress);
    this.batches.set(batch.shared.id, batch);
    const poll = setInterval(() => batch.reportProgress(), POLL_MS);
    try {
      const bytes = Math.max(...jobs.map(memoryNeeded));
      if (bytes > LARGE_JOB_BYTES) this.largeJobsDone = this.largeJobsDone.then(() => this.runLarge(batch, bytes));
      else this.runSmall(batch);
      return await batch.finished;
    } finally {
      clearInterval(poll);
      this.batches.delete(batch.shared.id);
    }
  }

  private runSmall(batch: Batch): void {
    this.workableHere.push(batch);
    if (!this.working) void this.workHere();
    if (unclaimedJobs(batch.shared) === 0) return;
    while (this.helpers.size < this.threads - 1) {
      const helper = this.startHelper((error) => {
        this.helpers.delete(helper);
        // Any of them may have lost a job with it.
        for (const waiting of this.batches.values()) waiting.fail(error);
      });
      this.helpers.add(helper);
    }
    for (const helper of this.helpers) helper.post(batch.shared);
  }

  /** Takes a job from each batch in turn, and lets messages in between jobs. */
  private async workHere(): Promise<void> {
    this.working = true;
    for (let batch = this.workableHere.shift(); batch; batch = this.workableHere.shift()) {
      const index = claimJob(batch.shared);
      if (index === undefined) continue;
      await nextTurn();
      this.runHere(batch, index);
      this.workableHere.push(batch);
    }
    this.working = false;
  }

  private runHere(batch: Batch, index: number): void {
    try {
      batch.receive(
        index,
        runClaimedJob(batch.shared, index, () => batch.reportProgress()),
      );
    } catch (error) {
      batch.fail(error);
    }
  }

  private async runLarge(batch: Batch, bytesPerJob: number): Promise<void> {
    const affordable = Math.max(1, Math.floor(BYTES_FOR_LARGE_JOBS / bytesPerJob));
    const helpers: Thread<SharedJobs>[] = [];
    try {
      while (helpers.length < Math.min(this.threads, affordable, unclaimedJobs(batch.shared))) {
        helpers.push(this.startHelper((error) => batch.fail(error)));
      }
      for (const helper of helpers) helper.post(batch.shared);
      await batch.finished;
    } catch (error) {
      batch.fail(error);
    }
    await Promise.all(helpers.map((helper) => helper.stop()));
  }

  private startHelper(onDeath: (error: Error) => void): Thread<SharedJobs> {
    const onReply = (reply: JobReply): void => {
      const batch = this.batches.get(reply.id);
      if ('failure' in reply) batch?.fail(fromFailure(reply.failure));
      else batch?.receive(reply.index, reply.solution);
    };
    const helper = startThread<SharedJobs, JobReply>(this.script, { onReply, onDeath });
    helper.hold(false);
    return helper;
  }
}

/** Roughly: half a complex matrix for each mode, two unknowns to a segment, on a profile a fifth longer than its radius. */
function memoryNeeded({ method, source, reflector, shortestWavelength, segmentsPerWavelength }: Job): number {
  if (method !== 'full_wave' || !reflector) return 0;
  const segments = ((1.2 * radiusOf(reflector.profile)) / shortestWavelength) * segmentsPerWavelength;
  const modesAtOnce = source.kind === 'helix' ? 8 : 1;
  return modesAtOnce * 8 * (2 * segments) ** 2;
}
