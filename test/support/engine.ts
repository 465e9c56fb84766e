import { runJob } from '../../server/src/solvers/job';
import type { Engine, Job } from '../../server/src/solvers/engine';

/** An engine that solves in this thread, reads from `files`, and lists the jobs that it has run. */
export function testEngine(files: Record<string, string | Uint8Array> = {}): Engine & { jobs: Job[] } {
  const remembered = new Map<string, Promise<unknown>>();
  const jobs: Job[] = [];
  return {
    jobs,
    async solve(batch, onProgress) {
      jobs.push(...batch);
      return batch.map((job, index) => runJob(job, (done) => onProgress?.((index + done) / batch.length)));
    },
    progress() {},
    remember<Value>(key: string, compute: () => Promise<Value>) {
      if (!remembered.has(key)) {
        const value = compute();
        remembered.set(key, value);
        value.catch(() => remembered.delete(key));
      }
      return remembered.get(key) as Promise<Value>;
    },
    async readFile(path) {
      const content = files[path];
      if (content === undefined) throw new Error(`There is no file "${path}".`);
      return typeof content === 'string' ? new TextEncoder().encode(content) : content;
    },
  };
}
