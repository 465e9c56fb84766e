import { expect, it } from 'vitest';
import { describeReport, describeStatus } from '../../client/src/status-text';

const verdict = (status, margin, uncertainty?) => ({ status, margin, uncertainty });
const met = verdict('met', 1, 0.1);
const reportOf = (requirements, leftOut = []) => ({
  ...{ requirements, findings: [], method: 'full_wave', frequencyHz: 8e9, bandwidthHz: 0 },
  model: { held: ['reflector'], leftOut },
});

it.each([
  ['current', [met, met], 'pass', 'All 2 requirements met'],
  ['current', [met, verdict('met', null)], 'pass', 'All 2 requirements met'],
  [
    'current',
    [met, verdict('failed', -1), verdict('unchecked', null)],
    'error',
    '1 of 3 requirements failed, 1 unchecked',
  ],
  ['current', [met, verdict('unchecked', null)], 'warning', '1 of 2 requirements unchecked'],
  ['current', [met, verdict('met', 0.02, 0.1)], 'warning', 'All 2 requirements met, 1 of them in doubt'],
  ['current', [], 'info', 'No requirements written'],
  ['stale', [met], 'history', 'Out of date'],
  ['failed', [met], 'error', 'Cannot solve'],
  ['solving', [met], 'sync~spin', 'Solving'],
])('shows a tick only for a current result that safely meets everything: %s, %#', (state, requirements, icon, text) => {
  expect(describeStatus({ uri: '', state }, describeReport(reportOf(requirements)))).toMatchObject({ icon, text });
});

it.each([
  [['no support'], 'The requirement is met (no support)'],
  [['no feed body', 'no support', 'no spacecraft'], 'The requirement is met (no feed body, no support, …)'],
])('says beside the verdict that the model had %s', (leftOut, text) => {
  const detail = expect.stringContaining(`Model: reflector; ${leftOut.join(', ')}\n`);
  expect(describeReport(reportOf([met], leftOut))).toMatchObject({ text, detail });
});

it('shows progress, and cancels on a click', () => {
  expect(describeStatus({ uri: '', state: 'solving', progress: 0.426 })).toMatchObject({
    text: 'Solving 42 %',
    action: { command: 'isoflux.cancel' },
  });
});
