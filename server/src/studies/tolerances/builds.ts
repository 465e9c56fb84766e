/** Many builds through the fast model. */
import type { GriddedPattern } from '../../fields/gridded-pattern';
import type { Verdict } from '../../model/report';
import type { ToleranceName } from '../../model/tolerances';
import type { Draw } from './draws';
import { marginsOf, type Model, withBuilds } from './fast-model';

export interface TriedBuild {
  draw: Draw;
  /** Of each requirement. */
  margins: number[];
  verdicts: Verdict[];
}

/** As power ratios at each of the model's angles. */
export interface Envelope {
  least: Float32Array;
  most: Float32Array;
}

function widen({ least, most }: Envelope, { gains, grid: { angles } }: GriddedPattern): void {
  for (let cut = 0; cut < gains.length; cut += 2 * angles) {
    for (let angle = 0; angle < angles; angle++) {
      const gain = gains[cut + angle];
      if (gain < least[angle]) least[angle] = gain;
      if (gain > most[angle]) most[angle] = gain;
    }
  }
}

export function tryBuilds(
  model: Model,
  drawn: Verdict[],
  draws: Draw[],
  onProgress: (fraction: number) => void,
): { builds: TriedBuild[]; envelope: Envelope } {
  const { angles } = model.angles;
  const envelope = { least: new Float32Array(angles).fill(Infinity), most: new Float32Array(angles) };
  const builds = withBuilds(model, (tryBuild) => {
    const before = tryBuild({}).verdicts;
    return draws.map((draw, index) => {
      onProgress(index / draws.length);
      const { pattern, verdicts } = tryBuild(draw);
      widen(envelope, pattern);
      return { draw, verdicts, margins: marginsOf(drawn, before, verdicts) };
    });
  });
  return { builds, envelope };
}

/** The same builds with the errors of one tolerance alone. */
export function tryAlone(
  model: Model,
  name: ToleranceName,
  drawn: Verdict[],
  draws: Draw[],
  onProgress: (fraction: number) => void,
): TriedBuild[] {
  const responses = model.responses.filter(({ tolerance }) => tolerance === name);
  const some = draws.map((draw): Draw => ({ [name]: draw[name] }));
  return tryBuilds({ ...model, responses }, drawn, some, onProgress).builds;
}

/** With `allowances` taken from the margins. One that is exactly nothing counts as it does for the drawn antenna. */
export const passes = (margins: number[], drawn: Verdict[], allowances: number[] = []): boolean =>
  margins.every((margin, index) => isMet(margin - (allowances[index] ?? 0), drawn[index]));

export const isMet = (margin: number, drawn: Verdict): boolean =>
  margin > 0 || (margin === 0 && drawn.status === 'met');
