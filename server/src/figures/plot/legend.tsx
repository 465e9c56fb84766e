import type { JSX } from 'preact';
import type { Box } from './frame';
import { LINE_HEIGHT, Stroke, Text, textWidth, Wash } from './pens';
import type { Area, Curve, Line, Plot, Point } from './types';

export interface LegendEntry {
  layer: Curve | Line | Area;
  text: string;
  at: Point;
  /** What the sample and the text take up. */
  box: Box;
  isHidden: boolean;
}

const SAMPLE_WIDTH = 24;
const INDENT = 4;

/** Flows the labelled layers into rows, curves first. A lone curve seldom needs a legend: the axis names it. */
export function layOutLegend(plot: Plot, width: number, top: number): { entries: LegendEntry[]; height: number } {
  const labelled = plot.layers.filter((layer) => layer.kind !== 'mark').filter((layer) => layer.label);
  const isNeeded =
    labelled.length > (plot.namesLoneCurve ? 0 : 1) ||
    labelled.some(({ label = '' }) => plot.map ?? plot.hidden?.includes(label));
  if (!isNeeded) return { entries: [], height: 0 };
  const room = Math.floor((width - INDENT - SAMPLE_WIDTH - 5) / textWidth('n'));
  let [left, row] = [INDENT, 0];
  const curves = labelled.filter(({ kind }) => kind === 'curve').reverse();
  const entries = [...curves, ...labelled.filter(({ kind }) => kind !== 'curve')].map((layer): LegendEntry => {
    const letters = [...(layer.label ?? '')];
    const text = letters.length > room ? `${letters.slice(0, room - 1).join('')}…` : letters.join('');
    const needed = SAMPLE_WIDTH + 5 + textWidth(text);
    if (left > INDENT && left + needed > width) [left, row] = [INDENT, row + 1];
    const at: Point = [left, top + (row + 0.5) * LINE_HEIGHT];
    const box = { left, top: top + row * LINE_HEIGHT, width: needed, height: LINE_HEIGHT };
    left += needed + 12;
    return { layer, text, at, box, isHidden: plot.hidden?.includes(layer.label ?? '') ?? false };
  });
  return { entries, height: (row + 1) * LINE_HEIGHT + 2 };
}

export function Legend({ entries }: { entries: LegendEntry[] }): JSX.Element {
  return (
    <g class="legend">
      {entries.map(({ layer, text, at: [left, middle], isHidden }) => (
        <g opacity={isHidden ? 0.6 : undefined} text-decoration={isHidden ? 'line-through' : undefined}>
          {layer.kind === 'area' ? (
            <Wash ink={layer.ink} path={`M${left} ${middle - 4}h${SAMPLE_WIDTH}v8H${left}`} />
          ) : (
            <Stroke pen={layer} path={`M${left} ${middle}h${SAMPLE_WIDTH}`} />
          )}
          <Text at={[left + SAMPLE_WIDTH + 5, middle]}>{text}</Text>
        </g>
      ))}
    </g>
  );
}
