import type { ReflectorOfKind } from '../../../model/spec';
import { placeRim, polynomialTo } from '../rim';
import { WITH_THE_DISTANCE, type ReflectorKind } from './kind';

export const flat: ReflectorKind<ReflectorOfKind<'flat'>> = {
  aimsAtIsoflux: false,
  takesRim: true,
  takesTargetPeak: false,
  scaling: () => WITH_THE_DISTANCE,
  draw: (reflector, { spec, illuminator }) => polynomialTo(placeRim(reflector, illuminator), [0], spec),
};
