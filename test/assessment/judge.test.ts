import { describe, expect, test } from 'vitest';
import { judge, measure, solveAlone } from '../../server/src/metrics/judge';
import { fromDecibels, toRadians } from '../../server/src/model/units';
import { add, complex, multiply, polar } from '../../server/src/numeric/complex';
import { DISH, madeUp, ORBIT, requiring, specOf, verdictOn } from './support';

const CENTRE = [8e9];
const BAND = [7.9e9, 7.95e9, 8e9, 8.05e9, 8.1e9];
const amplitude = (gainDbi: number) => Math.sqrt(fromDecibels(gainDbi));
const lobe = (thetaDeg: number, centreDeg: number) => Math.exp(-(((thetaDeg - centreDeg) / 6) ** 2));
const level = (gainDbi: number) => madeUp(CENTRE, () => amplitude(gainDbi));

describe('between samples', () => {
  test('a peak is found where it is', () => {
    const solutions = madeUp(CENTRE, (theta) => 3 * lobe(theta, 61.23));
    expect(verdictOn(solutions, 'peak_angle <= 61.2 deg')).toMatchObject({
      status: 'failed',
      value: expect.closeTo(61.23, 2),
    });
    expect(verdictOn(solutions, 'peak_gain > 0 dBi').value).toBeCloseTo(20 * Math.log10(3), 5);
  });

  test('a null fails a floor that every sample clears', () => {
    // The samples at 20° and 20.5° are both at 20 log sin 0.125 = −18.1 dBi; the bottom is at 20 log 0.01.
    const solutions = madeUp(CENTRE, (theta) => complex(Math.sin((theta - 20.25) / 2), 0.01));
    expect(verdictOn(solutions, 'gain(18 deg .. 23 deg) >= -20 dBi')).toMatchObject({
      status: 'failed',
      value: expect.closeTo(-40, 1),
      angleDeg: expect.closeTo(20.25, 2),
    });
  });

  test('a null of the wanted hand makes the field linear nearby', () => {
    const solutions = madeUp(CENTRE, (theta) => ({ rhcp: Math.sin((theta - 20.25) / 2), lhcp: 0.01 }));
    expect(verdictOn(solutions, 'axial_ratio(18 deg .. 23 deg) <= 3 dB').value).toBeGreaterThan(30);
  });

  test('a spike in a mask counts, however narrow', () => {
    const spike =
      'mask >= [[0 deg, -5 dBi], [30.1 deg, -5 dBi], [30.2 deg, 1 dBi], [30.3 deg, -5 dBi], [60 deg, -5 dBi]]';
    expect(verdictOn(level(0), spike)).toMatchObject({
      margin: expect.closeTo(-1, 6),
      message: "Gain is 0.0 dBi at 30.2° and 8 GHz, 1.0 dB under the mask's 1 dBi.",
    });
  });

  test('both levels of a step in a mask hold at its angle', () => {
    const falling = madeUp(CENTRE, (theta) => amplitude(-theta / 10));
    const floor = verdictOn(falling, 'mask >= [[0 deg, -2 dBi], [30 deg, -2 dBi], [30 deg, -9 dBi], [60 deg, -9 dBi]]');
    const ceiling = verdictOn(falling, 'mask <= [[0 deg, 1 dBi], [30 deg, 1 dBi], [30 deg, -5 dBi], [60 deg, -5 dBi]]');
    expect([floor.margin, ceiling.margin]).toEqual([expect.closeTo(-1, 6), expect.closeTo(-2, 6)]);
  });
});

describe('between frequencies', () => {
  // Two paths, 60 cm apart in length, that leave 0.02 of the field at 8.02 GHz.
  const beat = (frequency: number) => add(complex(1), polar(-0.98, (2 * Math.PI * 0.6 * (frequency - 8.02e9)) / 3e8));

  test.each([
    ['a long common delay', (frequency: number) => (2 * Math.PI * 2.5 * frequency) / 3e8],
    ['an arbitrary phase at each frequency', (frequency: number) => (frequency / 1e7) ** 2],
  ])('a nadir null is caught under %s', (_, commonPhase) => {
    const solutions = madeUp(BAND, (theta, frequency) =>
      multiply(
        polar(1, commonPhase(frequency)),
        add(multiply(beat(frequency), complex(lobe(theta, 0))), complex(3 * lobe(theta, 60))),
      ),
    );
    expect(verdictOn(solutions, 'nadir_gain >= -15 dBi')).toMatchObject({
      status: 'failed',
      value: expect.closeTo(20 * Math.log10(0.02), 0),
      frequencyHz: expect.closeTo(8.02e9, -6),
    });
  });

  test('a peak that jumps to another lobe between solved frequencies shows', () => {
    // The inner lobe is the higher only within 10 MHz of 8.0125 GHz, which holds no solved or scanned frequency.
    const inner = (frequency: number) => 1.0005 - 0.0005 * ((frequency - 8.0125e9) / 1e7) ** 2;
    const solutions = madeUp(BAND, (theta, frequency) => lobe(theta, 60) + inner(frequency) * lobe(theta, 25));
    expect(verdictOn(solutions, 'peak_angle: 60 deg ± 5 deg')).toMatchObject({
      status: 'failed',
      value: expect.closeTo(25, 1),
    });
  });

  test('a lobe that stays 0.1 dB lower is not the peak', () => {
    const solutions = madeUp(BAND, (theta) => lobe(theta, 60) + amplitude(-0.1) * lobe(theta, 25));
    expect(verdictOn(solutions, 'peak_angle: 60 deg ± 5 deg').status).toBe('met');
  });
});

