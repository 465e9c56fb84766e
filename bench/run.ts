// npm run bench [NAME…]: every bench/NAME.ts exports run(). Each gets a process of its own, so that none warms another.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';

const ALONE = '--alone';
const script = fileURLToPath(import.meta.url);

function runEach(asked: string[]): number {
  const known = readdirSync(dirname(script))
    .filter((file) => file.endsWith('.ts') && file !== 'run.ts')
    .map((file) => file.slice(0, -'.ts'.length));
  const unknown = asked.filter((name) => !known.includes(name));
  if (unknown.length > 0) {
    console.error(`There is no benchmark "${unknown[0]}". Choose from: ${known.join(', ')}.`);
    return 2;
  }
  console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.version}`);
  const statuses = (asked.length > 0 ? asked : known).map((name) => {
    console.log(`\n== ${name}`);
    return spawnSync(process.execPath, [...process.execArgv, script, ALONE, name], { stdio: 'inherit' }).status;
  });
  return statuses.every((status) => status === 0) ? 0 : 1;
}

async function runOne(name: string): Promise<void> {
  const benchmark = (await import(`./${name}.ts`)) as { run(): Promise<void> | void };
  await benchmark.run();
}

const [first, second] = process.argv.slice(2);
if (first === ALONE) void runOne(second);
else process.exitCode = runEach(process.argv.slice(2));
