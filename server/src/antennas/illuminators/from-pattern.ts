import type { Hand } from '../../model/spec';
import { wavenumber } from '../../model/units';
import { conjugate, elementAt, magnitude, multiply, phase } from '../../numeric/complex';
import { interpolateUniform } from '../../numeric/interpolation';
import { findRoot } from '../../numeric/search';
import { meanGains } from '../../fields/far-field';
import type { FarField } from '../../fields/types';

export interface BeamDescription {
  /** The hand with the higher gain in the forward half. */
  hand: Hand;
  /** Where that hand, averaged over azimuth, first falls 10 dB below its peak; absent if not before 90°. */
  tenDbAngle?: number;
  /** Along the beam, from the field's phase reference. */
  phaseCenter: number;
}

/**
 * A source at z has the phase kz cos θ. This is the least-squares z over the first samples of the
 * hand's symmetric harmonic, each weighted by what it adds to a reflector's field: |E| sin θ.
 */
function fitPhaseCenter(field: FarField, hand: Hand, samples: number): number {
  const symmetric = field.harmonics.find(({ order }) => order === (hand === 'lhcp' ? 1 : -1))?.[hand];
  if (!symmetric) return 0;
  const sums = { weight: 0, cosine: 0, phase: 0, cosineSquared: 0, product: 0 };
  for (let index = 1, unwrapped = 0; index <= samples; index++) {
    const value = elementAt(symmetric, index);
    unwrapped += phase(multiply(value, conjugate(elementAt(symmetric, index - 1))));
    const weight = magnitude(value) * Math.sin(index * field.step);
    const cosine = Math.cos(index * field.step);
    sums.weight += weight;
    sums.cosine += weight * cosine;
    sums.phase += weight * unwrapped;
    sums.cosineSquared += weight * cosine * cosine;
    sums.product += weight * cosine * unwrapped;
  }
  const variance = sums.weight * sums.cosineSquared - sums.cosine ** 2;
  const covariance = sums.weight * sums.product - sums.cosine * sums.phase;
  return variance > 0 ? covariance / variance / wavenumber(field.frequency) : 0;
}

/** For a field in an illuminator's own frame, with its beam at θ = 0. */
export function describeBeam(field: FarField): BeamDescription {
  const rightAngle = Math.round(Math.PI / 2 / field.step);
  const gains = meanGains(field);
  const peakOf = (hand: Hand): number => Math.max(...gains[hand].subarray(0, rightAngle + 1));
  const hand = peakOf('rhcp') > peakOf('lhcp') ? 'rhcp' : 'lhcp';
  const peak = peakOf(hand);

  let edge = gains[hand].indexOf(peak);
  while (edge <= rightAngle && gains[hand][edge] >= peak / 10) edge++;
  if (edge > rightAngle) return { hand, phaseCenter: fitPhaseCenter(field, hand, rightAngle) };
  const crossing = findRoot((at) => interpolateUniform(gains[hand], at) - peak / 10, edge - 1, edge, 1e-9);
  return { hand, tenDbAngle: crossing * field.step, phaseCenter: fitPhaseCenter(field, hand, edge) };
}
