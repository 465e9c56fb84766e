/** One small error, tried to either side by its derivative: the cheapest sign that a design stands on a cliff. */
import type { Verdict } from '../../model/report';
import type { ToleranceName } from '../../model/tolerances';
import type { Engine } from '../../solvers/engine';
import { tryBuilds } from './builds';
import { drawingOf } from './draws';
import { anglesOf } from './model';
import { responseTo } from './responses';
import { frequenciesOf, type Nominal, shortestWavelengthOf, Trials } from './trials';

/** For each requirement, its margin with the error at + `size` and at − `size`. Of dimensions, all err alike. */
export async function probe(
  whole: Nominal,
  drawn: Verdict[],
  name: ToleranceName,
  size: number,
  engine: Engine,
): Promise<number[][]> {
  // The sensitivity changes slowly over a band, so its edges and its centre are enough.
  const chosen = [frequenciesOf(whole)[0], whole.spec.frequency, frequenciesOf(whole).at(-1)];
  const nominal = { ...whole, solutions: whole.solutions.filter(({ field }) => chosen.includes(field.frequency)) };
  const drawing = drawingOf(
    { limits: { [name]: size }, surfaceCorrelation: 0 },
    nominal.antenna,
    shortestWavelengthOf(nominal),
  );
  const angles = await anglesOf(nominal);
  const errors = Array<number>(name === 'dimensions' ? drawing.dimensions : 1).fill(1);
  const trials = new Trials(nominal, angles, engine, (fraction) => engine.progress('Probing a small error', fraction));
  const model = { nominal, drawing, angles, responses: [await responseTo(trials, drawing, name, errors)] };
  const draws = [1, -1].map((side) => ({ [name]: errors.map(() => side) }));
  const { builds } = tryBuilds(model, drawn, draws, () => undefined);
  return drawn.map((_, index) => builds.map(({ margins }) => margins[index]));
}
