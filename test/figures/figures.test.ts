import { describe, expect, it } from 'vitest';
import { FIGURES, figuresOf, isFigureName, renderFigureFile, type FigureName } from '../../server/src/figures';
import { curvesOf, type Point } from '../../server/src/figures/plot/types';
import type { Report } from '../../server/src/model/report';
import { AS_BUILT, FAILED_GAIN, madeUpGain, madeUpReport, verdict } from './made-up-report';
import { labelled, readPlot } from './read-svg';

const report = madeUpReport(AS_BUILT);
const NAMES = Object.keys(FIGURES) as FigureName[];
const near = (points: Point[]) => points.map((point) => point.map((value) => expect.closeTo(value, 1)));
const chartOf = (name: FigureName, of: Report = report) => FIGURES[name].chart(of, { frequencyHz: 8e9 });

describe('every figure', () => {
  const [centre] = report.patterns.slice(1);
  const nulls = centre.thetaDeg.map(() => -200);
  const odd: Record<string, Report> = {
    full: report,
    'one frequency, flat, no rays': madeUpReport({
      bandwidthHz: 0,
      patterns: [centre],
      geometry: { ...report.geometry, zMm: report.geometry.zMm.map(() => 0), depthMm: 0, rays: [] },
      illuminator: {
        ...report.illuminator,
        match: report.illuminator.match!.slice(4, 5),
        wireMm: [[0, 0, 160]],
        wireDiameterMm: undefined,
      },
    }),
    'no field at all': madeUpReport({ patterns: [{ ...centre, rhcpDbi: nulls, lhcpDbi: nulls, peakGainDbi: -200 }] }),
    'linear, far from its limits': madeUpReport({
      patterns: [{ ...centre, lhcpDbi: centre.rhcpDbi, axialRatioDb: 200 }],
      requirements: [{ ...FAILED_GAIN, condition: { kind: 'bound', comparison: '>', limit: 1e6 } }],
    }),
    'a file that lies wholly in the shadow': madeUpReport({
      comparisons: [{ ...report.comparisons[0], thetaDeg: [170, 180], levelDbi: [-30, -31] }],
    }),
  };

  it('applies to the full report', () => expect(figuresOf(report)).toEqual(NAMES));

  it.each(Object.keys(odd))('holds only numbers and no empty attribute: %s', (name) => {
    for (const figure of figuresOf(odd[name])) {
      const svg = renderFigureFile(odd[name], figure);
      expect(
        svg.match(/.{0,60}(NaN|Infinity|undefined|null|<\w+(?: [\w-]+="[^"]*")* [\w-]+[ >])/)?.[0],
        figure,
      ).toBeUndefined();
    }
  });

  it.each(NAMES)('tells its curves apart without colour: %s', (name) => {
    const chart = FIGURES[name].chart(report, { frequencyHz: 8e9, previous: madeUpReport({}, 7) });
    for (const plot of chart.plots) {
      const pens = curvesOf(plot).map(({ dash, width }) => `${dash} ${width}`);
      expect(new Set(pens).size).toBe(pens.length);
    }
  });

  it('says what a spec lacks for it', () => {
    expect(() => renderFigureFile(madeUpReport({ pass: undefined }), 'pass')).toThrow('needs an orbit and a link');
    expect(['polar', 'toString', ''].map(isFigureName)).toEqual([true, false, false]);
  });

  it('keeps text from a spec as text', () => {
    const text = '<b a="1">R&D</b>]]>\u0007\ud800';
    const svg = renderFigureFile(
      madeUpReport({ name: text, comparisons: [{ ...report.comparisons[0], label: text }] }),
      'comparison',
    );
    expect(svg).toContain('<title>&lt;b a=&quot;1&quot;>R&amp;D&lt;/b>]]&gt;\ufffd\ufffd: ');
    for (const raw of ['<b', 'R&D', ']]>', '\u0007']) expect(svg).not.toContain(raw);
  });
});

describe('the profile', () => {
  const plot = readPlot(renderFigureFile(report, 'profile'));

  it('is to scale, on both sides of the axis', () => {
    expect(-plot.y.perPixel / plot.x.perPixel).toBeCloseTo(1, 3);
    const reflector = plot.curve('Reflector');
    expect([reflector[0], reflector[60], reflector[120]]).toEqual(
      near([
        [-300, -60],
        [0, 0],
        [300, -60],
      ]),
    );
  });

  it('runs each ray from the phase centre to the surface, and away at its angle from nadir', () => {
    const [source, hit, away] = plot.curve('Rays');
    expect([source, hit]).toEqual(
      near([
        [0, 150],
        [100, -20],
      ]),
    );
    expect((Math.atan2(away[0] - hit[0], away[1] - hit[1]) * 180) / Math.PI).toBeCloseTo(25, 2);
  });
});

describe('the pattern', () => {
  const withOnly = (...requirements: Report['requirements']) =>
    readPlot(renderFigureFile(madeUpReport({ requirements }), 'pattern'));

  it('draws both hands where the axes say', () => {
    const plot = withOnly();
    for (const [theta, gain] of plot.curve('RHCP')) expect(gain).toBeCloseTo(madeUpGain(theta), 1);
    expect(plot.curve('LHCP')[120]).toEqual(near([[60, -12]])[0]);
  });

  it('puts the peak-angle window at its limits, hatched outside', () => {
    const [low, high] = withOnly(report.requirements[0]).lines('limit');
    expect([low.points[0][0], high.points[1][0]]).toEqual([expect.closeTo(55, 1), expect.closeTo(65, 1)]);
    expect(low.hatch[1][0]).toBeLessThan(54.8);
    expect(high.hatch[1][0]).toBeGreaterThan(65.2);
  });

  it('puts the nadir limit 15 dB under the peak, hatched below', () => {
    const [{ points, hatch }] = withOnly(report.requirements[2]).lines('limit');
    expect(points[0]).toEqual(near([[0, 8 - 15]])[0]);
    expect(hatch[1][1]).toBeLessThan(-7.2);
  });

  it('follows an upper mask behind the reflector, hatched above', () => {
    const points: Point[] = [
      [80, 5],
      [120, -5],
      [170, -5],
    ];
    const plot = withOnly(verdict('mask', { metric: 'mask', condition: { kind: 'mask', comparison: '<=', points } }));
    const [mask] = plot.lines('limit');
    expect(mask.points).toEqual(near(points));
    expect(mask.hatch.at(-1)![1]).toBeGreaterThan(-4.8);
  });

  it('says in words that a limit is broken, and at which frequency', () => {
    const svg = renderFigureFile(madeUpReport({ requirements: [FAILED_GAIN] }), 'pattern');
    expect(readPlot(svg).lines('failed')[0].points).toEqual(
      near([
        [20, 3],
        [40, 3],
      ]),
    );
    expect(svg).toContain('gain ≥ 3\u00a0dBi fails at 7.9\u00a0GHz');
  });

  it('shades the least and the most over frequency and azimuth', () => {
    const band = chartOf('pattern').plots[0].layers.find(
      (layer) => layer.kind === 'area' && layer.label === 'Over the band',
    );
    const atPeak = band?.kind === 'area' && band.points.filter(([theta]) => theta === 60);
    expect(atPeak).toEqual(
      near([
        [60, 8 - 0.5 - 0.4],
        [60, 8 + 0.5 + 0.4],
      ]),
    );
  });

  it('ends the isoflux curves at the limit and the gain achieved, on the edge of coverage', () => {
    const plot = withOnly();
    const ends = ['Isoflux limit', 'Isoflux achieved'].map((label) => plot.curve(label).at(-1));
    expect(ends).toEqual(
      near([
        [62.5, 11],
        [62.5, 4],
      ]),
    );
    expect(plot.lines('ideal')[0].points[0][0]).toBeCloseTo(62.5, 1);
  });

  it('is polar with nadir up and the radius linear in dB', () => {
    const [pixels] = labelled(renderFigureFile(report, 'polar'), 'RHCP');
    const [nadir, peak, side, mirror] = [360, 480, 540, 240].map((index) => pixels[index]);
    const [x, y] = [nadir[0], side[1]];
    const radius = ([left, top]: Point) => Math.hypot(left - x, top - y);
    expect((Math.atan2(peak[0] - x, y - peak[1]) * 180) / Math.PI).toBeCloseTo(60, 1);
    expect(mirror).toEqual(near([[2 * x - peak[0], peak[1]]])[0]);
    // 8 dBi at the peak, 0.5 dBi at 90°, −2 dBi at nadir.
    expect((radius(peak) - radius(side)) / (radius(peak) - radius(nadir))).toBeCloseTo(0.75, 3);
  });

  it('shows a file only at the frequency that it was set against', () => {
    const labels = (frequencyHz: number) =>
      curvesOf(FIGURES.pattern.chart(report, { frequencyHz }).plots[0]).map(({ label }) => label);
    expect(labels(8e9)).toContain('chamber');
    expect(labels(8.1e9)).not.toContain('chamber');
  });
});

describe('differences', () => {
  const drawn = (name: FigureName) =>
    curvesOf(chartOf(name).plots[1]).map(({ points }) => points.filter(([, y]) => !Number.isNaN(y)));

  it('are file minus prediction, on both sides of nadir', () => {
    const [points] = drawn('comparison');
    expect(points).toEqual(near(report.comparisons[0].thetaDeg.map((theta) => [theta, -1.5])));
    expect(chartOf('comparison').notes[0]).toContain('peak gain −1.50 dB');
  });

  it('between methods stop 20 dB under the peak, which is at 140°', () => {
    expect(drawn('methods').map((points) => points.at(-1))).toEqual(
      near([
        [139.5, -1],
        [139.5, 0.25],
      ]),
    );
  });
});

describe('polarisation', () => {
  it('gives the axial ratio of the two hands', () => {
    const [theta, ratio] = readPlot(renderFigureFile(report, 'axial-ratio')).curve('Axial ratio')[120];
    expect([theta, ratio]).toEqual([expect.closeTo(60, 1), expect.closeTo(20 * Math.log10(11 / 9), 2)]);
  });

  it.each([
    ['rhcp', 1],
    ['lhcp', -1],
  ] as const)('draws the %s ellipse with its ratio, tilt and sense', (hand, sense) => {
    const patterns = report.patterns.map((pattern) => ({ ...pattern, hand }));
    const tip = readPlot(renderFigureFile(madeUpReport({ patterns }), 'ellipse')).curve('Tip of the field');
    const byLength = tip.toSorted((one, other) => Math.hypot(...one) - Math.hypot(...other));
    const [minor, major] = [byLength[0], byLength.at(-1)!];
    expect(Math.hypot(...major) / Math.hypot(...minor)).toBeCloseTo(11 / 9, 2);
    expect(major[1] / major[0]).toBeCloseTo(Math.tan(Math.PI / 6), 2);
    // IEEE: coming toward the viewer, a right-hand wave turns counter-clockwise.
    expect(Math.sign(tip[0][0] * tip[1][1] - tip[0][1] * tip[1][0])).toBe(sense);
  });

  it('adds the worst azimuth, where the wanted hand is 0.4 dB lower', () => {
    const [, ratio] = readPlot(renderFigureFile(report, 'axial-ratio')).curve('Worst azimuth')[24];
    const cross = 10 ** (-19.6 / 20);
    expect(ratio).toBeCloseTo(20 * Math.log10((1 + cross) / (1 - cross)), 2);
  });

  it('is not drawn where it is not known', () => {
    const scalar = madeUpReport({
      ...AS_BUILT,
      patterns: report.patterns.map((pattern) => ({ ...pattern, axialRatioDb: null })),
    });
    expect(NAMES.filter((name) => !figuresOf(scalar).includes(name))).toEqual([
      'axial-ratio-map',
      'axial-ratio',
      'ellipse',
    ]);
  });
});

describe('the illuminator', () => {
  const svg = renderFigureFile(report, 'illuminator-drawing');
  const plot = readPlot(svg);

  it('stands to scale on its base plate, with its beam from the phase centre', () => {
    expect(-plot.y.perPixel / plot.x.perPixel).toBeCloseTo(1, 3);
    expect(plot.curve('Feed')).toEqual(
      near([
        [0, 0],
        [14, 0],
        [14, 10],
        [22, 25],
      ]),
    );
    const [centre, far] = plot.curve('10 dB down');
    expect(centre).toEqual(near([[0, 20]])[0]);
    expect((Math.atan2(far[0], far[1] - 20) * 180) / Math.PI).toBeCloseTo(55, 1);
    expect(chartOf('illuminator').notes[0].replaceAll('\u00a0', ' ')).toMatch(
      /beamwidth 110.0°, axial ratio 0.80 dB on axis, phase centre 20.0 mm/,
    );
  });

  it('shows a left-hand helix as a left-hand thread: its near side rises to the left', () => {
    const [from, to] = plot.curve('Wire').slice(4);
    expect([Math.sign(to[0] - from[0]), Math.sign(to[1] - from[1])]).toEqual([-1, 1]);
  });
});

it('plots VSWR and peak gain against gigahertz', () => {
  expect(readPlot(renderFigureFile(report, 'vswr')).curve('VSWR')[0]).toEqual(near([[7, 2.2]])[0]);
  const gains = readPlot(renderFigureFile(report, 'peak-gain')).curve('Peak gain');
  expect(gains).toEqual(
    near([
      [7.9, 7.5],
      [8, 8],
      [8.1, 8.5],
    ]),
  );
});

it('plots of a pass what the link gives, and says what the budget leaves out', () => {
  const axes = (of: Report) => chartOf('pass', of).plots.map(({ y }) => y.label);
  expect(axes(report)).toEqual(['Elevation', 'Flux', 'Link margin']);
  expect(axes(madeUpReport({ pass: { ...report.pass!, linkMarginDb: undefined } }))).toEqual(['Elevation', 'Flux']);
  expect(chartOf('pass').notes.join()).toMatch(/in 4\skHz.*Ohmic loss.*stated losses/);
});
