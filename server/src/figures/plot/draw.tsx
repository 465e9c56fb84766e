import type { ComponentChildren, JSX } from 'preact';
import { frameOf, type Box, type Frame, type Viewport } from './frame';
import { CartesianGrid, PolarGrid, PolarLevels } from './grid';
import { Shape } from './layers';
import { layOutLegend, Legend } from './legend';
import { Marks } from './marks';
import { FONT_SIZE } from './pens';
import type { Plot } from './types';

export interface Drawing {
  frame: Frame;
  /** With the legend. */
  height: number;
  /** To go inside an `<svg>`. */
  content: JSX.Element;
}

export function drawPlot(plot: Plot, width: number, zoomed?: Viewport): Drawing {
  const frame = frameOf(plot, width, zoomed);
  const legend = layOutLegend(plot, width, frame.height);
  const isPolar = plot.projection === 'polar';
  const content = (
    <g font-size={FONT_SIZE}>
      {!isPolar && <CartesianGrid frame={frame} />}
      <Clipped box={frame.box}>
        {isPolar && <PolarGrid frame={frame} />}
        {plot.layers.map((layer) => layer.kind !== 'mark' && <Shape frame={frame} layer={layer} />)}
        {isPolar && <PolarLevels frame={frame} />}
      </Clipped>
      <Marks frame={frame} />
      <Legend entries={legend.entries} />
    </g>
  );
  return { frame, height: frame.height + legend.height, content };
}

/** A nested svg clips without an id, which would clash between the figures of one page. */
export function Clipped({ box, children }: { box: Box; children: ComponentChildren }): JSX.Element {
  const { left, top, width, height } = box;
  return (
    <svg x={left} y={top} width={width} height={height} viewBox={`${left} ${top} ${width} ${height}`}>
      {children}
    </svg>
  );
}
