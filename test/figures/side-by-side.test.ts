import { expect, it } from 'vitest';
import { FIGURES } from '../../server/src/figures';
import { differenceText, sideBySide } from '../../server/src/figures/parts/side-by-side';
import { valueText } from '../../server/src/figures/parts/verdict';
import { curvesOf } from '../../server/src/figures/plot/types';
import { FAILED_GAIN, madeUpReport } from './made-up-report';

const report = madeUpReport();
const [angle, , delta] = report.requirements;
const stricter = { ...delta, text: 'nadir_delta <= 12 dB', condition: { ...delta.condition, limit: 12 }, value: 11.5 };
const other = madeUpReport({ requirements: [{ ...angle, value: 62 }, stricter, FAILED_GAIN] }, 6);

it('sets each requirement of either design beside what the other comes to', () => {
  const rows = sideBySide(report, [{ label: 'other', report: other }]).map(({ asked, entries }) => [
    asked.text,
    ...entries.map((entry) =>
      [valueText({ ...asked, value: entry.value }), entry.verdict?.status, differenceText(asked, entry)]
        .filter(Boolean)
        .join(' ')
        .replaceAll('\u00a0', ' '),
    ),
  ]);
  expect(rows).toEqual([
    ['peak_angle: 60 deg ± 5 deg', '60.0° met', '62.0° met −2.0°'],
    // Not asked of the other, whose peak gain is 5.5 to 6.5 dBi over the band.
    ['peak_gain > 5 dBi', '8.00 dBi met', '5.50 dBi +2.50 dB'],
    ['nadir_delta <= 15 dB', '10.00 dB met', '11.50 dB −1.50 dB'],
    ['nadir_delta <= 12 dB', '10.00 dB', '11.50 dB met −1.50 dB'],
    ['gain(20 deg .. 40 deg) >= 3 dBi', '–', '0.80 dBi failed'],
  ]);
});

it.each(['pattern', 'polar', 'profile', 'axial-ratio', 'peak-gain'] as const)('overlays the other in %s', (name) => {
  const { plots } = FIGURES[name].chart(report, { frequencyHz: 8e9, others: [{ label: 'other', report: other }] });
  expect(curvesOf(plots[0]).map(({ label }) => label)).toContain('other');
});
