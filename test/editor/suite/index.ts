import { createMocha, runMocha } from '../support/mocha';
import { closeEverything } from './editing';

/** VS Code calls this inside the extension host. */
export async function run(): Promise<void> {
  const mocha = createMocha(process.env.ISOFLUX_TEST_PATTERN);
  // The tests are bundled with this file, so Mocha's globals have to exist before they are imported.
  mocha.suite.emit('pre-require', globalThis, __filename, mocha);
  await import('./language.test');
  await import('./solving.test');
  await import('./documents.test');
  await import('./panels.test');
  mocha.suite.afterEach(closeEverything);
  await runMocha(mocha);
}
