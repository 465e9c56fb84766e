import { expect, test } from 'vitest';
import { compareWithFiles } from '../../../server/src/assessment/compare';
import { range } from '../../formats/feed';
import { specOf } from '../../formats/support';
import { testEngine } from '../../support/engine';

const beam = (theta, peakAngle = 60, peakGain = 8) => peakGain - ((Math.abs(theta) - peakAngle) / 20) ** 2;
const thetaDeg = range(0, 180, 0.5);
const predictions = [7.9e9, 8e9, 8.1e9].map((frequencyHz) => ({
  frequencyHz,
  thetaDeg,
  rhcpDbi: thetaDeg.map((theta) => beam(theta)),
  lhcpDbi: thetaDeg.map(() => -30),
  peakAngleDeg: 60,
  peakGainDbi: 8,
}));

function compare(header, row, fields = '') {
  const spec = specOf(`frequency: 8 GHz; bandwidth: 200 MHz
    illuminator ideal { beamwidth: 110 deg }
    reflector flat { distance: 15 cm }
    compare "chamber" { path: "m.csv"; ${fields} }`);
  const content = [header, ...range(-120, 120, 2).map(row)].join('\n');
  return compareWithFiles(spec, predictions, 'rhcp', testEngine({ 'm.csv': content }));
}

test('a weaker measurement differs by its loss', async () => {
  const { comparisons, findings } = await compare('angle,gain dBi', (theta) => [theta, beam(theta, 60, 6.5)]);
  expect(findings).toEqual([]);
  expect(comparisons).toMatchObject([
    {
      label: 'chamber',
      frequencyHz: 8e9,
      thetaDeg: range(-120, 120, 2),
      normalized: false,
      peakGainDifferenceDb: expect.closeTo(-1.5, 6),
      peakAngleDifferenceDeg: expect.closeTo(0, 4),
      rmsDifferenceDb: expect.closeTo(1.5, 6),
    },
  ]);
});

test('a peak is found between the samples', async () => {
  const { comparisons } = await compare('angle,gain dBi', (theta) => [theta, beam(theta, 57.3)]);
  expect(comparisons[0].peakAngleDifferenceDeg).toBeCloseTo(-2.7, 4);
});

test('raw levels are shifted to the predicted peak, and claim no gain', async () => {
  const { comparisons, findings } = await compare('angle,S21 dB', (theta) => [theta, beam(theta, 60, -47)]);
  expect(comparisons[0]).toMatchObject({
    normalized: true,
    peakGainDifferenceDb: null,
    rmsDifferenceDb: expect.closeTo(0, 6),
  });
  expect(findings).toMatchObject([{ code: 'compare-relative', at: 'compare[0].path' }]);
});

test('of a sweep, the centre is compared unless the spec picks others', async () => {
  const sweep = [
    'angle,dBi 7.9 GHz,dBi 8 GHz,dBi 8.4 GHz',
    (theta) => [theta, ...[5, 6, 7].map((gain) => beam(theta, 60, gain))],
  ];
  expect((await compare(...sweep)).comparisons).toMatchObject([{ peakGainDifferenceDb: expect.closeTo(-2, 6) }]);
  const { comparisons, findings } = await compare(...sweep, 'frequencies: [7.9 GHz, 8.4 GHz]');
  expect(comparisons.map(({ label, frequencyHz }) => [label, frequencyHz])).toEqual([
    ['chamber, 7.9 GHz', 7.9e9],
    ['chamber, 8.4 GHz', 8.1e9],
  ]);
  expect(findings).toMatchObject([{ code: 'compare-frequency' }]);
});

test('a measurement of the other hand is not passed off as the wanted one', async () => {
  const { findings } = await compare('angle,rhcp dBi,lhcp dBi', (theta) => [theta, beam(theta, 60, -12), beam(theta)]);
  expect(findings).toMatchObject([{ code: 'compare-hand', message: expect.stringContaining('20 dB') }]);
  await expect(compare('angle,lhcp dBi', (theta) => [theta, beam(theta)])).rejects.toThrow(/only LHCP/);
});

test('each difference is that of the worse side of a cut', async () => {
  const { comparisons } = await compare('angle,gain dBi', (theta) => [
    theta,
    theta < 0 ? beam(theta, 60, 5) : beam(theta, 62),
  ]);
  expect(comparisons[0]).toMatchObject({
    peakGainDifferenceDb: expect.closeTo(-3, 6),
    peakAngleDifferenceDeg: expect.closeTo(2, 4),
    rmsDifferenceDb: expect.closeTo(3, 1),
    sides: [
      { phiDeg: 0, peakGainDifferenceDb: expect.closeTo(0, 6) },
      { phiDeg: 180, peakAngleDifferenceDeg: expect.closeTo(0, 4) },
    ],
  });
});

test('a side that ends before the peak says nothing of it', async () => {
  const { comparisons } = await compare('angle,gain dBi', (theta) => (theta < -20 ? '' : [theta, beam(theta)]));
  expect(comparisons[0]).toMatchObject({
    peakGainDifferenceDb: expect.closeTo(0, 6),
    sides: [{}, { peakAngleDifferenceDeg: null }],
  });
});

test('of several cuts the worst is kept, with both hands', async () => {
  const row = (theta) =>
    [0, 90].map((phi) => [theta, phi, beam(theta, 60, phi === 90 && theta < 0 ? 6 : 8), -25]).join('\n');
  const [{ peakGainDifferenceDb, worstCut, thetaDeg }] = (await compare('theta,phi,rhcp dBi,lhcp dBi', row))
    .comparisons;
  expect(peakGainDifferenceDb).toBeCloseTo(-2, 6);
  expect(thetaDeg).toEqual(range(0, 120, 2));
  expect(worstCut).toMatchObject({
    phiDeg: 270,
    thetaDeg: range(-120, 120, 2),
    otherHandDbi: range(-120, 120, 2).map(() => expect.closeTo(-25, 6)),
  });
});

test('a missing file is a warning, and the other comparisons stand', async () => {
  const { comparisons, findings } = await compare(
    'angle,gain dBi',
    (theta) => [theta, beam(theta)],
    '}\ncompare "later" { path: "absent.csv"',
  );
  expect(comparisons).toMatchObject([{ label: 'chamber' }]);
  expect(findings).toMatchObject([{ code: 'file-unreadable', severity: 'warning', at: 'compare[1].path' }]);
});
