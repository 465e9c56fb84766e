import type { Finding } from '../model/finding';
import type { Spec } from '../model/spec';
import { SPEC_RULES } from './rules';

/** All that can be said of a spec without solving it. An error among the findings means that it cannot be solved. */
export const reviewSpec = (spec: Spec): Finding[] => SPEC_RULES.flatMap((rule) => rule(spec));
