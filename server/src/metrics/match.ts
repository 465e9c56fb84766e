import { reflection, standingWaveRatio, transformerOf, type Transformer } from '../antennas/illuminators/match';
import type { Solution } from '../fields/types';
import type { Complex } from '../numeric/complex';
import { valueBetween } from '../fields/between-frequencies';
import { NOT_SOLVED_ALONE } from './illumination';
import { Unknown, type Build } from './types';

export type Match = (frequency: number) => {
  impedance: Complex;
  reflection: Complex;
  vswr: number;
  transformer?: Transformer;
};

function impedanceOver(solutions: Solution[]): ((frequency: number) => Complex) | undefined {
  const impedances = solutions.flatMap(({ impedance }) => impedance ?? []);
  if (impedances.length < solutions.length) return undefined;
  const solved = solutions.map(({ field }) => field.frequency);
  return (frequency) => valueBetween(solved, impedances, frequency);
}

/** Of the whole antenna where the method has the port in its model, else of the illuminator alone. */
export function matchOf({ spec, antenna, solutions, alone }: Build): Match | Unknown {
  const { terminals } = antenna.illuminator;
  if (!terminals)
    return new Unknown('only a "helix", a "quadrifilar", a "horn" and "choke_rings" have a port in the model.');
  const bench = alone ?? (antenna.reflector ? undefined : solutions);
  const onTheBench = bench && impedanceOver(bench);
  if (!onTheBench) return NOT_SOLVED_ALONE;
  const impedanceAt = impedanceOver(solutions) ?? onTheBench;
  const matchedTo = onTheBench(spec.frequency);
  const transformer = transformerOf(terminals, spec.frequency, matchedTo);
  return (frequency) => {
    const impedance = impedanceAt(frequency);
    const reflected = reflection(impedance, terminals, frequency, spec.frequency, matchedTo);
    return { impedance, reflection: reflected, vswr: standingWaveRatio(reflected), transformer };
  };
}

/** The share of the transmitter's power that the port accepts. An illuminator without one counts as matched. */
export function acceptedShare(build: Build): ((frequency: number) => number) | Unknown {
  if (!build.antenna.illuminator.terminals) return () => 1;
  const match = matchOf(build);
  if (match instanceof Unknown) return match;
  return (frequency) => {
    const ratio = match(frequency).vswr;
    return (4 * ratio) / (1 + ratio) ** 2;
  };
}
