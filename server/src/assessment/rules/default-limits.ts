import { asRequirement, limitsInForce } from '../../metrics/built-in-limits';
import { judge } from '../../metrics/judge';
import { warning, type ResultRule } from './types';

export const defaultLimits: ResultRule = ({ spec, antenna, solutions }) =>
  limitsInForce(spec).flatMap((rule) => {
    const [verdict] = judge(spec, antenna, solutions, [asRequirement(rule)]);
    if (verdict.status !== 'failed') return [];
    const message = `${verdict.message} ${rule.why} A requirement on "${rule.metric}" replaces this built-in limit.`;
    return [warning(rule.code, rule.at, message)];
  });
