import { describe, expect, it } from 'vitest';
import { describeAzimuths } from '../../server/src/assessment/report/azimuth-cuts';
import { sampleHarmonic } from '../../server/src/fields/far-field';
import { FIGURES, renderFigureFile, type FigureName } from '../../server/src/figures';
import { mapSampleAt } from '../../server/src/figures/plot/map';
import { atBearing, valueAt } from '../../server/src/figures/plot/sample';
import { curvesOf } from '../../server/src/figures/plot/types';
import { madeUpGain, madeUpReport, madeUpRipple } from './made-up-report';

const report = madeUpReport();
const chartOf = (name: FigureName, more = {}) => FIGURES[name].chart(report, { frequencyHz: 8e9, ...more });

describe('the samples over azimuth', () => {
  /** 1 + ½ sin θ exp(j n φ) in the right hand. */
  function field(frequency: number, order: number, count = 361) {
    const step = Math.PI / (count - 1);
    const harmonic = (n: number, re: (theta: number) => number) =>
      sampleHarmonic(n, count, (index) => ({ rhcp: { re: re(index * step), im: 0 }, lhcp: { re: 0, im: 0 } }));
    return { frequency, step, harmonics: [harmonic(0, () => 1), harmonic(order, (theta) => Math.sin(theta) / 2)] };
  }

  it.each([
    [3, 361, 72],
    [65, 2881, 144],
  ])('are those of the closed form, for a harmonic of order %i', (order, count, planes) => {
    const [{ azimuthDeg, thetaDeg, rhcpDbi }] = describeAzimuths([field(8e9, order, count)])!;
    expect([azimuthDeg.length, thetaDeg.at(-1), thetaDeg.length <= 361]).toEqual([planes, 90, true]);
    azimuthDeg.forEach((azimuth, plane) => {
      const expected = 1 + 1 / 16 + Math.cos((order * azimuth * Math.PI) / 180) / 2;
      expect(Math.abs(rhcpDbi[plane][thetaDeg.indexOf(30)] - 10 * Math.log10(expected))).toBeLessThan(0.0051);
    });
  });

  it('are kept to the centre and the edges of the band, and to patterns that vary', () => {
    const band = [1, 2, 3, 4, 5].map((frequency) => field(frequency, 3));
    expect(describeAzimuths(band)!.map(({ frequencyHz }) => frequencyHz)).toEqual([1, 3, 5]);
    expect(describeAzimuths([{ ...band[0], harmonics: band[0].harmonics.slice(1) }])).toBeUndefined();
  });
});

describe('cuts', () => {
  it('run through nadir, with the opposite half plane at negative angles', () => {
    const [cut] = curvesOf(chartOf('cuts', { azimuthsDeg: [60] }).plots[0]);
    expect(cut.label).toBe('φ = 60°');
    expect(valueAt(cut.points, 30)).toBeCloseTo(madeUpGain(30) - 0.4);
    expect(valueAt(cut.points, -30)).toBeCloseTo(madeUpGain(30) + 0.4);
  });

  it('are named by the plane that is drawn, each once', () => {
    const { plots } = chartOf('cuts', { azimuthsDeg: [-45, 17, 15, 360] });
    expect(curvesOf(plots[0]).map(({ label }) => label)).toEqual(['φ = 0°', 'φ = 15°', 'φ = 315°']);
  });

  it('say which of them lie hidden under an equal one', () => {
    // The made-up ripple repeats every 120°.
    const { notes } = chartOf('cuts', { azimuthsDeg: [0, 45, 120] });
    expect(notes.slice(1)).toEqual(['The cut at φ = 120° is the same as that at φ = 0°.']);
  });
});

describe('a map', () => {
  it('has azimuth anticlockwise from the right, and ends at the edge of coverage', () => {
    const map = chartOf('gain-map').plots[0].map!;
    expect(mapSampleAt(map, atBearing(30, 285))).toEqual({
      radius: 30,
      azimuthDeg: 285,
      value: expect.closeTo(madeUpGain(30) + madeUpRipple(285)),
    });
    expect([mapSampleAt(map, [62, 0])?.radius, mapSampleAt(map, [63, 0])]).toEqual([62.5, undefined]);
  });

  it('paints a band between the angles at which the gain crosses its level', () => {
    const svg = renderFigureFile(report, 'gain-map');
    // The first wedge of a band lies about φ = 0; its corners are inner, outer, outer, inner.
    const corners = (level: number) =>
      new RegExp(`d="M([^Z]*)Z[^"]*" fill="#\\w+" data-from="${level}"`).exec(svg)![1].split(' ').map(Number);
    const [centre, , rim] = corners(-3);
    // 8.4 − (60 − θ) / 6 = 4
    expect((62.5 * (corners(4)[0] - centre)) / (rim - centre)).toBeCloseTo(33.6, 0);
  });

  it('of the isoflux gain takes off the ideal curve, and names its lowest place', () => {
    // The gain less the ideal curve is 8 dBi at nadir, more further out, and least at the edge, where the curve is 0 dB.
    expect(chartOf('isoflux-map').notes[0].replaceAll('\u00a0', ' ')).toContain(
      `worst sample is ${(madeUpGain(62.5) - 0.4).toFixed(2)} dBi, at 62.5° from nadir and φ = 60°`,
    );
  });

  it('of the axial ratio follows from the two hands', () => {
    const cross = 10 ** (-19.6 / 20);
    const { value } = mapSampleAt(chartOf('axial-ratio-map').plots[0].map!, atBearing(40, 60))!;
    expect(value).toBeCloseTo(20 * Math.log10((1 + cross) / (1 - cross)));
  });
});
