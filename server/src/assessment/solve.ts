/** From a spec to an antenna and its far fields. */
import { assemble } from '../antennas/assemble';
import { checkParts } from '../antennas/clearances';
import { frequenciesFor } from '../antennas/frequencies';
import { buildIlluminator } from '../antennas/illuminators';
import { type Sweep, sweepAlone, sweepAntenna } from '../antennas/sweep';
import { radiusOf } from '../geometry/profile';
import type { Antenna, Illuminator } from '../antennas/types';
import { wavelength } from '../model/units';
import type { Engine } from '../solvers/engine';
import type { Solution } from '../fields/types';
import { SpecError } from '../model/finding';
import type { Method, Spec } from '../model/spec';
import { bandOf } from '../mission/band';
import { designAntenna, type Designed, type DesignRequest } from '../design';
import { checkDiameter } from '../antennas/reflectors/size';
import { chooseMethod, METHOD_NAMES } from '../solvers/method';
import { reviewSpec } from './review';
import { checkLargeEnough } from './rules/electrical-size';

export interface Plan {
  /** Its `spec` is the one to judge by: it holds what the search made of the free dimensions. */
  design: Designed;
  antenna: Antenna;
  method: Method;
  /** Those that a sweep starts from. */
  frequencies: number[];
}

export function refuseErrors(spec: Spec): void {
  const error = reviewSpec(spec).find(({ severity }) => severity === 'error');
  if (error) throw new SpecError(error.code, error.at, error.message);
}

export function illuminatorOf(spec: Spec, engine: Engine): Promise<Illuminator> {
  engine.progress('Solving the illuminator', 0);
  return buildIlluminator(spec.illuminator, bandOf(spec), engine);
}

/** With no reflector, the optical methods have nothing to work on. */
function methodFor({ spec, profile }: Designed, otherMethod?: Method): Method {
  if (!profile) return 'full_wave';
  const radius = radiusOf(profile);
  const method = otherMethod ?? chooseMethod(spec, radius);
  checkLargeEnough(spec, radius);
  checkDiameter({ ...spec, method }, 2 * radius, 'reflector');
  return method;
}

export function planFor(design: Designed, otherMethod?: Method): Plan {
  const { spec, illuminator, profile, measured } = design;
  const method = methodFor(design, otherMethod);
  const antenna = assemble(spec, illuminator, profile, { ...spec.asBuilt, warp: measured?.surface.warp });
  checkParts(spec, antenna, wavelength(bandOf(spec).high));
  return { design, antenna, method, frequencies: frequenciesFor(spec, antenna) };
}

/** The antenna is designed under the spec's own method; `otherMethod` only changes how it is then analysed. */
export async function plan(
  spec: Spec,
  illuminator: Illuminator,
  engine: Engine,
  otherMethod?: Method,
  onLeader?: DesignRequest['onLeader'],
): Promise<Plan> {
  return planFor(await designAntenna({ spec, illuminator, engine, vet: refuseErrors, onLeader }), otherMethod);
}

/** The whole antenna, and its illuminator alone, across the band. Metal with no reflector is one antenna, and is both. */
export async function solvePlan(
  { antenna, method, frequencies }: Plan,
  engine: Engine,
): Promise<Sweep & { alone: Solution[] }> {
  const onProgress = (fraction: number): void => engine.progress(`Solving by ${METHOD_NAMES[method]}`, fraction);
  onProgress(0);
  const whole = sweepAntenna(antenna, method, frequencies, engine, { onProgress });
  const isItself = !antenna.reflector && antenna.illuminator.body;
  const [sweep, alone] = await Promise.all([
    whole,
    isItself ? undefined : sweepAlone(antenna.illuminator, frequencies),
  ]);
  return { ...sweep, alone: alone ?? sweep.solutions };
}
