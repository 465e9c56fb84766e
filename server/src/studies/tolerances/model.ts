/** From a solved antenna and its tolerances to the fast model of its builds. */
import { structureOf } from '../../antennas/assemble';
import { reachOf } from '../../geometry/structure';
import { METRICS } from '../../metrics';
import { Unknown } from '../../metrics/types';
import type { Tolerances } from '../../model/tolerances';
import type { Engine } from '../../solvers/engine';
import { drawingOf } from './draws';
import type { Model } from './fast-model';
import { responsesOf } from './responses';
import { wholeRows } from './synthesis';
import { type Angles, type Nominal, shortestWavelengthOf, Trials } from './trials';

/** The most that a field turns between two of the grid's angles, in radians; and the fewest of them to a right angle. */
const PHASE_PER_ANGLE = 1;
const FEWEST_TO_HORIZON = 45;

export async function anglesOf(nominal: Nominal): Promise<Angles> {
  const { spec, antenna, method } = nominal;
  const shortest = shortestWavelengthOf(nominal);
  const reach = reachOf(await structureOf(antenna, method, spec.frequency));
  const toHorizon = Math.max(FEWEST_TO_HORIZON, Math.ceil((Math.PI ** 2 * reach) / shortest / PHASE_PER_ANGLE));
  const named = spec.requirements.flatMap((requirement) => {
    const quantity = METRICS[requirement.metric].define(spec, requirement);
    return quantity instanceof Unknown ? [] : quantity.angles;
  });
  const step = Math.PI / 2 / toHorizon;
  return { step, angles: wholeRows(Math.ceil(Math.max(Math.PI / 2, ...named) / step) + 2) };
}

export async function modelOf(
  nominal: Nominal,
  tolerances: Tolerances,
  engine: Engine,
  onProgress: (fraction: number) => void,
): Promise<Model> {
  const drawing = drawingOf(tolerances, nominal.antenna, shortestWavelengthOf(nominal));
  const angles = await anglesOf(nominal);
  return {
    nominal,
    drawing,
    angles,
    responses: await responsesOf(new Trials(nominal, angles, engine, onProgress), drawing),
  };
}
