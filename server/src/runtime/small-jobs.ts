import { setImmediate as letMessagesIn } from 'node:timers/promises';
import { LIMITS } from '../model/limits';
import { Turns, type Batch } from './batch';
import { claimJob, runClaimedJob, unclaimedJobs, type JobReply, type JobRequest } from './shared-jobs';
import { startThread, type Thread } from './thread';

/** Works through jobs on this thread, with helpers that stay warm taking those that it has not reached. */
export class SmallJobs {
  private readonly turns = new Turns();
  private readonly helpers = new Set<Thread<JobRequest>>();
  private readonly offered = new Map<number, Batch>();
  private working = false;

  /** `threads` counts this one. */
  constructor(
    private readonly script: string,
    private readonly threads: number,
  ) {}

  add(owner: object, batch: Batch): void {
    this.turns.add(owner, batch);
    if (!this.working) void this.work();
    if (unclaimedJobs(batch.shared) > 0) this.offer(batch);
  }

  private async work(): Promise<void> {
    this.working = true;
    for (let batch = this.turns.next(); batch; batch = this.turns.next()) {
      const index = claimJob(batch.shared);
      await letMessagesIn();
      if (index !== undefined) batch.receive(runClaimedJob(batch.shared, index, batch.reportProgress.bind(batch)));
    }
    this.working = false;
  }

  private offer(batch: Batch): void {
    const { shared } = batch;
    const withdraw = (): boolean => this.offered.delete(shared.id);
    this.offered.set(shared.id, batch);
    batch.finished.then(withdraw, withdraw);
    while (this.helpers.size < this.threads - 1) this.startHelper();
    for (const helper of this.helpers) helper.post({ shared });
  }

  private startHelper(): void {
    const helper = startThread<JobRequest, JobReply>(this.script, LIMITS.jobHeapMegabytes, {
      onReply: (reply) => this.offered.get(reply.id)?.receive(reply),
      onDeath: (error) => {
        this.helpers.delete(helper);
        // Any of them may have lost a job with it.
        for (const batch of this.offered.values()) batch.fail(error);
      },
    });
    helper.hold(false);
    this.helpers.add(helper);
  }
}
