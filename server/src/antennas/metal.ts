import { separation } from '../geometry/curves';
import type { Sheet } from '../geometry/structure';
import type { MetalSpec } from '../model/parts';
import { quoted } from '../model/wording';

export const metalSheets = (metal: MetalSpec[]): Sheet[] =>
  metal.map(({ label, outline }, index) => ({
    place: `metal[${index}]`,
    label: label ? `metal ${quoted(label)}` : 'other metal',
    // Drawings often repeat the point at which two lines meet.
    section: { corners: outline.filter((point, i) => i === 0 || separation(point, outline[i - 1]) > 0) },
  }));
