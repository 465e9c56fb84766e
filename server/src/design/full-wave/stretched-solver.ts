import { solveJobs } from '../../antennas/analysis';
import { structureOf, withoutRods } from '../../antennas/assemble';
import { frequenciesFor } from '../../antennas/frequencies';
import { shortestWavelength } from '../../antennas/reflectors/size';
import type { Solution } from '../../fields/types';
import type { Structure } from '../../geometry/structure';
import type { Method } from '../../model/spec';
import type { Engine, Job } from '../../solvers/engine';
import { evenlyAcross, methodFor } from './sampling';
import type { Drawn } from './space';

/** Solves designs on the mesh of a first one, so that their fields are smooth in their dimensions. */
export class StretchedSolver {
  private readonly method: Method;
  /** Half of the verdict's, which still follows all but the faint ripple from the rim. */
  private readonly frequencies: number[];
  private readonly templates: Promise<Structure[]>;

  constructor(
    private readonly engine: Engine,
    private readonly segmentsPerWavelength: number,
    first: Drawn,
    private readonly withRods: boolean,
  ) {
    const band = frequenciesFor(first.spec, first.antennas[0]);
    this.method = methodFor(first.spec, first.antennas[0]);
    this.frequencies = evenlyAcross(band, Math.max(3, Math.ceil(band.length / 2)));
    this.templates = this.structuresOf(first);
  }

  structuresOf({ antennas, spec }: Drawn, frequency = spec.frequency): Promise<Structure[]> {
    return Promise.all(
      antennas.map((antenna) => structureOf(this.withRods ? antenna : withoutRods(antenna), this.method, frequency)),
    );
  }

  /** By antenna, then by frequency. Each of `nudged` gives a change. */
  async solve(drawn: Drawn, nudged?: Drawn[]): Promise<Solution[][]> {
    const { method, segmentsPerWavelength } = this;
    const templates = await this.templates;
    const jobsAt = async (frequency: number): Promise<Job[]> => {
      const variations = nudged && (await Promise.all(nudged.map((one) => this.structuresOf(one, frequency))));
      return (await this.structuresOf(drawn, frequency)).map((structure, which) => ({
        method,
        frequency,
        structure,
        shortestWavelength: shortestWavelength(drawn.spec),
        segmentsPerWavelength,
        meshedAs: templates[which],
        ...(variations && { variations: variations.map((structures) => structures[which]) }),
      }));
    };
    const solutions = await solveJobs(this.engine, (await Promise.all(this.frequencies.map(jobsAt))).flat());
    return templates.map((_, which) => solutions.filter((_, index) => index % templates.length === which));
  }
}
