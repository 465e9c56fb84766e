import { bytesForJob } from '../solvers/size';
import { LIMITS } from '../model/limits';
import { Turns, type Batch } from './batch';
import { claimJob, type JobReply, type JobRequest } from './shared-jobs';
import { makeEndingThreadsSafe, startThread, type Thread } from './thread';

/** A job of this size takes about half a second, beside which starting a thread costs little. */
const LARGE_BYTES = 24e6;
const BUDGET_BYTES = 1.4e9;

const bytesFor = ({ shared }: Batch): number => Math.max(...shared.jobs.map(bytesForJob));
export const isLarge = (batch: Batch): boolean => bytesFor(batch) > LARGE_BYTES;

/** Gives each job a thread of its own: it holds up no other work, and ending it is sure to give its memory back. */
export class LargeJobs {
  private readonly turns = new Turns();
  private readonly running = new Set<{ bytes: number }>();

  constructor(
    private readonly script: string,
    private readonly threads: number,
  ) {}

  add(owner: object, batch: Batch): void {
    makeEndingThreadsSafe();
    this.turns.add(owner, batch);
    this.dispatch();
  }

  private hasRoomFor(batch: Batch): boolean {
    const used = [...this.running].reduce((sum, { bytes }) => sum + bytes, 0);
    return used === 0 || (this.running.size < this.threads && used + bytesFor(batch) <= BUDGET_BYTES);
  }

  private dispatch(): void {
    for (let batch; (batch = this.turns.next((next) => this.hasRoomFor(next)));) void this.runOne(batch);
  }

  private async runOne(batch: Batch): Promise<void> {
    const index = claimJob(batch.shared);
    const slot = { bytes: bytesFor(batch) };
    this.running.add(slot);
    let thread: Thread<JobRequest> | undefined;
    try {
      await new Promise<void>((done, onDeath) => {
        const onReply = (reply: JobReply): void => done(batch.receive(reply));
        thread = startThread<JobRequest, JobReply>(this.script, LIMITS.jobHeapMegabytes, { onReply, onDeath });
        thread.post({ shared: batch.shared, index });
        // The thread has nothing worth keeping, so a cancellation need not wait for it.
        batch.finished.catch(done);
      });
    } catch (error) {
      batch.fail(error);
    }
    await thread?.stop();
    this.running.delete(slot);
    this.dispatch();
  }
}
