import { scheduler } from '../api/scheduler';
import { keepCompiledCode } from '../runtime/warm';

const SOLVING_COMMANDS = ['check', 'solve', 'freeze', 'table', 'export', 'sweep'];

if (SOLVING_COMMANDS.includes(process.argv[2])) {
  // The solver's thread takes as long to start as the rest of this program takes to load, so the two go side by side.
  scheduler.prepare();
  // Ahead of `makeEndingThreadsSafe`, whose flags the next start will not have.
  process.prependOnceListener('exit', keepCompiledCode);
}
void import('./run');
