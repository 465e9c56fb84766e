import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { MOST_CUTS, USUAL_AZIMUTHS_DEG } from '../../../server/src/figures/charts/azimuth';
import type { PanelProps } from '../panel-props';
import { TextField } from '../text-field';

export function AzimuthChoice({ view, change }: PanelProps): JSX.Element {
  const [refused, setRefused] = useState<string>();
  function onCommit(text: string): void {
    const words = text.replaceAll('−', '-').split(/(?:[\s,;°]|deg)+/);
    const azimuths = words.filter(Boolean).map(Number);
    const isUsable = azimuths.length <= MOST_CUTS && azimuths.every((azimuth) => Math.abs(azimuth) <= 360);
    setRefused(isUsable ? undefined : text);
    if (isUsable) change({ azimuthsDeg: azimuths.length > 0 ? azimuths : undefined });
  }
  return (
    <span class="field list">
      Azimuths (°)
      <TextField
        aria-label="Azimuths"
        aria-invalid={refused !== undefined}
        text={refused ?? (view.azimuthsDeg ?? USUAL_AZIMUTHS_DEG).join(', ')}
        onCommit={onCommit}
      />
      {refused !== undefined && <span role="alert">Give up to {MOST_CUTS} angles, such as 0, 30, 60.</span>}
    </span>
  );
}
