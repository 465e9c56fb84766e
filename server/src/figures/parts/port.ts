/** What a match is of, and what it is measured against, for every place that shows one. */
import type { IlluminatorReport, MatchSample } from '../../model/report';
import { significant } from '../../model/wording';
import { fixed, withUnit } from '../wording';

export function portText({ lineOhm, arms }: IlluminatorReport): string {
  if (lineOhm === undefined) return "the guide's mouth";
  return arms ? `the foot of each arm, with all ${arms} driven` : 'the foot of the helix';
}

export const lineText = ({ lineOhm }: IlluminatorReport): string =>
  lineOhm === undefined ? "the guide's TE11 wave impedance" : `a line of ${significant(lineOhm, 6)} ohm`;

export const impedanceText = ({ resistanceOhm, reactanceOhm }: MatchSample): string =>
  withUnit(`${fixed(resistanceOhm, 1)} ${reactanceOhm < 0 ? '−' : '+'} j${fixed(Math.abs(reactanceOhm), 1)}`, 'Ω');
