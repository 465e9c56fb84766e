/** Gain in one direction is taken from the others: ½ ∫ G sin θ dθ cannot pass 1. */
import { boundsOf, isFloor } from '../../model/bounds';
import { greatest } from 'd3-array';
import { requirementPath, type Finding } from '../../model/finding';
import { METRIC_UNITS } from '../../model/metrics';
import type { Spec } from '../../model/spec';
import { fromDecibels, toDecibels } from '../../model/units';
import { integrate, panelRule } from '../../numeric/quadrature';
import { highestFrequency } from '../../mission/band';
import { gainLimits, holdsAt, surveyAngles, type GainLimit } from '../../metrics/envelope';
import { listed, quoted, significant, trimmed, withUnit } from '../../model/wording';
import { warning, type SpecRule } from './types';

/** Room for the error of the quadrature, so that `gain(0 deg .. 180 deg) >= 0 dBi` is just possible. */
const ALL_THE_POWER = 1.0001;

function powerNeeded(spec: Spec, floors: GainLimit[]): number {
  const frequency = highestFrequency(spec);
  const gainAt = (theta: number): number =>
    floors.reduce(
      (most, floor) => (holdsAt(floor, theta) ? Math.max(most, fromDecibels(floor.limitDbi(theta, frequency))) : most),
      0,
    );
  return integrate((theta) => gainAt(theta) * Math.sin(theta), panelRule(surveyAngles(floors), 3)) / 2;
}

function tooMuchPower({ requirement }: GainLimit, power: number, subject: string, cure: string): Finding {
  const need = power < 100 ? `${significant(100 * power, 4)} % of` : `${trimmed(toDecibels(power), 0)} dB more than`;
  const message = `${subject} would take ${need} the power that is radiated. ${cure}`;
  return warning('requirement-impossible', requirementPath(requirement), message);
}

function bestPossible(spec: Spec, floor: GainLimit, power: number): string {
  const { metric, condition } = spec.requirements[floor.requirement];
  const [{ limit }] = boundsOf(condition);
  if (limit === undefined) return `Lower the mask by more than ${trimmed(toDecibels(power), 2)} dB, or narrow it.`;
  const best = withUnit(trimmed(limit - toDecibels(power), 2), METRIC_UNITS[metric]);
  return `The theoretical maximum here is ${best}, and a real antenna stays some decibels below it.`;
}

export const impossibleRequirements: SpecRule = (spec) => {
  const floors = gainLimits(spec).filter(({ comparison }) => isFloor(comparison));
  const needs = floors.map((floor) => ({ floor, power: powerNeeded(spec, [floor]) }));
  const impossible = needs.filter(({ power }) => power > ALL_THE_POWER);
  if (impossible.length > 0 || floors.length < 2) {
    return impossible.map(({ floor, power }) =>
      tooMuchPower(floor, power, 'This requirement is impossible: it', bestPossible(spec, floor, power)),
    );
  }
  const together = powerNeeded(spec, floors);
  const greediest = greatest(needs, ({ power }) => power);
  if (!greediest || together <= ALL_THE_POWER) return [];
  const others = needs.filter((need) => need !== greediest && need.power > 0);
  const names = listed(others.map(({ floor }) => quoted(spec.requirements[floor.requirement].text)));
  const subject = `This requirement is impossible together with ${names}: they`;
  return [tooMuchPower(greediest.floor, together, subject, 'Lower or narrow one of them.')];
};