test('the worst azimuth counts, also between the scanned ones', () => {
  const solutions = madeUp(
    CENTRE,
    (theta) => 2 * lobe(theta, 60),
    (theta) => polar(0.5 * lobe(theta, 60), 0.13),
  );
  expect(measure(specOf(), DISH, solutions, 'peak_gain')).toMatchObject({
    low: expect.closeTo(20 * Math.log10(1.5), 4),
    high: expect.closeTo(20 * Math.log10(2.5), 4),
  });
});

test('polarization and axial ratio follow from the two hands', () => {
  const solutions = madeUp(CENTRE, (theta) => ({ rhcp: 3 * lobe(theta, 60), lhcp: lobe(theta, 60) }));
  const lead = 20 * Math.log10(3);
  expect(verdictOn(solutions, 'axial_ratio <= 3 dB').value).toBeCloseTo(20 * Math.log10(4 / 2), 6);
  expect(verdictOn(solutions, 'polarization: rhcp')).toMatchObject({ status: 'met', margin: expect.closeTo(lead, 6) });
  expect(verdictOn(solutions, 'polarization: lhcp')).toMatchObject({
    status: 'failed',
    value: 'rhcp',
    margin: expect.closeTo(-lead, 6),
  });
});

test('a level pattern has its own gain as isoflux gain, and the path loss as ripple', () => {
  expect(verdictOn(level(2), 'isoflux_gain >= 0 dBi', ORBIT).value).toBeCloseTo(2, 6);
  // 20 log(2155.3 km / 700 km)
  expect(verdictOn(level(2), 'flux_ripple <= 3 dB', ORBIT).value).toBeCloseTo(9.768, 3);
});

test('edge taper and spillover match the closed forms for a cosᵠ feed', async () => {
  const alone = await solveAlone(DISH.illuminator, CENTRE);
  const exponent = -0.5 / Math.log10(Math.cos(toRadians(55)));
  const rimCosine = 0.15 / Math.hypot(0.3, 0.15);
  const [taper, spillover] = judge(
    specOf(),
    DISH,
    level(0),
    specOf(requiring('edge_taper >= 10 dB', 'spillover <= 5 %')).requirements,
    alone,
  );
  expect(taper.value).toBeCloseTo(-20 * exponent * Math.log10(rimCosine), 5);
  expect(spillover.value).toBeCloseTo(100 * rimCosine ** (2 * exponent + 1), 5);
});

describe('limits', () => {
  test.each([
    ['diameter <= 60 cm', 'met', 'Diameter is 600 mm, exactly on the limit.'],
    ['diameter >= 0.6 m', 'met', 'Diameter is 600 mm, exactly on the limit.'],
    ['diameter < 60 cm', 'failed', 'Diameter is 600 mm, exactly on the limit, which "<" excludes.'],
    ['diameter > 60 cm', 'failed', 'Diameter is 600 mm, exactly on the limit, which ">" excludes.'],
    ['diameter <= 599.9996 mm', 'failed', 'Diameter is 600.0000 mm, 0.0004 mm over the 599.9996 mm limit.'],
    ['blockage <= 7.33 %', 'failed', 'Blockage is 7.333 %, 0.003 % over the 7.33 % limit.'],
    ['peak_gain > 5 dBi', 'failed', 'Peak gain is 4.98 dBi at 8 GHz, 0.02 dB under the 5 dBi limit.'],
    ['nadir_gain: 1 dBi .. 4 dBi', 'failed', 'Nadir gain is 5.0 dBi at 8 GHz, 1.0 dB over the 4 dBi limit.'],
    ['nadir_gain: 4 dBi .. 9 dBi', 'met', 'Nadir gain is 5.0 dBi at 8 GHz, 1.0 dB over the 4 dBi limit.'],
  ])('%s is %s', (requirement, status, message) => {
    expect(verdictOn(level(4.98), requirement)).toMatchObject({ status, message });
  });

  test('a failure names the value, the frequency, the gap and the limit', () => {
    const solutions = madeUp(
      BAND,
      (theta, frequency) => lobe(theta, 60) + lobe(theta, 0) * amplitude(-10 - 6.6 * ((frequency - 7.9e9) / 2e8)),
    );
    expect(verdictOn(solutions, 'nadir_delta <= 15 dB').message).toBe(
      'Nadir delta is 16.6 dB at 8.1 GHz, 1.6 dB over the 15 dB limit.',
    );
  });
});

test.each([
  'polarization: rhcp',
  'peak_angle <= 90 deg',
  'peak_gain <= 99 dBi',
  'nadir_delta <= 99 dB',
  'gain(0 deg .. 60 deg) <= 99 dBi',
  'mask <= [[0 deg, 99 dBi], [60 deg, 99 dBi]]',
  'axial_ratio <= 50 dB',
  'axial_ratio(0 deg .. 60 deg) <= 50 dB',
  'flux_ripple <= 99 dB',
])('one NaN in the field leaves %s unchecked', (requirement) => {
  const solutions = madeUp(BAND, (theta, frequency) => (frequency === 8.05e9 && Math.abs(theta - 30) < 0.1 ? NaN : 1));
  expect(verdictOn(solutions, requirement, ORBIT)).toMatchObject({ status: 'unchecked', value: null, margin: null });
});
