import { carrierWiderThanBand } from './carrier';
import { cavityFolds } from './cavity';
import { chokeRingsFit } from './choke-rings';
import { contradictions } from './contradictions';
import { polarizationInCoverage } from './coverage-polarization';
import { defaultLimits } from './default-limits';
import { dipolesInCavity } from './dipoles';
import { electricalSize } from './electrical-size';
import { blockageNotModelled, feedBodyOverturns, impossibleFeed } from './feed-body';
import { fluxOverLimit } from './flux';
import { helixGeometry } from './helix';
import { hornGeometry } from './horn';
import { impossibleRequirements } from './impossible';
import { autoFellBack, bandUnresolved, powerImbalance, smallForMethod } from './method-limits';
import { buildErrorsInReach, noSupport, partsInReach, partsNotModelled } from './parts';
import { idleWithoutReflector } from './no-reflector';
import { rimFarFromTenDb } from './rim-angle';
import { targetPeak } from './target-peak';
import { idleTolerances, shortCorrelation, tolerancesInReach } from './tolerances';
import type { ResultRule, SpecRule } from './types';
import { writtenRequirements } from './verdicts';
import { wrongHand } from './wrong-hand';

export const SPEC_RULES: SpecRule[] = [
  electricalSize,
  carrierWiderThanBand,
  wrongHand,
  idleWithoutReflector,
  targetPeak,
  cavityFolds,
  helixGeometry,
  hornGeometry,
  chokeRingsFit,
  dipolesInCavity,
  impossibleRequirements,
  contradictions,
  partsInReach,
  buildErrorsInReach,
  tolerancesInReach,
];

export const RESULT_RULES: ResultRule[] = [
  writtenRequirements,
  feedBodyOverturns,
  polarizationInCoverage,
  defaultLimits,
  rimFarFromTenDb,
  fluxOverLimit,
  smallForMethod,
  powerImbalance,
  impossibleFeed,
  bandUnresolved,
  autoFellBack,
  blockageNotModelled,
  partsNotModelled,
  noSupport,
  idleTolerances,
  shortCorrelation,
];
