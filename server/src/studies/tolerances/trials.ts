/** The solves from which the responses to errors are found: of the antenna's symmetric parts, on the coarse mesh. */
import { solveJobs } from '../../antennas/analysis';
import { structureOf, withErrors } from '../../antennas/assemble';
import type { Build } from '../../antennas/build';
import type { Antenna } from '../../antennas/types';
import type { Grid } from '../../fields/gridded-pattern';
import { resampled } from '../../fields/sums';
import type { Change, Solution } from '../../fields/types';
import type { Structure } from '../../geometry/structure';
import type { Ripple } from '../../geometry/warp';
import type { Method, Spec } from '../../model/spec';
import { wavelength } from '../../model/units';
import { type Engine, type Job, SEGMENTS_PER_WAVELENGTH } from '../../solvers/engine';

/** An antenna that has been solved as it stands. */
export interface Nominal {
  spec: Spec;
  antenna: Antenna;
  method: Method;
  solutions: Solution[];
  alone?: Solution[];
}

/** The angles at which builds are judged. */
export type Angles = Pick<Grid, 'angles' | 'step'>;

export const frequenciesOf = ({ solutions }: Nominal): number[] => solutions.map(({ field }) => field.frequency);

export const shortestWavelengthOf = (nominal: Nominal): number => wavelength(Math.max(...frequenciesOf(nominal)));

/** One mesh serves all builds, so that their differences hold no noise of meshing. */
export function coarseJob(nominal: Nominal, frequency: number, structure: Structure, drawn: Structure): Job {
  return {
    method: nominal.method,
    frequency,
    structure,
    shortestWavelength: shortestWavelengthOf(nominal),
    segmentsPerWavelength: SEGMENTS_PER_WAVELENGTH.coarse,
    meshedAs: { ...drawn, pose: structure.pose, warp: structure.warp },
  };
}

export class Trials {
  private readonly symmetric: Antenna;
  private asked = 0;
  private done = 0;

  constructor(
    readonly nominal: Nominal,
    private readonly angles: Angles,
    private readonly engine: Engine,
    private readonly onProgress: (fraction: number) => void,
  ) {
    const { shift = [0, 0, 0], scale, addedHeight } = nominal.antenna.build ?? {};
    this.symmetric = { ...nominal.antenna, build: { shift: [0, 0, shift[2]], scale, addedHeight } };
  }

  /** At each frequency. Each of `nudges`, or else of `ripples`, adds a change. */
  async solve(errors: Build, { nudges, ripples }: { nudges?: Build[]; ripples?: Ripple[] } = {}): Promise<Solution[]> {
    const { nominal, angles } = this;
    const jobs = frequenciesOf(nominal).map(async (frequency): Promise<Job> => {
      const [drawn, structure, ...variations] = await Promise.all(
        [{}, errors, ...(nudges ?? [])].map((some) => this.structureWith(some, frequency)),
      );
      return { ...coarseJob(nominal, frequency, structure, drawn), variations: nudges && variations, ripples };
    });
    this.asked++;
    let reported = 0;
    const solutions = await solveJobs(this.engine, await Promise.all(jobs), (fraction) => {
      this.done += fraction - reported;
      reported = fraction;
      this.onProgress(this.done / this.asked);
    });
    const onAngles = <Of extends Change>(one: Of): Of => ({
      ...one,
      field: resampled(one.field, angles.step, angles.angles),
    });
    return solutions.map((solution) => ({ ...onAngles(solution), changes: solution.changes?.map(onAngles) }));
  }

  private async structureWith(errors: Build, frequency: number): Promise<Structure> {
    const { spec, method } = this.nominal;
    return { ...(await structureOf(withErrors(spec, this.symmetric, errors), method, frequency)), rods: [] };
  }
}
