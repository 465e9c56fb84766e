import type { Solution } from '../fields/types';
import { fromFailure } from './failure';
import { fractionDone, stopJobs, unclaimedJobs, type JobReply, type SharedJobs } from './shared-jobs';

/** One request's jobs, from its start until every one is solved or one has failed. */
export class Batch {
  readonly finished: Promise<Solution[]>;
  private settled = false;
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

  receive(reply: JobReply): void {
    if ('failure' in reply) return this.fail(fromFailure(reply.failure));
    this.solutions[reply.index] = reply.solution;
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

/** Batches with jobs left. Their owners take turns, and each owner's batches go in order. */
export class Turns {
  private readonly queues = new Map<object, Batch[]>();

  add(owner: object, batch: Batch): void {
    this.queues.set(owner, [...(this.queues.get(owner) ?? []), batch]);
  }

  /** The batch whose turn it is. One that `canStart` declines keeps its turn, so that it is not starved. */
  next(canStart: (batch: Batch) => boolean = () => true): Batch | undefined {
    for (const [owner, queue] of this.queues) {
      const left = queue.filter(({ shared }) => unclaimedJobs(shared) > 0);
      if (left.length > 0 && !canStart(left[0])) return undefined;
      this.queues.delete(owner);
      if (left.length === 0) continue;
      this.queues.set(owner, left);
      return left[0];
    }
    return undefined;
  }
}
