import type { Remedy, SpecPath } from '../../model/finding';
import type { Geometry, Report, Verdict } from '../../model/report';
import type { ReflectorSpec, Spec } from '../../model/spec';
import { significant } from '../../model/wording';

/** A failed requirement on a number. `limit` is the end that was broken. */
export interface Failure {
  spec: Spec;
  report: Report;
  verdict: Verdict;
  value: number;
  limit: number;
}

/** Tries at one way of curing a failure, the smallest change first. Empty where that way does not apply. */
export type Idea = (failure: Failure) => Remedy[];

export interface ReflectorFailure extends Failure {
  reflector: ReflectorSpec;
  geometry: Geometry;
}

/** An idea that changes the reflector, and so has nothing for an antenna without one. */
export const onReflector =
  (idea: (failure: ReflectorFailure) => Remedy[]): Idea =>
  (failure) => {
    const [{ reflector }, { geometry }] = [failure.spec, failure.report];
    return reflector && geometry ? idea({ ...failure, reflector, geometry }) : [];
  };

export const setting = (title: string, field: SpecPath, value: string): Remedy => ({
  title: `${title} ${value}`,
  edits: [{ set: field, value }],
});

/** Three digits, rounded to the given side and never onto the value itself, so that a strict limit holds too. */
export function just(side: 'above' | 'below', value: number, unit: string): string {
  const step = 10 ** (Math.floor(Math.log10(value)) - 2);
  const steps = side === 'above' ? Math.floor(value / step + 1e-9) + 1 : Math.ceil(value / step - 1e-9) - 1;
  return `${significant(steps * step, 4)} ${unit}`;
}
