import { h } from 'preact';
import type { Report } from '../model/report';
import { FIGURES, type FigureName } from './catalogue';
import { plainChoice } from './charts/common';
import { toMarkup } from './markup';
import { Sheet } from './sheet';

export { FIGURES, figuresOf, isFigureName, type FigureName } from './catalogue';

/** A figure at the centre frequency, as the text of an SVG file. */
export function renderFigureFile(report: Report, name: FigureName): string {
  const { title, applies, needs, chart } = FIGURES[name];
  if (!applies(report)) throw new Error(`The figure “${name}” needs ${needs}.`);
  const sheet = h(Sheet, {
    title: report.name ? `${report.name}: ${title}` : title,
    chart: chart(report, plainChoice(report)),
  });
  return `<?xml version="1.0" encoding="UTF-8"?>\n${toMarkup(sheet)}\n`;
}
