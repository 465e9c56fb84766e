import { type Point, separation } from '../../geometry/curves';
import { cutOffFrequency, type Guide, guideOutline } from '../../geometry/guide';
import type { Structure } from '../../geometry/structure';
import type { HornSpec } from '../../model/horn';
import { FREE_SPACE_IMPEDANCE } from '../../model/units';
import { solvedIlluminator } from './bodies';
import type { IlluminatorKind } from './kind';

const guideOf = ({ hand, guideDiameter, guideLength }: HornSpec): Guide => ({
  hand,
  radius: guideDiameter / 2,
  length: guideLength,
});

/** The guide and its outline as one half section, with the mouth at z = 0 and facing −z. */
export function hornSection(spec: HornSpec): Point[] {
  const drawn = [...guideOutline(guideOf(spec)), ...spec.outline.map(([rho, z]): Point => [rho, 0 - z])];
  // An outline may start by repeating the mouth.
  return drawn.filter((point, i) => i === 0 || separation(point, drawn[i - 1]) > 1e-6 * spec.guideDiameter);
}

const body = (spec: HornSpec): Structure => ({
  source: { drive: 'guide', z: 0, guide: guideOf(spec) },
  sheets: [{ place: 'illuminator.outline', section: { corners: hornSection(spec) }, mount: 'source' }],
  rods: [],
});

export const horn: IlluminatorKind<HornSpec> = {
  body,
  async build(spec, band, engine) {
    return {
      ...(await solvedIlluminator(body(spec), spec, band, engine)),
      kind: spec.kind,
      diameterField: 'outline',
      terminals: {
        lineImpedance: FREE_SPACE_IMPEDANCE,
        matching: 'none',
        cutOff: cutOffFrequency('TE11', spec.guideDiameter),
      },
      wire: [],
    };
  },
};
