/** From a spec to an antenna and its far fields. */
import { analyse } from '../antennas/analysis';
import { assemble, cornersOf } from '../antennas/assemble';
import { checkParts } from '../antennas/clearances';
import { buildIlluminator } from '../antennas/illuminators';
import { radiusOf } from '../geometry/profile';
import type { Antenna, Illuminator } from '../antennas/types';
import { wavelength } from '../model/units';
import type { Engine } from '../solvers/engine';
import type { Solution } from '../fields/types';
import { SpecError } from '../model/finding';
import { hasReflector, type Method, type Spec, type SpecWithReflector } from '../model/spec';
import { bandFrequencies, bandOf, frequenciesThrough } from '../mission/band';
import { designReflector, type Design } from '../design';
import { checkDiameter } from '../antennas/reflectors/size';
import { solveAlone } from '../metrics/judge';
import { chooseMethod, METHOD_NAMES } from '../solvers/method';
import { reviewSpec } from './review';
import { checkLargeEnough } from './rules/electrical-size';

export interface Plan {
  design: Omit<Design, 'profile'>;
  antenna: Antenna;
  method: Method;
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

/** The reflector is designed under the spec's own method; `otherMethod` only changes how it is then analysed. */
export async function planWithReflector(
  spec: SpecWithReflector,
  illuminator: Illuminator,
  engine: Engine,
  otherMethod?: Method,
): Promise<Plan & { design: Design }> {
  const design = await designReflector(spec, illuminator, engine);
  const { distance } = spec.reflector;
  const radius = radiusOf(design.profile);
  const method = otherMethod ?? chooseMethod(spec, radius);
  checkLargeEnough(spec, radius);
  checkDiameter({ ...spec, method }, 2 * radius, 'reflector');
  const antenna = assemble(spec, illuminator, design.profile, spec.asBuilt);
  checkParts(spec, antenna, wavelength(bandOf(spec).high));
  return { design, antenna, method, frequencies: bandFrequencies(spec, radius, distance) };
}

/** The optical methods have nothing to work on. Its ripple is that of a reflector which reaches as far as its metal. */
function planWithoutReflector(spec: Spec, illuminator: Illuminator): Plan {
  const antenna = assemble(spec, illuminator, undefined, spec.asBuilt);
  checkParts(spec, antenna, wavelength(bandOf(spec).high));
  const { cover } = illuminator;
  const frequencies =
    cover && !spec.metal
      ? frequenciesThrough(spec, cover.frequencies)
      : bandFrequencies(spec, Math.max(...cornersOf(antenna).map(([rho, z]) => Math.hypot(rho, z))), 0);
  return { design: { findings: [] }, antenna, method: 'full_wave', frequencies };
}

export async function plan(spec: Spec, illuminator: Illuminator, engine: Engine, otherMethod?: Method): Promise<Plan> {
  return hasReflector(spec)
    ? await planWithReflector(spec, illuminator, engine, otherMethod)
    : planWithoutReflector(spec, illuminator);
}

/** The whole antenna, and its illuminator alone, across the band. Metal with no reflector is one antenna, and is both. */
export async function solvePlan(
  { antenna, method, frequencies }: Plan,
  engine: Engine,
): Promise<{ solutions: Solution[]; alone: Solution[] }> {
  const onProgress = (fraction: number): void => engine.progress(`Solving by ${METHOD_NAMES[method]}`, fraction);
  onProgress(0);
  const whole = analyse(antenna, method, frequencies, engine, { onProgress });
  const isItself = !antenna.reflector && antenna.illuminator.body;
  const [solutions, alone] = await Promise.all([
    whole,
    isItself ? whole : solveAlone(antenna.illuminator, frequencies),
  ]);
  return { solutions, alone };
}
