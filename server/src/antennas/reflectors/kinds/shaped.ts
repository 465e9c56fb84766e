import type { ReflectorOfKind } from '../../../model/spec';
import { WITH_THE_DISTANCE, type ReflectorKind } from './kind';

export const shaped: ReflectorKind<ReflectorOfKind<'shaped'>> = {
  searchedAs: 'quintic',
  aimsAtIsoflux: true,
  takesRim: true,
  takesTargetPeak: true,
  scaling: () => WITH_THE_DISTANCE,
};
