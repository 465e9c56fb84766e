import type { ComponentChildren, JSX } from 'preact';
import { frameOf, isRound, type Box, type Frame, type Viewport } from './frame';
import { CartesianGrid, DiscGrid, PolarGrid, PolarLevels } from './grid';
import { Shape } from './layers';
import { layOutLegend, Legend, type LegendEntry } from './legend';
import { COLOUR_BAR_HEIGHT, ColourBar, MapBands } from './map';
import { Marks } from './marks';
import { FONT_SIZE } from './pens';
import { SmithGrid } from './smith-grid';
import { shownLayers, type Plot } from './types';

export interface Drawing {
  frame: Frame;
  /** With the legend. */
  height: number;
  /** To go inside an `<svg>`. */
  content: JSX.Element;
  legend: LegendEntry[];
}

export function drawPlot(plot: Plot, width: number, zoomed?: Viewport): Drawing {
  const frame = frameOf(plot, width, zoomed);
  const { map, projection } = plot;
  const legendTop = frame.height + (map ? COLOUR_BAR_HEIGHT : 0);
  const legend = layOutLegend(plot, width, legendTop);
  const content = (
    <g font-size={FONT_SIZE}>
      {!isRound(plot) && <CartesianGrid frame={frame} />}
      <Clipped box={frame.box}>
        {projection === 'polar' && <PolarGrid frame={frame} />}
        {map && <MapBands frame={frame} map={map} />}
        {projection === 'disc' && <DiscGrid frame={frame} />}
        {projection === 'smith' && <SmithGrid frame={frame} />}
        {shownLayers(plot).map((layer) => layer.kind !== 'mark' && <Shape frame={frame} layer={layer} />)}
        {projection === 'polar' && <PolarLevels frame={frame} />}
      </Clipped>
      <Marks frame={frame} />
      {map && <ColourBar map={map} width={width} top={frame.height} />}
      <Legend entries={legend.entries} />
    </g>
  );
  return { frame, height: legendTop + legend.height, content, legend: legend.entries };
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
