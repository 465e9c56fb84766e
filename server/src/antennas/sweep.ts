/** Solving across a band until the result stops changing. */
import { pairs } from 'd3-array';
import { type Doubt, doubtsBetween, shareBetween } from '../fields/band-doubt';
import { fieldsBetween } from '../fields/between-frequencies';
import type { Solution } from '../fields/types';
import { LIMITS } from '../model/limits';
import type { Method } from '../model/spec';
import type { Engine } from '../solvers/engine';
import { analyse, type AnalysisOptions, isGiven } from './analysis';
import type { Antenna, Illuminator } from './types';

/**
 * As a share of the field, rms over all directions. Struts scatter along longer paths than a reflector does, and cost
 * far more to solve. What is left of the doubt goes into the error estimate.
 */
const TOLERANCE = { usual: 1e-3, withRods: 2.5e-3, ofAFile: 1e-2 };
/** A resonance raises doubts far around it, which solving near it lays to rest. So only the worst are solved at once. */
const NEAR_THE_WORST = 0.3;
/** Where a step may be split. A frequency nearer to a solved one would make the polynomial swing. */
const SPLITS = [5 / 16, 1 / 2, 11 / 16];
/** As a share of the frequency. The loss of real metal damps a resonance that is narrower. */
const NARROWEST_STEP = 2e-5;

export interface Sweep {
  /** By rising frequency. */
  solutions: Solution[];
  /** The largest that is left. Absent for one frequency. */
  doubt?: Doubt;
  /** The limit on frequencies ended it. */
  isCutShort?: boolean;
}

interface Resolution {
  tolerance: number;
  /** In Hz. */
  narrowestStep?: number;
  mostFrequencies?: number;
}

function split({ step: [low, high], frequency }: Doubt): number {
  const distance = (candidate: number): number => Math.abs(candidate - frequency);
  return SPLITS.map((share) => low + share * (high - low)).reduce((a, b) => (distance(b) < distance(a) ? b : a));
}

/** Solves the `first` frequencies, and then wherever the field between solved ones is in doubt. */
export async function sweep(
  first: number[],
  solve: (frequencies: number[]) => Promise<Solution[]>,
  { tolerance, narrowestStep = NARROWEST_STEP * first[0], mostFrequencies = LIMITS.frequencies }: Resolution,
): Promise<Sweep> {
  let solutions = await solve(first);
  for (;;) {
    const doubts = doubtsBetween(solutions.map(({ field }) => field)).sort((a, b) => b.share - a.share);
    const open = doubts.filter(({ share, step: [low, high] }) => share > tolerance && high - low > narrowestStep);
    const room = mostFrequencies - solutions.length;
    if (open.length === 0 || room <= 0) return { solutions, doubt: doubts.at(0), isCutShort: open.length > 0 };
    const worst = open.filter(({ share }) => share >= NEAR_THE_WORST * open[0].share).slice(0, room);
    const more = await solve(worst.map(split));
    solutions = [...solutions, ...more].sort((a, b) => a.field.frequency - b.field.frequency);
  }
}

/** What `edge_taper`, `spillover`, `vswr` and a helix's `link_margin` are read from. */
export const solveAlone = (illuminator: Illuminator, frequencies: number[]): Promise<Solution[]> =>
  Promise.all(frequencies.map((frequency) => illuminator.solve(frequency)));

/** A file's pattern may do anything at its own frequencies, so those are added at which the grid would miss it. */
async function followingFile(illuminator: Illuminator, grid: number[]): Promise<{ first: number[]; spacing?: number }> {
  const own = (illuminator.sampledAt ?? []).filter(
    (frequency) => frequency > grid[0] && frequency < grid[grid.length - 1],
  );
  if (own.length === 0) return { first: grid };
  const expected = fieldsBetween((await solveAlone(illuminator, grid)).map(({ field }) => field));
  const missed = (await solveAlone(illuminator, own))
    .filter(({ field }) => shareBetween(field, expected(field.frequency)) > TOLERANCE.ofAFile)
    .map(({ field }) => field.frequency);
  return {
    first: [...grid, ...missed.slice(0, LIMITS.frequencies - grid.length)].sort((a, b) => a - b),
    spacing: missed.length > 1 ? Math.min(...pairs(own, (low, high) => high - low)) : undefined,
  };
}

/** The illuminator by itself, at the frequencies of `grid` and as many more as it needs. */
export async function sweepAlone(illuminator: Illuminator, grid: number[]): Promise<Solution[]> {
  const { first } = await followingFile(illuminator, grid);
  if (!illuminator.body) return solveAlone(illuminator, first);
  return (await sweep(first, (more) => solveAlone(illuminator, more), { tolerance: TOLERANCE.usual })).solutions;
}

/** The whole antenna, at the frequencies of `grid` and as many more as it needs. */
export async function sweepAntenna(
  antenna: Antenna,
  method: Method,
  grid: number[],
  engine: Engine,
  options: AnalysisOptions = {},
): Promise<Sweep> {
  const solve = (frequencies: number[]): Promise<Solution[]> =>
    analyse(antenna, method, frequencies, engine, { ...options, highestFrequency: grid[grid.length - 1] });
  if (isGiven(antenna)) return { solutions: await solve(grid) };
  // Between a file's frequencies its pattern is a guess, so finer steps than its own would only follow its noise.
  const { first, spacing } = await followingFile(antenna.illuminator, grid);
  const tolerance = antenna.parts.rods.length > 0 ? TOLERANCE.withRods : TOLERANCE.usual;
  return sweep(first, solve, { tolerance, narrowestStep: spacing && 1.5 * spacing });
}
