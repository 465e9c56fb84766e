import type { RefObject } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { PanelProps } from './panel-props';

/** In pixels; preview.css has the same. */
const GAP = 12;
const TWO_COLUMNS_FROM = 1000;
/** The usual height of the verdict and the tabs. Their real height would resize the plots when an error is long. */
const ABOVE_PANEL = 96;

/** Figures are drawn at their size on the screen, so that their text is as legible in a narrow panel as in a wide one. */
export function useLayout(scroller: RefObject<HTMLElement | null>): Pick<PanelProps, 'width' | 'height' | 'columns'> {
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    function measure(): void {
      const width = scroller.current?.clientWidth;
      // A hidden panel has no width; drawing for that would lose the scroll position.
      if (width) setSize({ width, height: innerHeight - ABOVE_PANEL });
    }
    measure();
    if (scroller.current) new ResizeObserver(measure).observe(scroller.current);
  }, []);
  const columns = size.width >= TWO_COLUMNS_FROM ? 2 : 1;
  return { width: Math.max(200, Math.floor((size.width - GAP) / columns - GAP)), height: size.height, columns };
}
