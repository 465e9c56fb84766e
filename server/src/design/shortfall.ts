/** Telling the user what stood in a search's way. */
import { SpecError, type Finding } from '../model/finding';
import type { Requirement, Spec } from '../model/spec';
import { listed } from '../model/wording';
import type { Constraint, Margins } from './constraints';

/** A margin this far below zero is no accident of one start or of a model. */
export const OUT_OF_REACH = -1;

const WIDEN = 'Relax the limit, widen a range, or leave more dimensions free.';

/** As places in the list of requirements that the search was given, so that it can be kept without their text. */
export interface Shortfall {
  missed: number[];
  /** Met, but with nothing to give. */
  binding: number[];
  /** The least margin of all. */
  worst: number;
}

export function shortfallOf(requirements: Requirement[], all: Margins): Shortfall {
  const margins = [...all].filter(([{ withStandIn }]) => !withStandIn);
  const where = (holds: (margin: number, constraint: Constraint) => boolean): number[] =>
    margins.flatMap(([constraint, margin]) => {
      const index = constraint.requirement ? requirements.indexOf(constraint.requirement) : -1;
      return index >= 0 && holds(margin, constraint) ? [index] : [];
    });
  return {
    worst: Math.min(...margins.map(([{ requirement }, margin]) => (requirement ? margin : Infinity))),
    missed: where((margin) => margin < 0),
    binding: where((margin, { reserve }) => margin >= 0 && margin < 1.5 * reserve),
  };
}

export const quoted = (spec: Spec, requirements: Requirement[], places: number[]): string[] =>
  places.map((place) => {
    const requirement = requirements[place];
    return `${spec.requirements.includes(requirement) ? '' : 'the built-in limit '}"${requirement.text}"`;
  });

/** `kept` names what else the search held on to. */
export function shortfallFindings(
  spec: Spec,
  requirements: Requirement[],
  { missed, binding }: Shortfall,
  kept: string[],
  cure: string,
): Finding[] {
  if (missed.length === 0) return [];
  const rivals = [...quoted(spec, requirements, binding), ...kept];
  const isWritten = missed.some((place) => spec.requirements.includes(requirements[place]));
  const message =
    `The search found no ${spec.design ? 'design' : 'profile'} that meets ${listed(quoted(spec, requirements, missed))}` +
    `${rivals.length > 0 ? ` while keeping ${listed(rivals)}` : ''}; this is the nearest. ${spec.free ? WIDEN : cure}`;
  const at = spec.reflector ? 'reflector' : 'illuminator';
  return [{ code: 'design-falls-short', severity: isWritten ? 'warning' : 'info', at, message }];
}

export const noClearProfile = (): SpecError =>
  new SpecError(
    'reflector-touches-illuminator',
    'reflector.distance',
    'Every profile that was tried touches the illuminator or hides from it. Increase "distance".',
  );
