import { describe, expect, it } from 'vitest';
import { parseGrid, renderTable } from '../../server/src/api/design-table';
import type { DesignTable } from '../../server/src/model/report';
import { QUICK } from '../support/quick-specs';
import { useFolder } from './support';

const { isoflux, write } = useFolder();

it('designs a row for each peak and distance', async () => {
  const grid = ['--peaks', '50,60', '--distances', '15cm,0.2m'];
  const { status, stderr, json } = await isoflux('table', write('a.isoflux', QUICK), ...grid, '--json');
  expect([status, stderr]).toEqual([0, '']);
  expect(json().rows.map((row) => [row.distance_mm, row.target_peak_deg])).toEqual([
    [150, 50],
    [150, 60],
    [200, 50],
    [200, 60],
  ]);
  for (const row of json().rows) expect(Math.abs(row.peak_angle_deg - row.target_peak_deg)).toBeLessThan(1);
});

it.each([
  ['50', '15', /Distances: .*unit/],
  ['50', '12,5cm', /Distances: .*unit/],
  ['50,,60', '15cm', /Peaks/],
  ['95', '15cm', /less than 90°/],
  ['50', '-15cm', /more than zero/],
  [Array(201).fill(50).join(), '15cm', /201 rows/],
])('refuses a bad grid (%#)', (peaks, distances, message) => {
  expect(() => parseGrid(peaks, distances)).toThrow(message);
});

describe('rendering', () => {
  const polynomial = {
    coefficients: [0.03, -0.06, 0.004, -0.00013, 1.5e-7],
    radiusCm: 28.700025,
    maxErrorMm: 1.2,
    fits: false,
  };
  const table: DesignTable = {
    frequencyHz: 8e9,
    bandwidthHz: 2e8,
    method: 'full_wave',
    rows: [
      {
        distanceMm: 150,
        targetPeakDeg: 60,
        result: { peakAngleDeg: 60.1, peakGainDbi: 9, nadirDeltaDb: 10, polynomial },
        problems: [],
      },
      { distanceMm: 150, targetPeakDeg: 80, problems: ['=1+1, "no"'] },
    ],
  };

  it('as text has the coefficients unrounded, and says what is wrong with a row', () => {
    const text = renderTable(table, 'text');
    expect(text).toMatch(/Distance 15 cm\n.*\n +60° +60.1° +9.00 +10.0 +28.7 +0.03 +-0.06 +0.004 +-0.00013 +1.5e-7\n/);
    expect(text).toMatch(/60°: The polynomial's fit error is 1.20 mm.*\n +80°: =1\+1/);
  });

  it('as text says which figures are at the centre, and which are the worst of the band', () => {
    const scope = (bandwidthHz) =>
      renderTable({ ...table, bandwidthHz }, 'text')
        .split('\n')[1]
        .replace(/\s/g, ' ');
    expect(scope(2e8)).toBe(
      'Peak and gain are at the centre, 8 GHz. Nadir delta is the worst from 7.9 GHz to 8.1 GHz.',
    );
    expect(scope(0)).toBe('Every figure is at 8 GHz.');
  });

  it('as CSV keeps numbers numbers, and text text', () => {
    expect(renderTable(table, 'csv').split('\n').slice(1)).toEqual([
      '15,60,60.1,9,10,28.700025,0.03,-0.06,0.004,-0.00013,1.5e-7,1.2,false,',
      `15,80,,,,,,,,,,,,"'=1+1, ""no"""`,
      '',
    ]);
  });
});
