// Illuminators made of metal, whose pattern is solved by full wave from their dimensions.
import { referTo, turnAround } from '../../fields/far-field';
import type { Solution } from '../../fields/types';
import { pointsOn } from '../../geometry/curves';
import { raisedBy, type Structure } from '../../geometry/structure';
import type { Band } from '../../mission/band';
import type { Hand, Role } from '../../model/spec';
import { wavelength } from '../../model/units';
import { type Engine, type Job, SEGMENTS_PER_WAVELENGTH } from '../../solvers/engine';
import { solveJobs } from '../analysis';
import type { Illuminator } from '../types';
import { type BeamDescription, describeBeam } from './from-pattern';

/** In its own frame, phase referred to its base. The engine keeps it for as long as the dimensions stay. */
function solveAlone(structure: Structure, frequency: number, band: Band, engine: Engine): Promise<Solution> {
  const job: Job = {
    method: 'full_wave',
    frequency,
    structure,
    shortestWavelength: wavelength(band.high),
    segmentsPerWavelength: SEGMENTS_PER_WAVELENGTH.standard,
  };
  return engine.remember(JSON.stringify(job), async () => {
    const [solution] = await solveJobs(engine, [job]);
    return { ...solution, field: turnAround(solution.field) };
  });
}

/**
 * What all such kinds share. `structure` has its base at z = 0; a phase centre that is not given is computed. One that
 * stands alone needs none, and so is not solved until it is asked.
 */
export async function solvedIlluminator(
  structure: Structure,
  spec: Role & { hand: Hand; phaseCenter?: number },
  band: Band,
  engine: Engine,
): Promise<Omit<Illuminator, 'kind' | 'diameterField' | 'wire'> & { phaseCenter: number }> {
  const beam: BeamDescription = spec.standsAlone
    ? { hand: spec.hand, phaseCenter: 0 }
    : describeBeam((await solveAlone(structure, band.centre, band, engine)).field);
  const phaseCenter = spec.phaseCenter ?? beam.phaseCenter;
  const solve = async (frequency: number): Promise<Solution> => {
    const solution = await solveAlone(structure, frequency, band, engine);
    return { ...solution, field: referTo(solution.field, phaseCenter) };
  };
  const body = raisedBy(structure, phaseCenter);
  const outline = body.sheets.flatMap(({ section }) => pointsOn(section, 1));
  return {
    hand: beam.hand,
    diameter: outline.length > 0 ? 2 * Math.max(...outline.map(([rho]) => rho)) : undefined,
    tenDbAngle: beam.tenDbAngle,
    phaseCenter,
    body,
    outline,
    findings: [],
    solve,
    pointSource: async (frequency) => ({ form: 'sampled', ...(await solve(frequency)).field }),
  };
}
