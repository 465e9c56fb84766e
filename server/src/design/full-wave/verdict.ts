/** A design as the verdict will see it: on the standard mesh, with every part, across the whole band. */
import { analyse } from '../../antennas/analysis';
import { frequenciesFor } from '../../antennas/frequencies';
import type { Solution } from '../../fields/types';
import { solveAlone, subjectOf } from '../../metrics/judge';
import type { Engine } from '../../solvers/engine';
import { everyMargin, judgedMargins, type Criteria, type Margins } from '../constraints';
import { methodFor } from './sampling';
import { concerns, type Drawn } from './space';

export interface Judged {
  /** For each of the drawn antennas. */
  solutions: Solution[][];
  /** The least over them, of the constraints that have a requirement. */
  margins: Margins;
}

export async function judgeDrawn(drawn: Drawn, criteria: Criteria, engine: Engine): Promise<Judged> {
  const { spec, antennas } = drawn;
  const [method, frequencies] = [methodFor(spec, antennas[0]), frequenciesFor(spec, antennas[0])];
  const [alone, ...solutions] = await Promise.all([
    antennas[0].reflector && solveAlone(antennas[0].illuminator, frequencies),
    ...antennas.map((antenna) => analyse(antenna, method, frequencies, engine)),
  ]);
  const margins: Margins = new Map();
  antennas.forEach((antenna, index) => {
    const own = everyMargin(criteria).filter((constraint) => concerns(constraint, drawn, index));
    const subject = subjectOf(spec, antenna, solutions[index], alone ?? solutions[index]);
    for (const [constraint, margin] of judgedMargins(own, subject)) {
      margins.set(constraint, Math.min(margin, margins.get(constraint) ?? Infinity));
    }
  });
  return { solutions, margins };
}
