import type { JSX } from 'preact';
import { drawPlot } from './plot/draw';
import type { Viewport } from './plot/frame';
import { FONT_SIZE, LINE_HEIGHT, Text, textWidth } from './plot/pens';
import { INKS, type Chart } from './plot/types';
import { wrapped } from './wording';

const WIDTH = 720;
const PADDING = 12;

interface Props {
  title: string;
  chart: Chart;
  /** By plot. */
  zooms?: (Viewport | undefined)[];
}

/** A chart as an SVG file that stands alone: its title, its plots and its notes, on white. */
export function Sheet({ title, chart, zooms }: Props): JSX.Element {
  let top = PADDING;
  const take = (height: number): number => (top += height) - height;
  const lines = (text: string): JSX.Element[] =>
    wrapped(text, Math.floor(WIDTH / textWidth('n'))).map((line) => (
      <Text at={[0, take(LINE_HEIGHT) + LINE_HEIGHT / 2]}>{line}</Text>
    ));
  const heading = lines(title);
  const plots = chart.plots.map((plot, index) => {
    const { height, content } = drawPlot(plot, WIDTH, zooms?.[index]);
    return <g transform={`translate(0 ${take(height + 6) + 3})`}>{content}</g>;
  });
  const notes = chart.notes.flatMap(lines);
  const [width, height] = [WIDTH + 2 * PADDING, top + PADDING];
  return (
    <svg xmlns="http://www.w3.org/2000/svg" width={width} height={height} viewBox={`0 0 ${width} ${height}`}>
      <title>{title}</title>
      <rect width={width} height={height} fill={INKS.paper} />
      <g transform={`translate(${PADDING} 0)`} font-family="Helvetica, Arial, sans-serif" font-size={FONT_SIZE}>
        <g font-weight="bold">{heading}</g>
        {plots}
        {notes}
      </g>
    </svg>
  );
}
