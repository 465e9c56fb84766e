/** Tightens the tolerances that matter, one round value at a time, until the yield holds. */
import { maxIndex, min } from 'd3-array';
import type { Verdict } from '../../model/report';
import { type Spread, TOLERANCE_UNITS, type ToleranceName, type Tolerances } from '../../model/tolerances';
import { isMet, type TriedBuild } from './builds';
import type { Draw } from './draws';
import { marginsOf, type Model, withBuilds } from './fast-model';
import { intervalOf } from './share';

type Factors = Partial<Record<ToleranceName, number>>;

const ROUND_VALUES = [10, 7, 5, 4, 3, 2, 1.5, 1, 0.7];
/** Of a tolerance as it is written. No workshop holds one that is finer still. */
const TIGHTEST = 0.05;

function nextRoundValue(limit: number, size: number): number {
  const decade = Number(`1e${Math.floor(Math.log10(limit / size))}`) * size;
  return decade * (ROUND_VALUES.find((value) => value * decade < 0.85 * limit) ?? 0.5);
}

const scaled = (draw: Draw, factors: Factors): Draw =>
  Object.fromEntries(
    Object.entries(draw).map(([name, errors]) => [
      name,
      errors.map((error) => error * (factors[name as ToleranceName] ?? 1)),
    ]),
  );

/** The limits that change. Nothing if no tolerance will do, as when the drawn antenna itself has no margin. */
export function tighten(
  model: Model,
  drawn: Verdict[],
  builds: TriedBuild[],
  spreads: Spread[],
  wanted: number,
  onProgress: (fraction: number) => void,
): Tolerances['limits'] | undefined {
  const { limits } = model.drawing;
  const scatters = spreads.map(({ margins }) => margins[margins.length - 1] - margins[0] || 1);
  const rankOf = ({ margins }: TriedBuild): number =>
    min(spreads, ({ requirement }, i) => margins[requirement] / scatters[i]) ?? 0;
  // With the worst first, a set that fails is known to after a few builds.
  const draws = builds.toSorted((a, b) => rankOf(a) - rankOf(b)).map(({ draw }) => draw);

  return withBuilds(model, (tryBuild) => {
    const before = tryBuild({}).verdicts;
    const worstSpread = (factors: Factors): Spread | undefined => {
      const failures = spreads.map(() => 0);
      let passed = draws.length;
      for (const [index, draw] of draws.entries()) {
        onProgress(index / draws.length);
        const margins = marginsOf(drawn, before, tryBuild(scaled(draw, factors)).verdicts);
        const missed = spreads.map(
          ({ requirement, modelError }) => !isMet(margins[requirement] - modelError, drawn[requirement]),
        );
        missed.forEach((isMissed, which) => (failures[which] += Number(isMissed)));
        if (missed.includes(true) && intervalOf(--passed, draws.length)[0] <= wanted)
          return spreads[maxIndex(failures)];
      }
      return undefined;
    };

    const factors: Factors = {};
    for (let worst; (worst = worstSpread(factors));) {
      const costs = worst.costs.filter(({ tolerance, margin }) => margin > 0 && (factors[tolerance] ?? 1) > TIGHTEST);
      if (costs.length === 0) return undefined;
      const { tolerance } = costs[maxIndex(costs, ({ tolerance, margin }) => margin * (factors[tolerance] ?? 1))];
      const limit = limits[tolerance] ?? 0;
      factors[tolerance] = nextRoundValue(limit * (factors[tolerance] ?? 1), TOLERANCE_UNITS[tolerance].size) / limit;
    }
    const changed = Object.entries(factors).map(
      ([name, factor]) => [name, factor * (limits[name as ToleranceName] ?? 0)] as const,
    );
    return changed.length > 0 ? Object.fromEntries(changed) : undefined;
  });
}
