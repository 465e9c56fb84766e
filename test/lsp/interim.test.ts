import { TextDocument } from 'vscode-languageserver-textdocument';
import { expect, it, vi } from 'vitest';
import { solveSpec } from '../../server/src/api/solve';
import { assess } from '../../server/src/assessment/assess';
import { diagnosticsOf } from '../../server/src/lsp/results/diagnostics';
import { verdictLens } from '../../server/src/lsp/results/code-lens';
import { Session } from '../../server/src/lsp/session';
import { Stopwatch } from '../../server/src/lsp/stopwatch';
import type { Report } from '../../server/src/model/report';
import { HostError } from '../../server/src/runtime/failure';
import { specOf } from '../assessment/support';
import { testEngine } from '../support/engine';
import { QUICK } from '../support/quick-specs';

vi.mock('../../server/src/api/solve');

const published: Report[] = [];
const whole = await assess(specOf(QUICK), testEngine(), { forFigures: true, publish: (it) => published.push(it) });

/** A session whose solver the test plays. */
function openSession() {
  const solves: { publish(pending: Report['pending']): void; finish(): void; fail(error: Error): void }[] = [];
  vi.mocked(solveSpec).mockImplementation(
    (_spec, _request, options) =>
      new Promise((resolve, fail) => {
        const publish = (pending: Report['pending']) => options.onInterim!({ ...whole, pending });
        solves.push({ publish, finish: () => resolve({ report: whole }), fail });
      }),
  );
  const listener = { onProgress() {}, onResult: vi.fn(), onChange() {} };
  const session = new Session(TextDocument.create('file:///a.isoflux', 'isoflux', 1, QUICK), () => ({}), listener);
  session.submit();
  return { session, solves, results: listener.onResult };
}

it('publishes the verdict before the other methods, which change nothing else', () => {
  expect(whole.otherMethods).not.toEqual([]);
  expect(published).toEqual([{ ...whole, otherMethods: [], pending: 'figures' }]);
});

it('calls a verdict current while its figures are on their way', async () => {
  const { session, solves, results } = openSession();
  solves[0].publish('figures');
  expect(session.status.state).toBe('current');
  session.submit();
  solves[0].finish();
  await expect.poll(() => results.mock.calls.length).toBe(2);
  expect([session.status.state, session.solved!.report, solves.length]).toEqual(['current', whole, 1]);
});

it('never shows a provisional result as a pass, and solves again after a cancel', () => {
  const { session, solves, results } = openSession();
  solves[0].publish('verdict');
  expect([session.status.state, results.mock.calls.length]).toEqual(['solving', 1]);
  session.cancel();
  expect([session.status.state, verdictLens(session, '').command!.title]).toEqual(['stale', 'Not solved yet']);
  session.submit();
  expect([session.status.state, solves.length]).toEqual(['solving', 2]);
});

it('lets the best design so far be frozen once the search is stopped, and not while it goes on', () => {
  const { session, solves } = openSession();
  solves[0].publish('verdict');
  expect(session.hasDesign).toBe(false);
  session.cancel();
  expect([session.hasDesign, session.hasVerdict]).toEqual([true, false]);
  expect(session.status.message).toMatch(/best design so far.*freeze/);
});

it('forecasts the rest of a stage from its own pace', () => {
  const stopwatch = new Stopwatch();
  const timesAt = (seconds, stage, fraction) => (stopwatch.note({ stage, fraction }, 1000 * seconds), stopwatch.times);
  expect(timesAt(10, 'Starting', 0.5)).toEqual({});
  expect(timesAt(13, 'Searching', 0)).toEqual({ elapsedS: 3 });
  expect(timesAt(17, 'Searching', 0.25)).toEqual({ elapsedS: 7, leftS: 12 });
});

it.each(['verdict', 'figures'] as const)('reports a failure that comes with the %s pending', async (pending) => {
  const { session, solves } = openSession();
  solves[0].publish(pending);
  solves[0].fail(new HostError('out-of-memory', 'No room.'));
  await expect.poll(() => session.status).toMatchObject({ state: 'failed', message: 'No room.' });
  expect(diagnosticsOf(session).map(({ code }) => code)).toContain('out-of-memory');
});
