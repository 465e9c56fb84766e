import { CommanderError } from 'commander';
import { explain, systemCode } from '../runtime/failure';
import { fileError } from '../runtime/files';
import { EXIT } from './exit';
import { buildProgram } from './program';
import { print, printableLines } from './terminal';

function fail(error: unknown): void {
  // Commander has said its piece already.
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? EXIT.met : EXIT.broken;
    return;
  }
  print(`error: ${printableLines(explain(error).message)}`, process.stderr);
  process.exitCode = EXIT.broken;
}

// A reader that has seen enough, such as `head`, is no error.
process.stdout.on(
  'error',
  (error) => systemCode(error) === 'EPIPE' || fail(fileError('write', 'standard output', error)),
);
process.stderr.on('error', () => undefined);

// The process is left to end by itself: process.exit would cut short what a pipe has not yet taken.
buildProgram().parseAsync().catch(fail);
