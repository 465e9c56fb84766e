import { expect, it } from 'vitest';
import { basisOf, marginText, methodOf, verdictOf } from '../../server/src/figures/parts/verdict';
import type { Report } from '../../server/src/model/report';
import { FAILED_GAIN, madeUpReport } from './made-up-report';

const [met] = madeUpReport().requirements;
const unchecked = { ...met, status: 'unchecked', value: null, margin: null } as const;
const warning = { code: 'blockage', severity: 'warning', message: 'Too wide.', at: 'illuminator' } as const;

it.each<[string, string, Partial<Report>]>([
  ['met', 'All 3 requirements met', {}],
  ['met', 'The requirement is met', { requirements: [met], findings: [{ ...warning, severity: 'info' }] }],
  ['doubtful', 'All 3 requirements met, 1 warning', { findings: [warning] }],
  ['doubtful', 'The requirement is met but in doubt', { requirements: [{ ...met, margin: 0.01, uncertainty: 0.02 }] }],
  ['doubtful', '1 of 2 requirements unchecked', { requirements: [met, unchecked] }],
  ['failed', '1 of 3 requirements failed, 1 unchecked', { requirements: [met, FAILED_GAIN, unchecked] }],
  ['plain', 'No requirements written', { requirements: [] }],
])('is %s for “%s”', (tone, text, changes) => {
  expect(verdictOf(madeUpReport(changes))).toEqual({ tone, text });
});

it('counts an unchecked requirement once, though it is also a finding', () => {
  const findings = [{ ...warning, code: 'requirement-unchecked' }];
  expect(verdictOf(madeUpReport({ requirements: [unchecked], findings })).text).toBe('1 of 1 requirement unchecked');
});

it.each([
  [-0.001, undefined, '−0.00 dB'],
  [3.826, 0.031, '+3.83 ±0.03 dB'],
  [27.96, 0.43, '+28.0 ±0.4 dB'],
])('writes a margin of %f with its sign, to the digits that its error allows', (margin, uncertainty, text) => {
  expect(marginText({ ...met, marginUnit: 'dB', margin, uncertainty }).replace('\u00a0', ' ')).toBe(text);
});

it('says first what the model held and what it left out', () => {
  const basis = (held: string[], leftOut: string[]) => basisOf(madeUpReport({ model: { held, leftOut } }));
  expect(basis(['reflector', 'feed body'], ['no support'])).toMatch(/^Model: reflector, feed body; no support · Full/);
  expect(basis(['reflector', '3 struts'], [])).toMatch(/^Model: reflector, 3 struts · Full/);
});

it('names the method, and never rounds its error down to nothing', () => {
  const basis = (changes: Partial<Report>) => methodOf(madeUpReport(changes)).replaceAll('\u00a0', ' ');
  expect(basis({ gainErrorDb: 0.003 })).toBe('Full wave, mesh error 0.01 dB · 7.9 GHz to 8.1 GHz');
  expect(basis({ method: 'huygens', gainErrorDb: undefined, bandwidthHz: 0 })).toBe(
    'Huygens, no error estimate · 8 GHz',
  );
});
