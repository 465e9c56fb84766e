import { listed, withUnit } from '../../model/wording';
import { describeLimits } from '../report/parts';
import type { Idea } from './types';

/** The study of the builds has already found which tolerances matter, and how far. */
export const tighterTolerances: Idea = ({ report }) => {
  const limits = describeLimits(report.yield?.tightened ?? {});
  if (limits.length === 0) return [];
  const changes = limits.map(({ name, value, unit }) => `${name} to ${withUnit(String(value), unit)}`);
  const edits = limits.map(({ name, value, unit }) => ({ set: `tolerances.${name}`, value: `${value} ${unit}` }));
  return [{ title: `Tighten ${listed(changes)}`, edits }];
};
