import { expect, it } from 'vitest';
import { renderFigureFile } from '../../server/src/figures';
import { reportOf } from '../antennas/support';
import { labelled, readPlot } from './read-svg';

const report = await reportOf(`band: 8 GHz .. 8.2 GHz
  antenna horn { waveguide_diameter: 23 mm; waveguide_length: 25 mm }
  requirements { vswr <= 3; return_loss >= 20 dB }`);
const { match } = report.illuminator;

it('draws the reflection on a Smith chart, to the scale of the circles of its limits', () => {
  const svg = renderFigureFile(report, 'smith');
  const [[locus], [ofVswr], [ofLoss]] = ['Reflection', 'VSWR 3', 'return loss 20\u00a0dB'].map((label) =>
    labelled(svg, label),
  );
  // A circle starts at its right, and has come half round at its 60th point. A VSWR of 3 is a reflection of 1/2.
  const [left, top, unit] = [(ofVswr[0][0] + ofVswr[60][0]) / 2, ofVswr[0][1], ofVswr[0][0] - ofVswr[60][0]];
  const read = ([x, y]) => [(x - left) / unit, (top - y) / unit];
  expect(read(ofLoss[0])[0]).toBeCloseTo(0.1, 3);
  expect(locus.map(read)).toEqual(match.map(({ reflection }) => reflection.map((part) => expect.closeTo(part, 3))));
});

it('plots the match against frequency', () => {
  const [first] = readPlot(renderFigureFile(report, 'vswr')).curve('VSWR');
  expect(first).toEqual([expect.closeTo(8, 2), expect.closeTo(match[0].vswr, 1)]);
});
