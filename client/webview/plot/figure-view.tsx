import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { FIGURES, type FigureName } from '../../../server/src/figures/catalogue';
import type { Viewport } from '../../../server/src/figures/plot/frame';
import { post, savedView } from '../host';
import type { PanelProps } from '../panel-props';
import { Button } from '../toolkit';
import { PlotView } from './plot-view';

interface Props extends PanelProps {
  name: FigureName;
  /** Of each plot. */
  maxHeight?: number;
}

export function FigureView({ name, report, choice, view, change, width, maxHeight }: Props): JSX.Element {
  const { title, chart } = FIGURES[name];
  const { plots, notes } = useMemo(() => {
    const natural = chart(report, choice);
    return { ...natural, plots: natural.plots.map((plot) => ({ maxHeight, ...plot })) };
  }, [chart, report, choice, maxHeight]);
  const [cursor, setCursor] = useState<number>();
  const keyOf = (index: number): string => `${name}/${index}`;

  // Stacked plots share their x axis, and so the cursor and the zoom along it.
  function onZoom(zoomed: number, zoom?: Viewport): void {
    const zooms = { ...savedView().zooms };
    plots.forEach(({ y }, index) => {
      zooms[keyOf(index)] = zoom && index !== zoomed ? { x: zoom.x, y: zooms[keyOf(index)]?.y ?? y.range } : zoom;
    });
    change({ zooms });
  }

  return (
    <figure data-figure={name}>
      <figcaption>
        <h2>{title}</h2>
        <Button
          appearance="icon"
          aria-label={`Save as SVG: ${title}`}
          title="Save as SVG, at the centre frequency"
          onClick={() => post({ type: 'export', what: name, extension: 'svg' })}
        >
          SVG
        </Button>
      </figcaption>
      {plots.map((plot, index) => (
        <PlotView
          title={title}
          plot={plot}
          width={width}
          zoom={view.zooms[keyOf(index)]}
          onZoom={(zoom) => onZoom(index, zoom)}
          cursor={cursor}
          onCursor={setCursor}
        />
      ))}
      {notes.map((note) => (
        <p class="note">{note}</p>
      ))}
    </figure>
  );
}
