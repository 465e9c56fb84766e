// What the illuminators that are given by a formula share.
import { sampleHarmonic } from '../../fields/far-field';
import type { FarField } from '../../fields/types';
import { type Beam, beamAmplitude } from '../../fields/waves';
import type { BeamSpec } from '../../model/spec';
import { toDegrees } from '../../model/units';
import { complex } from '../../numeric/complex';
import { findRoot } from '../../numeric/search';
import type { Illuminator } from '../types';

const NEPERS_PER_DB = Math.LN10 / 20;

export const taperInNepers = ({ taperDb }: BeamSpec): number => taperDb * NEPERS_PER_DB;

export function beamIlluminator(spec: BeamSpec, beam: Beam): Illuminator {
  const amplitudeAt = beamAmplitude(beam);
  const aboveTenDb = (psi: number): number => amplitudeAt(psi) / amplitudeAt(0) - Math.sqrt(0.1);
  const forward = Math.PI / 2 - 1e-9;
  const tenDbAngle = aboveTenDb(forward) < 0 ? findRoot(aboveTenDb, 0, forward, 1e-14) : undefined;

  const samplesPerHalfDegree = Math.ceil(10 / toDegrees(tenDbAngle ?? forward));
  const step = Math.PI / (360 * samplesPerHalfDegree);
  const harmonic = sampleHarmonic(spec.hand === 'lhcp' ? 1 : -1, 360 * samplesPerHalfDegree + 1, (index) => ({
    rhcp: complex(0),
    lhcp: complex(0),
    [spec.hand]: complex(amplitudeAt(index * step)),
  }));
  const fieldAt = (frequency: number): FarField => ({ frequency, step, harmonics: [harmonic] });

  return {
    kind: spec.kind,
    hand: spec.hand,
    diameter: spec.diameter,
    diameterField: 'diameter',
    tenDbAngle,
    outline: [],
    wire: [],
    findings: [],
    solve: (frequency) => Promise.resolve({ field: fieldAt(frequency) }),
    pointSource: () => Promise.resolve(beam),
  };
}
