/** Where a search begins: the spec's own first guesses, and other places within the free ranges. */
import { specAt } from '../../language/free';
import { unlessRefused } from '../../model/finding';
import type { FreeDimension } from '../../model/free';
import { power } from '../../model/power';
import type { Effort } from '../types';
import { DesignSpace, type Drawn } from './space';
import type { SearchInputs, Shaping } from './types';

export interface Start {
  space: DesignSpace;
  drawn: Drawn;
}

/** How many places are looked at for each start that is wanted, since many may not be antennas. */
const PLACES_PER_START = 12;
/** The share of each range, in its middle, that starts are drawn from. A written range has its extremes at its ends. */
const INNER_SHARE = 0.8;

/** Roberts' additive sequence, whose points fill a box evenly however many are taken: steps of φ⁻ⁿ, φᵈ⁺¹ = φ + 1. */
function placeIn(dimensions: FreeDimension[], index: number): number[] {
  let ratio = 2;
  for (let round = 0; round < 40; round++) ratio = power(1 + ratio, 1 / (dimensions.length + 1));
  return dimensions.map(({ low, high }, axis) => {
    const share = (0.5 + index * power(ratio, -1 - axis)) % 1;
    return low + (high - low) * (0.5 + INNER_SHARE * (share - 0.5));
  });
}

/** Those of the shapes that can be built. Throws `SpecError` if there are none. */
async function startsAt(shaping: Shaping, inputs: SearchInputs, free: number[], effort: Effort): Promise<Start[]> {
  const spec = specAt(inputs.spec, free);
  inputs.vet(spec);
  const spaces = (await shaping.shapes(spec, inputs.engine, effort)).map(
    (shape) => new DesignSpace(inputs, free, shape),
  );
  const start = async (space: DesignSpace): Promise<Start> => ({ space, drawn: await space.draw(space.origin) });
  const starts = await Promise.all(spaces.map((space) => unlessRefused(() => start(space))));
  const built = starts.filter((one) => one !== undefined);
  return built.length > 0 ? built : [await start(spaces[0])];
}

/** With nowhere to begin, it throws what is wrong with the spec's own first guesses. */
export async function startsFor(shaping: Shaping, inputs: SearchInputs, places: number): Promise<Start[]> {
  const dimensions = inputs.spec.free?.dimensions ?? [];
  const written = (): Promise<Start[]> =>
    startsAt(
      shaping,
      inputs,
      dimensions.map(({ start }) => start),
      'full',
    );
  if (dimensions.length === 0) return written();
  const starts = (await unlessRefused(written)) ?? [];
  for (let index = 1, found = 0; found < places && index <= PLACES_PER_START * places; index++) {
    const others = await unlessRefused(() => startsAt(shaping, inputs, placeIn(dimensions, index), 'sketch'));
    if (others) found++;
    starts.push(...(others ?? []));
  }
  return starts.length > 0 ? starts : written();
}
