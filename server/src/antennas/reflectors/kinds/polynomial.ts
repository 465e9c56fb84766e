import type { ReflectorOfKind } from '../../../model/spec';
import { placeRim, polynomialTo } from '../rim';
import type { ReflectorKind } from './kind';

export const polynomial: ReflectorKind<ReflectorOfKind<'polynomial'>> = {
  aimsAtIsoflux: true,
  takesRim: true,
  takesTargetPeak: false,
  shapeField: () => 'reflector.coefficients',
  draw: (reflector, { spec, illuminator }) =>
    polynomialTo(placeRim(reflector, illuminator), reflector.coefficients, spec),
};
