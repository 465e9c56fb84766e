// The two illuminators that are given by a formula.
import { SpecError } from '../../model/finding';
import type { BeamSpec } from '../../model/spec';
import { toDegrees } from '../../model/units';
import { complex } from '../../numeric/complex';
import { evenBreaks, integrate, panelRule } from '../../numeric/quadrature';
import { findRoot } from '../../numeric/search';
import { sampleHarmonic } from '../../fields/far-field';
import type { FarField } from '../../fields/types';
import type { Illuminator, PointSource } from '../types';

type Beam = Exclude<PointSource, { kind: 'pattern' }>;

const NEPERS_PER_DB = Math.LN10 / 20;

const gaussianShape = (kb: number, cosine: number): number => ((1 + cosine) / 2) * Math.exp(kb * (cosine - 1));

/** f(ψ), scaled so that f² is gain: ½ ∫ f² sin ψ dψ = 1. */
export function beamAmplitude(beam: Beam): (psi: number) => number {
  if (beam.kind === 'ideal') {
    const onAxis = Math.sqrt(2 * (2 * beam.exponent + 1));
    return (psi) => (psi < Math.PI / 2 ? onAxis * Math.cos(psi) ** beam.exponent : 0);
  }
  // Beyond 1 − cos ψ = 20/kb the power is under 1e-17 of the axis's.
  const lit = panelRule(evenBreaks(Math.max(-1, 1 - 20 / beam.kb), 1, 8), 8);
  const onAxis = Math.sqrt(2 / integrate((cosine) => gaussianShape(beam.kb, cosine) ** 2, lit));
  return (psi) => onAxis * gaussianShape(beam.kb, Math.cos(psi));
}

function beamOf({ kind, hand, beamwidth, taperDb }: BeamSpec): Beam {
  const cosine = Math.cos(beamwidth / 2);
  const taper = taperDb * NEPERS_PER_DB;
  if (kind === 'ideal') {
    if (cosine > 1e-9) return { kind, hand, exponent: -taper / Math.log(cosine) };
    const message = 'An ideal illuminator radiates only out to 90°, so its beamwidth must be under 180°.';
    throw new SpecError('beam-too-wide', 'illuminator.beamwidth', message);
  }
  const kb = (taper + Math.log((1 + cosine) / 2)) / (1 - cosine);
  if (kb >= 0) return { kind, hand, kb };
  const widest = toDegrees(2 * Math.acos(2 * Math.exp(-taper) - 1));
  throw new SpecError(
    'beam-too-wide',
    'illuminator.beamwidth',
    `No Gaussian beam is wider than ${Math.floor(widest)}° at a taper of ${taperDb} dB. Narrow the beamwidth, or raise the taper.`,
  );
}

export function beamIlluminator(spec: BeamSpec): Illuminator {
  const beam = beamOf(spec);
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
    tenDbAngle,
    outline: [],
    wire: [],
    findings: [],
    solve: (frequency) => Promise.resolve({ field: fieldAt(frequency) }),
    pointSource: () => Promise.resolve(beam),
  };
}
