/** The goal of a search, which `design` and `reflector optimized` share. */
import type { DesignSpec, Goal } from '../../model/spec';
import { Rejection, shape, words, type Surroundings } from './types';

export const GOAL = words<Goal>({
  isoflux_gain: 'The gain that sets the data rate. It needs an `orbit`.',
  peak_gain: 'The highest gain.',
  margin: 'The smallest margin among the requirements, in dB.',
});

/** `own` is the `maximize` of the block that asks. */
export function goalOf(own: Goal | undefined, { goal, hasOrbit }: Surroundings): Goal {
  if (own === 'isoflux_gain' && !hasOrbit) {
    const message = '`isoflux_gain` needs an orbit. Add `orbit { altitude: 700 km; min_elevation: 10 deg }`.';
    throw new Rejection('missing-block', 'maximize', message);
  }
  if (own && goal && own !== goal) {
    const message = `The spec already maximizes \`${goal}\`, and a search has one goal. Keep one of the two.`;
    throw new Rejection('conflicting-fields', 'maximize', message);
  }
  return own ?? goal ?? (hasOrbit ? 'isoflux_gain' : 'margin');
}

export const DESIGN = shape(
  'What the search for free values aims at, under the written requirements.',
  {
    maximize: {
      meaning: 'The goal.',
      type: GOAL,
      example: 'margin',
      otherwise: 'that of `reflector optimized`; else `isoflux_gain` with an `orbit`, and `margin` without',
    },
  },
  ({ maximize }, surroundings): DesignSpec => ({ maximize: goalOf(maximize, surroundings) }),
);
