import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { Clipped, drawPlot } from '../../../server/src/figures/plot/draw';
import { abscissaAt, contains, toPixel, type Frame, type Viewport } from '../../../server/src/figures/plot/frame';
import { Wash } from '../../../server/src/figures/plot/pens';
import type { Plot, Point } from '../../../server/src/figures/plot/types';
import { toggled, type Adjustments } from './adjustments';
import { effectOfKey, isShortcut, KEYS_HELP, ZOOM_STEP } from './keys';
import { Crosshair, MapReadout, Readout, sampleNear } from './readout';
import { boxed, centreOf, dragged, magnified } from './zoom';

interface Props {
  title: string;
  plot: Plot;
  width: number;
  zoom?: Viewport;
  onZoom: (zoom?: Viewport) => void;
  adjustments: Adjustments;
  onAdjust: (changed: Adjustments) => void;
  /** The x at which the curves are read. */
  cursor?: number;
  onCursor: (x?: number) => void;
}

interface Drag {
  from: Point;
  to: Point;
  /** The frame in which a pan began; absent while drawing a box. */
  pans?: Frame;
}

/** Anything shorter is a click. */
const LEAST_DRAG_PIXELS = 8;

const pixelsBetween = (from: Point, to: Point): number => Math.hypot(to[0] - from[0], to[1] - from[1]);

function pixelOf(event: MouseEvent): Point {
  const { left, top } = (event.currentTarget as Element).getBoundingClientRect();
  return [event.clientX - left, event.clientY - top];
}

export function PlotView(props: Props): JSX.Element {
  const { title, plot, width, zoom, onZoom, adjustments, onAdjust, cursor, onCursor } = props;
  const { hidden, markers = [], levels } = adjustments;
  const { frame, height, content, legend } = useMemo(() => drawPlot(plot, width, zoom), [plot, width, zoom]);
  const [drag, setDrag] = useState<Drag>();
  const [pointer, setPointer] = useState<Point>();

  const toggleCurve = (label = ''): void => onAdjust({ hidden: toggled(hidden, label) });

  /** A click on a marker takes it away. */
  function toggleMarkerAt(pixel: Point): void {
    const x = sampleNear(plot, abscissaAt(frame, pixel))?.[0];
    if (x === undefined) return;
    const placeOf = (marker: number): Point => toPixel(frame, [marker, Infinity]);
    const near = markers.find((marker) => pixelsBetween(placeOf(marker), placeOf(x)) < LEAST_DRAG_PIXELS);
    onAdjust({ markers: toggled(markers, near ?? x) });
  }

  function onPointerDown(event: PointerEvent): void {
    const at = pixelOf(event);
    if (event.button !== 0 || !contains(frame.box, at)) return;
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    setDrag({ from: at, to: at, pans: event.shiftKey ? frame : undefined });
  }

  function onPointerMove(event: PointerEvent): void {
    const at = pixelOf(event);
    if (drag?.pans) onZoom(dragged(drag.pans, drag.from, at));
    else if (drag) setDrag({ ...drag, to: at });
    if (plot.map) setPointer(drag ? undefined : at);
    onCursor(!drag && contains(frame.box, at) ? sampleNear(plot, abscissaAt(frame, at))?.[0] : undefined);
  }

  function onPointerUp(): void {
    if (drag && !drag.pans && pixelsBetween(drag.from, drag.to) < 1.5 * LEAST_DRAG_PIXELS) toggleMarkerAt(drag.from);
    else if (drag && !drag.pans) onZoom(boxed(frame, drag.from, drag.to, LEAST_DRAG_PIXELS));
    setDrag(undefined);
  }

  function onPointerLeave(): void {
    onCursor(undefined);
    setPointer(undefined);
  }

  // The bare wheel scrolls the page. A pinch arrives with Ctrl.
  function onWheel(event: WheelEvent): void {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    onZoom(magnified(frame, ZOOM_STEP ** (-event.deltaY / 150), pixelOf(event)));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const entry = /^[1-9]$/.test(event.key) ? legend.at(Number(event.key) - 1) : undefined;
    if (isShortcut(event)) return;
    if (entry) toggleCurve(entry.layer.label);
    if (event.key === 'Enter' && cursor !== undefined) onAdjust({ markers: toggled(markers, cursor) });
    if (event.key === 'Delete' || event.key === 'Backspace') onAdjust({ markers: [] });
    const effect = effectOfKey(event, frame, cursor);
    if (!effect) return;
    event.preventDefault();
    if ('cursor' in effect) onCursor(effect.cursor);
    if ('zoom' in effect) onZoom(effect.zoom);
  }

  const zoomBy = (factor: number) => () => onZoom(magnified(frame, factor, centreOf(frame)));
  return (
    <div class="plot" data-zoomed={(zoom ?? levels) && 'true'}>
      <svg
        width={width}
        height={height}
        tabindex={0}
        role="application"
        aria-label={`${title}: ${(plot.map?.value ?? plot.y).label} against ${plot.x.label}. ${KEYS_HELP}`}
        onPointerDown={onPointerDown}
        onPointerMove={onPointerMove}
        onPointerUp={onPointerUp}
        onPointerCancel={() => setDrag(undefined)}
        onPointerLeave={onPointerLeave}
        onBlur={() => onCursor(undefined)}
        onDblClick={() => onZoom(undefined)}
        onWheel={onWheel}
        onKeyDown={onKeyDown}
      >
        {content}
        <Clipped box={frame.box}>
          {cursor !== undefined && <Crosshair frame={frame} x={cursor} />}
          {drag && <Wash ink="first" path={`M${drag.from.join(' ')}H${drag.to[0]}V${drag.to[1]}H${drag.from[0]}`} />}
        </Clipped>
        {legend.map(({ layer: { label }, box, isHidden }) => (
          <rect
            class="legend-switch"
            data-switch={label}
            x={box.left}
            y={box.top}
            width={box.width}
            height={box.height}
            onClick={() => toggleCurve(label)}
            onDblClick={(event) => event.stopPropagation()}
          >
            <title>{`${isHidden ? 'Show' : 'Hide'} ${label}`}</title>
          </rect>
        ))}
      </svg>
      <div role="status">
        {cursor !== undefined && <Readout frame={frame} x={cursor} />}
        {pointer && <MapReadout frame={frame} pixel={pointer} />}
      </div>
      <div class="zoom">
        <ZoomButton label="+" title="Zoom in (+, drag a box, or Ctrl and the wheel)" onClick={zoomBy(ZOOM_STEP)} />
        <ZoomButton label="−" title="Zoom out (−). Shift and drag pans." onClick={zoomBy(1 / ZOOM_STEP)} />
        {(zoom ?? levels) && (
          <ZoomButton label="Reset" title="Reset the zoom (0, or double-click)" onClick={() => onZoom()} />
        )}
      </div>
    </div>
  );
}

/** For the pointer; the keyboard has its keys, and is spared three more stops at every plot. */
function ZoomButton({ label, title, onClick }: { label: string; title: string; onClick: () => void }): JSX.Element {
  return (
    <button type="button" tabIndex={-1} title={title} onClick={onClick}>
      {label}
    </button>
  );
}
