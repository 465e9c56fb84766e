import { expect, it } from 'vitest';
import { describeStatus } from '../../client/src/status-text';

const verdict = (status, margin, uncertainty?) => ({ status, margin, uncertainty, message: `${status} by ${margin}` });
const met = verdict('met', 1, 0.1);

it.each([
  ['current', [met, met], 'pass', '2 of 2 met'],
  ['current', [met, verdict('met', null)], 'pass', '2 of 2 met'],
  ['current', [met, verdict('failed', -1), verdict('unchecked', null)], 'error', '1 of 3 failed'],
  ['current', [met, verdict('unchecked', null)], 'question', '1 of 2 unchecked'],
  ['current', [met, verdict('met', 0.02, 0.1)], 'warning', "2 of 2 met, 1 within the solver's error"],
  ['current', [], 'info', 'no requirements'],
  ['stale', [met], 'history', 'out of date'],
  ['failed', [met], 'error', 'not solved'],
  ['solving', [met], 'sync~spin', 'solving'],
])('shows a tick only for a current result that safely meets everything: %s, %#', (state, verdicts, icon, text) => {
  expect(describeStatus({ uri: '', state }, verdicts)).toMatchObject({ icon, text });
});

it('shows progress, and cancels on a click', () => {
  expect(describeStatus({ uri: '', state: 'solving', progress: 0.426 })).toMatchObject({
    text: 'solving 42 %',
    action: { command: 'isoflux.cancel' },
  });
});
