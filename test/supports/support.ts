import { analyse } from '../../server/src/antennas/analysis';
import { illuminatorOf, plan } from '../../server/src/assessment/solve';
import type { MeshLevel } from '../../server/src/solvers/engine';
import { specOf } from '../assessment/support';
import { testEngine } from '../support/engine';

export const HORN =
  'illuminator dipoles { height: 9.4 mm; cavity_diameter: 28 mm; cavity_depth: 20 mm; mouth_diameter: 40 mm; flare_length: 10 mm; phase_center: 29 mm }';
/** The paper's profile at two fifths of its size: 24 cm across. */
export const SMALL_DISH =
  'reflector polynomial { distance: 60 mm; radius: 121 mm; unit: cm; coefficients: [-0.006, -0.1195, 0.020275, -0.00142656, 3.75781e-05] }';
export const TUBE =
  'support shell { wall: 0.5 mm; permittivity: 3.3; top_radius: 20 mm; top_offset: -1 mm; foot_radius: 20 mm }';

export async function planOf(...parts: string[]) {
  const [spec, engine] = [specOf(...parts), testEngine()];
  return { ...(await plan(spec, await illuminatorOf(spec, engine), engine)), spec, engine };
}

/** By full wave, at the centre frequency. */
export async function solutionOf(parts: string[], mesh: MeshLevel = 'standard') {
  const { spec, antenna, engine } = await planOf(...parts);
  return (await analyse(antenna, 'full_wave', [spec.frequency], engine, { mesh }))[0];
}
