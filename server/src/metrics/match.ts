import { vswr as standingWaveRatio } from '../antennas/illuminators/match';
import type { Solution } from '../fields/types';
import type { Complex } from '../numeric/complex';
import { valueBetween } from '../fields/between-frequencies';
import { NOT_SOLVED_ALONE } from './illumination';
import { Unknown, type Build } from './types';

export type Match = (frequency: number) => { impedance: Complex; vswr: number };

function impedanceOver(solutions: Solution[]): ((frequency: number) => Complex) | undefined {
  const impedances = solutions.flatMap(({ impedance }) => impedance ?? []);
  if (impedances.length < solutions.length) return undefined;
  const solved = solutions.map(({ field }) => field.frequency);
  return (frequency) => valueBetween(solved, impedances, frequency);
}

/** Of the whole antenna where the method has the helix in its model, else of the illuminator alone. */
export function matchOf({ spec, antenna, solutions, alone }: Build): Match | Unknown {
  const { terminals } = antenna.illuminator;
  if (!terminals) return new Unknown('only a "helix" illuminator has terminals in the model.');
  const onTheBench = alone && impedanceOver(alone);
  if (!onTheBench) return NOT_SOLVED_ALONE;
  const impedanceAt = impedanceOver(solutions) ?? onTheBench;
  const matchedTo = onTheBench(spec.frequency);
  return (frequency) => {
    const impedance = impedanceAt(frequency);
    return { impedance, vswr: standingWaveRatio(impedance, terminals, frequency, spec.frequency, matchedTo) };
  };
}

/** The share of the transmitter's power that a helix accepts. Other illuminators have no terminals, and count as matched. */
export function acceptedShare(build: Build): ((frequency: number) => number) | Unknown {
  if (!build.antenna.illuminator.terminals) return () => 1;
  const match = matchOf(build);
  if (match instanceof Unknown) return match;
  return (frequency) => {
    const ratio = match(frequency).vswr;
    return (4 * ratio) / (1 + ratio) ** 2;
  };
}
