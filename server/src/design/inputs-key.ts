import { METRICS } from '../metrics';
import { Unknown } from '../metrics/types';
import { bandwidthOf } from '../mission/band';
import type { Requirement, Spec } from '../model/spec';

/** Whether any of the requirements would go unchecked without the link. */
const readLink = (spec: Spec, requirements: Requirement[]): boolean =>
  requirements.some((each) => METRICS[each.metric].define({ ...spec, link: undefined }, each) instanceof Unknown);

/**
 * All that a search depends on: the whole spec, but for what is known not to matter, so that a new field can only
 * cause a needless search, and never a stale design. `digest` stands for the content of the illuminator's file.
 */
export function inputsKey(search: string, spec: Spec, requirements: Requirement[], digest?: string): string {
  const inputs: Partial<Spec> = {
    ...spec,
    name: undefined,
    bandwidth: bandwidthOf(spec),
    comparisons: undefined,
    asBuilt: undefined,
    link: readLink(spec, requirements) ? spec.link : undefined,
    requirements: requirements.map((requirement) => ({ ...requirement, text: '' })),
  };
  return JSON.stringify([search, inputs, digest]);
}
