import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { assess } from '../../server/src/assessment/assess';
import { figuresOf, renderFigureFile } from '../../server/src/figures';
import { renderReviewPage } from '../../server/src/figures/review-page';
import { parseSpec } from '../../server/src/language';
import type { Method } from '../../server/src/model/spec';
import { testEngine } from '../support/engine';
import { readPlot } from './read-svg';

const ALWAYS = ['profile', 'drawing', 'pattern', 'polar', 'methods', 'illuminator'];
const VECTOR = [...ALWAYS, 'axial-ratio', 'ellipse'];

it.each<[string, Method, string[]]>([
  ['samples/paper', 'full_wave', [...VECTOR, 'peak-gain']],
  ['test/reference/flat', 'huygens', ALWAYS],
  ['test/reference/parabolic', 'physical_optics', VECTOR],
  ['test/reference/bare-dipoles', 'full_wave', VECTOR],
  ['test/reference/dipoles-in-horn', 'full_wave', [...VECTOR, 'illuminator-drawing']],
  [
    'test/reference/helix-in-cavity',
    'full_wave',
    [...VECTOR, 'illuminator-drawing', 'vswr', 'smith', 'cuts', 'gain-map', 'axial-ratio-map'],
  ],
])('draws what the solver reports of %s by %s', async (path, method, figures) => {
  const specText = readFileSync(`${path}.isoflux`, 'utf8');
  const report = await assess(parseSpec(specText).spec!, testEngine(), { method, forFigures: true });
  expect(figuresOf(report).toSorted()).toEqual(figures.toSorted());
  expect(renderReviewPage({ report, specText, fileName: path, version: '1', date: '', digest: '' })).not.toMatch(
    /NaN|Infinity|undefined/,
  );

  const drawn = readPlot(renderFigureFile(report, 'pattern')).curve(report.wantedHand.toUpperCase());
  const { peakGainDbi } = report.patterns.find(({ frequencyHz }) => frequencyHz === report.frequencyHz)!;
  expect(Math.max(...drawn.map(([, gain]) => gain))).toBeCloseTo(peakGainDbi, 1);
});
