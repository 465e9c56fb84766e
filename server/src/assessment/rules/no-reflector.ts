/** What a spec says of a reflector that it does not have. */
import type { Spec } from '../../model/spec';
import { METHOD_NAMES } from '../../solvers/method';
import { warning, type SpecRule } from './types';

function reflectorErrors({ asBuilt, tolerances }: Spec): string[] {
  const written = {
    'as_built.ovality': asBuilt?.ovality[0],
    'as_built.scale': asBuilt?.scale,
    'tolerances.ovality': tolerances?.limits.ovality,
    'tolerances.scale': tolerances?.limits.scale,
    'tolerances.surface_rms': tolerances?.limits.surface_rms,
  };
  return Object.entries(written).flatMap(([place, error]) => (error ? place : []));
}

export const idleWithoutReflector: SpecRule = (spec) => {
  if (spec.reflector) return [];
  const findings = reflectorErrors(spec).map((at) =>
    warning(
      'no-effect',
      at,
      'This is an error of a reflector, and the antenna has none. "dimensions" in "tolerances" varies its own metal.',
    ),
  );
  if (spec.method === 'auto' || spec.method === 'full_wave') return findings;
  const message = `There is no reflector for ${METHOD_NAMES[spec.method]} to work on, so the antenna is solved by full wave.`;
  return [...findings, warning('no-effect', 'solver.method', message)];
};
