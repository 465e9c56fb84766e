import { judgePlan } from '../../server/src/assessment/judgement';
import { modelOf } from '../../server/src/studies/tolerances/model';
import { planOf } from '../supports/support';

export const WORKSHOP =
  'tolerances { lateral: 0.5 mm; axial: 0.5 mm; tilt: 0.5 deg; ovality: 0.5 mm; scale: 0.1 %; dimensions: 0.05 mm; surface_rms: 0.1 mm; surface_correlation: 50 mm }';

/** An antenna solved as drawn, and the fast model of its builds. */
export async function modelFor(...parts: string[]) {
  const planned = await planOf(...parts);
  const { spec, engine } = planned;
  const nominal = await judgePlan(spec, planned, engine);
  return { engine, drawn: nominal.verdicts, model: await modelOf(nominal, spec.tolerances!, engine, () => undefined) };
}
