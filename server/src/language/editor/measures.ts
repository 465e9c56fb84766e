/** A value in the terms that an antenna engineer thinks in. */
import { toDecibels, wavelength } from '../../model/units';
import { literal, type Evaluator, type Measure } from '../formulas/evaluator';
import { describePowers, dimensionOf } from '../formulas/powers';
import type { Value } from '../syntax/tree';
import { showQuantity, tidy } from '../units';

/** Past this a length is a distance in space, which nobody measures in wavelengths. */
const MOST_WAVELENGTHS = 1e5;

const rounded = (value: number): number => Number(value.toPrecision(4));

export function showMeasure({ value, powers }: Measure): string {
  const dimension = dimensionOf(powers);
  const number = Number(value.toPrecision(6));
  if (!dimension) return `${number}, ${describePowers(powers)}`;
  return dimension === 'number' ? String(number) : showQuantity(tidy(value), dimension);
}

/** `name` is that of the field. The centre is read from the tree, so it is known while the rest of the spec is broken. */
function restate(measure: Measure, name: string, centre: number | undefined): string | undefined {
  const [{ value }, dimension, shown] = [measure, dimensionOf(measure.powers), showMeasure(measure)];
  if (!(value > 0 && Number.isFinite(value))) return undefined;
  if (dimension === 'power') return `${shown} is ${rounded(toDecibels(value))} dBW.`;
  if (dimension === 'frequency' && /^(frequenc|band$)/.test(name)) {
    return `The wavelength at ${shown} is ${showQuantity(rounded(wavelength(value)), 'length')}.`;
  }
  if (centre === undefined) return undefined;
  const atCentre = showQuantity(centre, 'frequency');
  if (dimension === 'frequency' && name === 'bandwidth') {
    return `${shown} is ${rounded((100 * value) / centre)} % of ${atCentre}.`;
  }
  const wavelengths = value / wavelength(centre);
  if (dimension !== 'length' || wavelengths > MOST_WAVELENGTHS) return undefined;
  const circumference = name === 'helix_diameter' ? ` The circumference is ${rounded(Math.PI * wavelengths)} λ.` : '';
  return `${shown} is ${rounded(wavelengths)} λ at ${atCentre}.${circumference}`;
}

export function describeValue(evaluator: Evaluator, node: Value | undefined, name: string): string | undefined {
  const isFormula = node !== undefined && evaluator.isFormula(node);
  const measure = isFormula ? evaluator.measure(node) : node?.kind === 'quantity' ? literal(node) : undefined;
  if (!measure) return undefined;
  const restated = restate(measure, name, evaluator.band()?.frequency);
  if (!isFormula) return restated;
  const verb = measure.step === undefined ? 'It comes to' : 'The search moves it, starting from';
  return `${verb} **${showMeasure(measure)}**. ${restated ?? ''}`.trimEnd();
}
