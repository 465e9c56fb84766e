/** Stands for the solves of many builds: the nominal fields, plus the responses weighted by each build's errors. */
import { withErrors } from '../../antennas/assemble';
import { GriddedPattern, type Grid } from '../../fields/gridded-pattern';
import { resampled } from '../../fields/sums';
import type { Solution } from '../../fields/types';
import { judgeSubject, subjectOf } from '../../metrics/judge';
import type { Verdict } from '../../model/report';
import { add, scale } from '../../numeric/complex';
import { withWorkspace } from '../../numeric/kernels';
import { type Draw, type Drawing, errorsOf } from './draws';
import type { Response } from './responses';
import { azimuthsFor, Synthesis } from './synthesis';
import { type Angles, frequenciesOf, type Nominal } from './trials';

export interface Model {
  nominal: Nominal;
  drawing: Drawing;
  angles: Angles;
  responses: Response[];
}

export interface Tried {
  /** Good until the next build is tried. */
  pattern: GriddedPattern;
  verdicts: Verdict[];
}

/** The same responses, about another solution of the antenna at one of its frequencies. */
export function atOneFrequency(model: Model, solution: Solution): Model {
  const at = frequenciesOf(model.nominal).indexOf(solution.field.frequency);
  return {
    ...model,
    nominal: { ...model.nominal, solutions: [solution] },
    responses: model.responses.map((response) => ({ ...response, changes: [response.changes[at]] })),
  };
}

/** Lends `use` a function that tries one build. Its patterns have as many azimuths as they need, unless that is given. */
export function withBuilds<Result>(
  model: Model,
  use: (tryBuild: (draw: Draw) => Tried) => Result,
  azimuths?: number,
): Result {
  const { nominal, drawing, angles, responses } = model;
  const { spec, antenna, solutions, alone } = nominal;
  const subject = subjectOf(spec, antenna, solutions, alone);
  const { hand, isScalar } = subject.pattern;
  const fields = solutions.map(({ field }) => resampled(field, angles.step, angles.angles));
  const changes = responses.map((response) => response.changes.map(({ field }) => field));
  const grid: Grid = {
    ...angles,
    frequencies: frequenciesOf(nominal),
    azimuths: azimuths ?? azimuthsFor(fields, changes),
  };

  return withWorkspace((workspace) => {
    const synthesis = new Synthesis(workspace, grid, hand, fields, changes);
    return use((draw) => {
      const weights = responses.map((response) => {
        const errors = draw[response.tolerance];
        return errors ? response.weight(errors) : 0;
      });
      const matched = solutions.map((solution, at) => {
        let { impedance } = solution;
        responses.forEach((response, index) => {
          const change = response.changes[at].impedance;
          if (impedance && change) impedance = add(impedance, scale(change, weights[index]));
        });
        return { ...solution, impedance };
      });
      // Only the pattern depends on the errors of roundness, so they need no geometry here.
      const { axial, scale: size, dimensions } = draw;
      const built = withErrors(spec, antenna, errorsOf(drawing, { axial, scale: size, dimensions }));
      const pattern = new GriddedPattern(grid, synthesis.gainsAt(weights), hand, isScalar);
      return {
        pattern,
        verdicts: judgeSubject({ ...subject, antenna: built, solutions: matched, pattern }, spec.requirements),
      };
    });
  });
}

/** Of each requirement: its margin as drawn, plus what a build changes. So the grid's own error cancels. */
export function marginsOf(drawn: Verdict[], before: Verdict[], after: Verdict[]): number[] {
  return drawn.map(({ margin }, index) => {
    const [from, to] = [before[index].margin, after[index].margin];
    if (margin === null || from === null) return margin ?? 0;
    return to === null ? -Math.abs(margin) - 1 : margin + (to - from);
  });
}
