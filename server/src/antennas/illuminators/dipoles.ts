import type { Structure } from '../../geometry/structure';
import type { DipolesSpec } from '../../model/spec';
import { solvedIlluminator } from './bodies';
import { cavitySheet } from './cavity';
import type { IlluminatorKind } from './kind';

const body = ({ hand, height, cavity }: DipolesSpec): Structure => ({
  source: { drive: 'current', z: -height, hand },
  sheets: cavity ? [cavitySheet(cavity)] : [],
  rods: [],
});

export const dipoles: IlluminatorKind<DipolesSpec> = {
  body,
  async build(spec, band, engine) {
    const solved = await solvedIlluminator(
      body(spec),
      spec.cavity ? spec : { ...spec, phaseCenter: spec.phaseCenter ?? 0 },
      band,
      engine,
    );
    return {
      ...solved,
      kind: spec.kind,
      diameterField: 'cavity_diameter',
      wire: [[0, 0, solved.phaseCenter - spec.height]],
    };
  },
};
