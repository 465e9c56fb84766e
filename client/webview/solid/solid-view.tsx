import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { PALETTES } from '../../../server/src/figures/plot/colours';
import { frequencyText, quantity } from '../../../server/src/figures/wording';
import { savedView, saveView } from '../host';
import type { PanelProps } from '../panel-props';
import { ARROWS, isShortcut, ZOOM_KEYS } from '../plot/keys';
import { Button, Checkbox } from '../toolkit';
import { LOBE_DEPTH_DB, lobesOf } from './lobes';
import { Stage } from './stage';

const TURN_PER_KEY = Math.PI / 18;
const HELP = 'Drag or use the arrows to turn it, Shift and drag to move it, the wheel or + and − to zoom.';

export function SolidView({ report, choice, view, change }: PanelProps): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const overlay = useRef<HTMLDivElement>(null);
  const stage = useRef<Stage | undefined>(undefined);
  const [hasWebGl, setHasWebGl] = useState(true);
  const lobes = useMemo(() => lobesOf(report, choice.frequencyHz), [report, choice.frequencyHz]);

  useLayoutEffect(() => {
    const context = canvas.current?.getContext('webgl2', { antialias: true });
    if (!canvas.current || !overlay.current || !context) return setHasWebGl(false);
    stage.current = new Stage(canvas.current, context, overlay.current, savedView().camera, (camera) =>
      saveView({ camera }),
    );
    return () => stage.current?.dispose();
  }, []);
  useLayoutEffect(() => stage.current?.show(report, view.showsLobes ? lobes : undefined), [lobes, view.showsLobes]);

  function onKeyDown(event: KeyboardEvent): void {
    const [arrow, factor] = [ARROWS[event.key], ZOOM_KEYS[event.key]];
    if (isShortcut(event)) return;
    if (arrow) stage.current?.turn(TURN_PER_KEY * arrow[0], TURN_PER_KEY * arrow[1]);
    else if (factor) stage.current?.magnify(factor);
    else if (event.key === '0') stage.current?.place();
    else return;
    event.preventDefault();
  }

  if (!hasWebGl) {
    return (
      <p class="empty wide">
        The 3D view needs WebGL 2, which this window does not have. The Overview shows the same antenna in section.
      </p>
    );
  }
  return (
    <section class="solid wide">
      <div class="buttons">
        <Checkbox checked={view.showsLobes} onToggle={(showsLobes) => change({ showsLobes })}>
          Pattern
        </Checkbox>
        {view.showsLobes && <ColourScale peakDbi={lobes.peakDbi} />}
        <Button appearance="secondary" onClick={() => stage.current?.place()}>
          Reset view
        </Button>
      </div>
      <div class="stage">
        <canvas
          ref={canvas}
          tabIndex={0}
          role="application"
          aria-label={`The antenna in 3D. ${HELP}`}
          onKeyDown={onKeyDown}
        />
        <div class="labels" ref={overlay} />
      </div>
      <p class="note">
        {view.showsLobes &&
          `Over the antenna floats its ${report.wantedHand.toUpperCase()} gain at ${frequencyText(lobes.frequencyHz)}, out to 90° from nadir. `}
        {HELP}
      </p>
    </section>
  );
}

function ColourScale({ peakDbi }: { peakDbi: number }): JSX.Element {
  return (
    <span class="scale">
      {quantity(peakDbi - LOBE_DEPTH_DB, '')}
      <svg width="90" height="10" aria-label="to">
        <linearGradient id="gain-colours">
          {PALETTES.rising.map((colour, index, all) => (
            <stop offset={index / (all.length - 1)} stop-color={colour} />
          ))}
        </linearGradient>
        <rect width="90" height="10" fill="url(#gain-colours)" />
      </svg>
      {quantity(peakDbi, 'dBi')}
    </span>
  );
}
