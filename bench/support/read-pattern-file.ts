// Does one job on one file, in a process of its own so that the peak memory is that job's. Prints JSON.
import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { illuminatorOf } from '../../server/src/assessment/solve';
import type { Engine } from '../../server/src/solvers/engine';
import { FormatError } from '../../server/src/formats/error';
import { inspectPatternFile } from '../../server/src/formats/inspect';
import { readPoints } from '../../server/src/formats/read-points';
import type { Spec } from '../../server/src/model/spec';

const [job, path] = process.argv.slice(2);

const engine: Engine = {
  solve: () => Promise.resolve([]),
  progress: () => undefined,
  remember: (_, compute) => compute(),
  readFile: () => Promise.resolve(readFileSync(path)),
};

const spec: Spec = {
  frequency: 8e9,
  bandwidth: 2e8,
  illuminator: { kind: 'file', hand: 'lhcp', path, hints: {}, excitation: 'as_saved' },
  reflector: { kind: 'flat', distance: 0.15 },
  requirements: [],
  method: 'auto',
  comparisons: [],
};

function refuse(): void {
  const bytes = readFileSync(path);
  try {
    inspectPatternFile(bytes.subarray(0, Math.floor(0.987 * bytes.length)));
  } catch (error) {
    if (error instanceof FormatError && error.code === 'file-cut-short') return;
    throw error;
  }
  throw new Error(`${path} was read although it is cut short.`);
}

const JOBS: Record<string, () => unknown> = {
  inspect: () => inspectPatternFile(readFileSync(path)),
  illuminator: () => illuminatorOf(spec, engine),
  refuse,
  points: () => readPoints(readFileSync(path), { hints: {} }),
  papaparse: () => Papa.parse(readFileSync(path, 'utf8'), { dynamicTyping: true }),
};

async function measure(): Promise<void> {
  const [start, cpu] = [performance.now(), process.cpuUsage()];
  await JOBS[job]();
  const { user, system } = process.cpuUsage(cpu);
  const seconds = (performance.now() - start) / 1000;
  console.log(JSON.stringify([seconds, (user + system) / 1e6, process.resourceUsage().maxRSS / 1024]));
}

void measure();
