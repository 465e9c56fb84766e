import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { FIGURES, type FigureName } from '../../../server/src/figures/catalogue';
import { post, savedView } from '../host';
import type { PanelProps } from '../panels';
import { Button } from '../toolkit';
import { PlotView } from './plot-view';

export function FigureView({
  name,
  report,
  choice,
  view,
  change,
  width,
}: PanelProps & { name: FigureName }): JSX.Element {
  const { title, chart } = FIGURES[name];
  const { plots, notes } = useMemo(() => chart(report, choice), [chart, report, choice]);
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
      {plots.map((plot, index) => {
        const key = `${name}/${index}`;
        return (
          <PlotView
            title={title}
            plot={plot}
            width={width}
            zoom={view.zooms[key]}
            onZoom={(zoom) => change({ zooms: { ...savedView().zooms, [key]: zoom } })}
          />
        );
      })}
      {notes.map((note) => (
        <p class="note">{note}</p>
      ))}
    </figure>
  );
}
