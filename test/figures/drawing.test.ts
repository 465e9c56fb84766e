import { describe, expect, it } from 'vitest';
import { FIGURES, figuresOf, renderFigureFile } from '../../server/src/figures';
import { renderReviewPage } from '../../server/src/figures/review-page';
import type { Report } from '../../server/src/model/report';
import { madeUpReport } from './made-up-report';
import { labelled, readPlot } from './read-svg';

const strut = (x: number, y: number): Report['parts'][number] => ({
  ...{ label: '3 struts', material: 'metal', diameterMm: 10 },
  ...{ fromMm: [20 * x, 20 * y, 160], toMm: [260 * x, 260 * y, -20] },
});
const report = madeUpReport({
  parts: [
    ...[0, 120, 240].map((degrees) => strut(Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180))),
    {
      label: 'shell',
      material: 'dielectric',
      wallMm: 0.5,
      outlineMm: [
        [22, 145],
        [50, -10],
      ],
    },
  ],
  tolerances: [{ name: 'axial', value: 0.5, unit: 'mm' }],
});
const near = (points: number[][]) => points.map((point) => point.map((value) => expect.closeTo(value, 0)));
const chartOf = (name: 'drawing' | 'illuminator-drawing', of = report) => FIGURES[name].chart(of, { frequencyHz: 8e9 });
const marksOf = (...given: Parameters<typeof chartOf>) =>
  chartOf(...given).plots[0].layers.flatMap((layer) => (layer.kind === 'mark' ? layer.text : []));

it.each(['profile', 'drawing'] as const)('draws every part in the %s, a strut at its true length and width', (name) => {
  const svg = renderFigureFile(report, name);
  expect(readPlot(svg).curve('Shell')).toEqual(
    near([
      [22, 145],
      [50, -10],
    ]),
  );
  // It runs 240 out and 180 down, so its edges lie 3 and 4 from its axis.
  expect(readPlot(svg).curve('3 struts').slice(0, 4)).toEqual(
    near([
      [17, 156],
      [257, -24],
      [263, -16],
      [23, 164],
    ]),
  );
  expect(labelled(svg, '3 struts')).toHaveLength(1);
});

it('dimensions the reflector, the feed and its place, whose metal bears the tolerance', () => {
  expect(marksOf('drawing')).toEqual(['Ø44', 'Ø100', 'Ø520', 'Ø600', '150', '170 ±0.5', '60', '230', 'phase centre']);
  expect(marksOf('illuminator-drawing')).toEqual(['Ø12', 'Ø28', 'Ø44', '20', '10', '25', '50', 'phase centre']);
  expect(chartOf('drawing').notes.join(' ').replace(/\s/g, ' ')).toMatch(
    /3 struts: metal, Ø10, 300 long, from \(ρ, z\) = \(20, 160\) to \(260, −20\), at φ = 0°, 120° and 240°.*±0.5 mm along/,
  );
});

it('puts the tolerance on the phase centre of a feed with no body, and says that it has none', () => {
  const illuminator = { ...report.illuminator, outlineMm: [], wireMm: [], wireDiameterMm: undefined };
  const bodiless = { ...report, illuminator, parts: [] };
  expect(marksOf('drawing', bodiless)).toEqual(['Ø600', '150 ±0.5', '60', 'phase centre']);
  expect(chartOf('drawing', bodiless).notes[0]).toContain('no body');
  expect(figuresOf({ ...bodiless, geometry: undefined })).not.toContain('drawing');
});

describe('the review page', () => {
  const pageOf = (of: Report) =>
    renderReviewPage({
      report: of,
      specText: '',
      fileName: 'a.isoflux',
      version: '1.2.3',
      date: '2030-01-02',
      digest: 'c0ffee',
    });

  it('opens with its stamp, the verdict, the model, the pattern and the drawing', () => {
    const [opening] = pageOf(report).split('<h2>');
    expect(opening).toMatch(/2030-01-02.*1\.2\.3.*c0ffee.*All 3 requirements met.*reflector; no support/);
    expect([...opening.matchAll(/data-figure="(.*?)"/g)].map(([, name]) => name)).toEqual(['pattern', 'drawing']);
  });

  it('says nothing of a polynomial that does not fit', () => {
    const geometry = { ...report.geometry, polynomial: { ...report.geometry.polynomial, fits: false } };
    expect([report, { ...report, geometry }].map((each) => /as a polynomial/.test(pageOf(each)))).toEqual([
      true,
      false,
    ]);
  });

  it('sets a compared spec beside it', () => {
    const designs = [
      { label: 'Old', report: madeUpReport({ requirements: [{ ...report.requirements[1], value: 6 }] }) },
    ];
    expect(pageOf({ ...report, designs })).toMatch(/Against other designs.*Old.*\+2.00\sdB/);
  });
});
