import { expect, test } from 'vitest';
import { sweepChart } from '../../server/src/figures/charts/sweep';
import { layOutLegend } from '../../server/src/figures/plot/legend';
import { FAILED_GAIN, madeUpReport } from './made-up-report';

const requirements = [FAILED_GAIN, { ...FAILED_GAIN, text: 'peak_angle: 60 deg ± 5 deg', marginUnit: 'deg' }];

function chartWith(...remarksByRow) {
  const rows = remarksByRow.map((remarks, index) => ({
    values: [14 + index],
    judgement: madeUpReport({ requirements, summary: [] }),
    remarks,
  }));
  const axis = { place: 'reflector.distance', unit: 'cm', values: rows.map(({ values }) => values[0]) };
  return sweepChart({ axes: [axis], design: 'written', rows });
}

test('a margin that has a plot to itself is named in its legend', () => {
  const legends = chartWith([], []).plots.map((plot) => layOutLegend(plot, 600, 0).entries.map(({ text }) => text));
  expect(legends.map(([first]) => first)).toEqual(['gain(20 deg .. 40 deg)', 'peak_angle']);
});

test('a remark on a requirement names it, and stands for no other', () => {
  const on = (at) => ({ code: 'made-up', severity: 'warning', at, message: 'This is close.' });
  const { notes } = chartWith([on('requirements[1]')], [on('requirements[0]'), on('requirements[1]'), on('reflector')]);
  expect(notes.slice(1, -1)).toEqual([
    'At 14 cm, and likewise at 1 more: peak_angle: This is close.',
    'At 15 cm: gain(20 deg .. 40 deg): This is close.',
    'At 15 cm: This is close.',
  ]);
});
