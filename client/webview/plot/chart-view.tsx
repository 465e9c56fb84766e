import type { ComponentChildren, JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Viewport } from '../../../server/src/figures/plot/frame';
import type { Chart, Plot } from '../../../server/src/figures/plot/types';
import { post, savedView } from '../host';
import type { PanelProps } from '../panel-props';
import { Button } from '../toolkit';
import { adjusted, levelAxisOf, type Adjustments } from './adjustments';
import { AxisLimits } from './axis-limits';
import { copyPicture, dataOf } from './copy';
import { PlotView } from './plot-view';

interface Props extends Pick<PanelProps, 'view' | 'change' | 'width'> {
  /** Under which its zoom and its markers are kept. */
  name: string;
  title: string;
  chart: Chart;
  /** As an SVG file. */
  onSave?: () => void;
  /** Gets the place of a click, which then sets no marker. */
  onPick?: (x: number) => void;
  children?: ComponentChildren;
}

const NOTICE_MS = 2500;

/** Any chart, with all that a user can do to it. */
export function ChartView(props: Props): JSX.Element {
  const { name, title, chart: plain, view, change, width, onSave, onPick, children } = props;
  const adjustments = view.adjustments[name];
  const chart = useMemo(() => adjusted(plain, adjustments), [plain, adjustments]);
  const { plots, notes } = chart;
  const [cursor, setCursor] = useState<number>();
  const [showsLimits, setShowsLimits] = useState(false);
  const [notice, setNotice] = useState('');
  const keyOf = (index: number): string => `${name}/${index}`;
  const zooms = plots.map((_, index) => view.zooms[keyOf(index)]);

  // Stacked plots share their x axis, and so the cursor, the markers and the zoom along it.
  function onZoom(zoomed: number, zoom?: Viewport): void {
    const all = { ...savedView().zooms };
    plots.forEach(({ y }, index) => {
      all[keyOf(index)] = zoom && index !== zoomed ? { x: zoom.x, y: all[keyOf(index)]?.y ?? y.range } : zoom;
    });
    change({ zooms: all });
    if (!zoom && adjustments?.levels) onAdjust({ levels: undefined });
  }

  function onAdjust(changed: Adjustments): void {
    if (onPick && changed.markers?.length) return onPick(changed.markers[0]);
    const all = savedView().adjustments;
    change({ adjustments: { ...all, [name]: { ...all[name], ...changed } } });
  }

  function tell(text: string): void {
    setNotice(text);
    setTimeout(() => setNotice(''), NOTICE_MS);
  }

  function limitsOf(plot: Plot, index: number): JSX.Element[] {
    const levels = levelAxisOf(plot);
    if (levels) return [<AxisLimits axis={levels} onChange={(range) => onAdjust({ levels: range })} />];
    const shown = zooms[index] ?? { x: plot.x.range, y: plot.y.range };
    return (index === 0 ? (['x', 'y'] as const) : (['y'] as const)).map((along) => (
      <AxisLimits
        axis={{ ...plot[along], range: shown[along] }}
        onChange={(range) => onZoom(index, { ...shown, [along]: range })}
      />
    ));
  }

  const tool = (label: string, help: string, onClick: () => void): JSX.Element => (
    <Button appearance="icon" aria-label={`${label}: ${title}`} title={help} onClick={onClick}>
      {label}
    </Button>
  );
  return (
    <figure data-figure={name}>
      <figcaption>
        <h2>{title}</h2>
        <span class="notice" role="status">
          {notice}
        </span>
        <span class="tools">
          {tool('Axes', 'Type the limits of the axes', () => setShowsLimits(!showsLimits))}
          {tool('Copy data', 'Copy the curves on show, as columns for a spreadsheet', () => {
            post({ type: 'copy', text: dataOf(chart) });
            tell('Copied');
          })}
          {tool('Copy picture', 'Copy the figure as it now stands, on white', () => {
            copyPicture({ title, chart, zooms }).then(
              () => tell('Copied'),
              () => tell('This window may not use the clipboard'),
            );
          })}
          {onSave && tool('SVG', 'Save as SVG, at the centre frequency', onSave)}
        </span>
      </figcaption>
      {(children ?? showsLimits) && (
        <div class="fields">
          {children}
          {showsLimits && plots.flatMap(limitsOf)}
        </div>
      )}
      {plots.map((plot, index) => (
        <PlotView
          title={title}
          plot={plot}
          width={width}
          zoom={zooms[index]}
          onZoom={(zoom) => onZoom(index, zoom)}
          adjustments={adjustments ?? {}}
          onAdjust={onAdjust}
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
