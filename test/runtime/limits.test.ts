import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { LIMITS } from '../../server/src/model/limits';

const rows = [...readFileSync('docs/limits.md', 'utf8').matchAll(/^\| .+ \| (\d+)[^|]* \| `(\w+)` \|\r?$/gm)];

it('states each limit in the manual, in the row that names it', () => {
  const stated = rows.map(([, value, name]) => [name, Number(value) * (name.endsWith('Bytes') ? 1e6 : 1)]);
  expect(Object.fromEntries(stated)).toEqual(LIMITS);
});

it("keeps the heaps of all threads within Electron's 4 GB for a process", () => {
  // The task thread's helpers, and as many large jobs as there are threads. Each thread's nursery takes 24 MB more.
  const jobThreads = 2 * LIMITS.threads - 1;
  const megabytes = LIMITS.threadHeapMegabytes + jobThreads * LIMITS.jobHeapMegabytes + 24 * (jobThreads + 1);
  expect(megabytes).toBeLessThanOrEqual(4096 - 500);
});
