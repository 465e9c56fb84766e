import { isWithinError } from '../../model/bounds';
import { requirementPath, type Finding } from '../../model/finding';
import type { Verdict } from '../../model/report';
import { significant, withUnit } from '../../model/wording';
import { fault, warning, type ResultRule } from './types';

function findingOf({ status, message }: Verdict, at: string): Finding[] {
  if (status === 'failed') return [fault('requirement-failed', at, message)];
  return status === 'unchecked' ? [warning('requirement-unchecked', at, message)] : [];
}

function thinMargin(verdict: Verdict, at: string): Finding[] {
  if (!isWithinError(verdict)) return [];
  const { status, margin, marginUnit, uncertainty = 0 } = verdict;
  const shown = (value: number): string => withUnit(significant(Math.abs(value), 2), marginUnit);
  const message =
    `This is ${status === 'met' ? 'met' : 'missed'} by ${shown(margin ?? 0)}, which is within the solver's estimated error ` +
    `of ${shown(uncertainty)}. The verdict could go either way: design for more margin.`;
  return [warning('margin-within-error', at, message)];
}

export const findingsOn = (verdict: Verdict, index: number): Finding[] =>
  [findingOf, thinMargin].flatMap((check) => check(verdict, requirementPath(index)));

export const writtenRequirements: ResultRule = ({ verdicts }) => verdicts.flatMap(findingsOn);
