// Illuminators made of metal, whose pattern is solved by full wave from their dimensions.
import type { DipolesSpec, HelixSpec } from '../../model/spec';
import { wavelength } from '../../model/units';
import { SEGMENTS_PER_WAVELENGTH, solveJobs } from '../analysis';
import { referTo, turnAround } from '../../fields/far-field';
import type { Engine, Job } from '../../solvers/engine';
import type { Illuminator } from '../types';
import type { Solution } from '../../fields/types';
import { cavityDiameter, cavityOutline } from './cavity';
import { describeBeam } from './from-pattern';
import { drawHelix } from './helix';

export interface Band {
  centre: number;
  highest: number;
}

/** In its own frame, phase referred to the base plate. The engine keeps it for as long as the dimensions stay. */
function solveAlone(spec: DipolesSpec | HelixSpec, frequency: number, band: Band, engine: Engine): Promise<Solution> {
  const job: Job = {
    method: 'full_wave',
    frequency,
    source: { ...spec, phaseCenter: 0 },
    shortestWavelength: wavelength(band.highest),
    segmentsPerWavelength: SEGMENTS_PER_WAVELENGTH.standard,
  };
  return engine.remember(JSON.stringify(job), async () => {
    const [solution] = await solveJobs(engine, [job]);
    return { ...solution, field: turnAround(solution.field) };
  });
}

export async function bodyIlluminator(spec: DipolesSpec | HelixSpec, band: Band, engine: Engine): Promise<Illuminator> {
  const beam = describeBeam((await solveAlone(spec, band.centre, band, engine)).field);
  const phaseCenter = spec.phaseCenter ?? (spec.cavity ? beam.phaseCenter : 0);
  const solve = async (frequency: number): Promise<Solution> => {
    const solution = await solveAlone(spec, frequency, band, engine);
    return { ...solution, field: referTo(solution.field, phaseCenter) };
  };
  return {
    kind: spec.kind,
    hand: beam.hand,
    diameter: spec.cavity && cavityDiameter(spec.cavity),
    tenDbAngle: beam.tenDbAngle,
    phaseCenter,
    body: { ...spec, phaseCenter },
    outline: spec.cavity ? cavityOutline(spec.cavity, phaseCenter) : [],
    wire: spec.kind === 'helix' ? drawHelix(spec, phaseCenter) : [[0, 0, phaseCenter - spec.height]],
    findings: [],
    solve,
    pointSource: async (frequency) => ({ kind: 'pattern', field: (await solve(frequency)).field }),
  };
}
