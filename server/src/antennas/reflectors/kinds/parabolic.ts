import type { ReflectorOfKind } from '../../../model/spec';
import { placeRim, polynomialTo } from '../rim';
import type { ReflectorKind } from './kind';

export const parabolic: ReflectorKind<ReflectorOfKind<'parabolic'>> = {
  aimsAtIsoflux: false,
  takesRim: true,
  takesTargetPeak: false,
  scaling: ({ focalLength }) => ({ lengths: [{ at: 'reflector.focal_length', metres: focalLength }] }),
  draw: (reflector, { spec, illuminator }) =>
    polynomialTo(placeRim(reflector, illuminator), [0, 1 / (4 * reflector.focalLength)], spec),
};
