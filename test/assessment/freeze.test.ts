import { expect, test } from 'vitest';
import { freezeEdit } from '../../server/src/assessment/freeze';
import { formatSpec } from '../../server/src/language';
import type { Report } from '../../server/src/model/report';
import { edited, OPTICS, ORBIT, readProjectFile, reportOf, specOf, textOf } from './support';

/** In dB, in the wanted hand at every frequency, wherever the gain is within 25 dB of the peak. */
const largestDifference = (one: Report, other: Report) =>
  Math.max(
    ...one.patterns.flatMap(({ rhcpDbi, peakGainDbi }, which) =>
      rhcpDbi.map((gain, index) =>
        gain > peakGainDbi - 25 ? Math.abs(gain - other.patterns[which].rhcpDbi[index]) : 0,
      ),
    ),
  );

const PAPER = readProjectFile('samples/paper.isoflux');
const RAYS = textOf('reflector rays { distance: 6 in; exit_angles: [0 deg, 40 deg, 58 deg, 63 deg, 64 deg] }');

test.each([
  ['the paper', PAPER],
  ['an optimized reflector', textOf(ORBIT, 'reflector optimized { distance: 8 cm; diameter: 30 cm }')],
  ['Ka band', textOf('frequency: 32 GHz', OPTICS, 'reflector shaped { distance: 47.77 mm; target_peak: 41 deg }')],
  ['rays', RAYS],
])('freezing %s keeps the pattern to 0.02 dB', async (_, written) => {
  const text = formatSpec(written);
  const report = await reportOf(text);
  const frozen = edited(text, [freezeEdit(specOf(text), report.geometry)]);
  const again = await reportOf(frozen);
  expect(again.geometry.kind).toBe('points');
  expect(largestDifference(report, again)).toBeLessThan(0.02);
  expect(formatSpec(frozen)).toBe(frozen);
});

test.each([
  ['the paper', PAPER, true],
  ['a row between two of the tables', textOf('reflector table { distance: 20 cm; target_peak: 55 deg }'), true],
  ['rays', RAYS, false],
])('the printed polynomial of %s keeps the pattern to 0.02 dB just if it is said to fit', async (_, text, fits) => {
  const report = await reportOf(text);
  const { polynomial, distanceMm } = report.geometry;
  const printed = `reflector polynomial {
    distance: ${distanceMm} mm; radius: ${polynomial.radiusCm} cm; unit: cm; coefficients: [${polynomial.coefficients.join(', ')}]
  }`;
  const again = await reportOf(edited(text, [{ replace: 'reflector', text: printed }]));
  expect([polynomial.fits, largestDifference(report, again) < 0.02]).toEqual([fits, fits]);
});
