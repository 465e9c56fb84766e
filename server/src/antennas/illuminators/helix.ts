import { orderOfHand } from '../../fields/waves';
import { type Coil, drawCoil } from '../../geometry/coil';
import type { SourceWith, Structure } from '../../geometry/structure';
import { type Hand, type HelixSpec, oppositeHand } from '../../model/spec';
import { solvedIlluminator } from './bodies';
import { cavitySheet } from './cavity';
import type { IlluminatorKind } from './kind';

type Winding = Pick<SourceWith<'voltage'>, 'coil' | 'arms'>;

const coilOf = ({ turns, helixDiameter, pitchAngle, wireDiameter, lead }: HelixSpec, hand: Hand): Coil => ({
  hand,
  turns,
  helixDiameter,
  pitchAngle,
  wireDiameter,
  lead,
});

function wound(windingOf: (spec: HelixSpec) => Winding): IlluminatorKind<HelixSpec> {
  const body = (spec: HelixSpec): Structure => ({
    source: { drive: 'voltage', z: 0, ...windingOf(spec) },
    sheets: [cavitySheet(spec.cavity)],
    rods: [],
  });
  return {
    body,
    async build(spec, band, engine) {
      const { kind, wireDiameter, lineImpedance, matching, matchingFrequency, matchingImpedance } = spec;
      const { coil, arms } = windingOf(spec);
      const solved = await solvedIlluminator(body(spec), spec, band, engine);
      return {
        ...solved,
        kind,
        diameterField: 'cavity_diameter',
        terminals: { lineImpedance, matching, matchingFrequency, matchingImpedance },
        wire: drawCoil(coil, solved.phaseCenter),
        arms: arms?.count,
        wireDiameter,
      };
    },
  };
}

export const helix = wound((spec) => ({ coil: coilOf(spec, spec.hand) }));

/** So thin a winding fires backward, toward the plate, which returns the wave in the other hand. */
export const quadrifilar = wound((spec) => ({
  coil: coilOf(spec, oppositeHand(spec.hand)),
  arms: { count: 4, sequence: orderOfHand(spec.hand) },
}));
