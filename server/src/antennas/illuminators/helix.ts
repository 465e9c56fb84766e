import { drawCoil } from '../../geometry/coil';
import type { Structure } from '../../geometry/structure';
import type { HelixSpec } from '../../model/spec';
import { solvedIlluminator } from './bodies';
import { cavitySheet } from './cavity';
import type { IlluminatorKind } from './kind';

const body = ({ hand, turns, helixDiameter, pitchAngle, wireDiameter, lead, cavity }: HelixSpec): Structure => ({
  source: { drive: 'voltage', z: 0, coil: { hand, turns, helixDiameter, pitchAngle, wireDiameter, lead } },
  sheets: [cavitySheet(cavity)],
  rods: [],
});

export const helix: IlluminatorKind<HelixSpec> = {
  body,
  async build(spec, band, engine) {
    const { kind, wireDiameter, lineImpedance, matching } = spec;
    const solved = await solvedIlluminator(body(spec), spec.phaseCenter, band, engine);
    return {
      ...solved,
      kind,
      diameterField: 'cavity_diameter',
      terminals: { lineImpedance, matching },
      wire: drawCoil(spec, solved.phaseCenter),
      wireDiameter,
    };
  },
};
