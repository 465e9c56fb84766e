import type { ReflectorOfKind } from '../../../model/spec';
import { WITH_THE_DISTANCE, type ReflectorKind } from './kind';

export const optimized: ReflectorKind<ReflectorOfKind<'optimized'>> = {
  searchedAs: 'spline',
  aimsAtIsoflux: true,
  takesRim: true,
  takesTargetPeak: false,
  scaling: () => WITH_THE_DISTANCE,
};
