// Structures that are not bodies of revolution: their parts light one another in turn until nothing changes.
import { reachOf, type Structure } from '../../geometry/structure';
import { SpecError } from '../../model/finding';
import { complex, type ComplexArray, sumOfArrays } from '../../numeric/complex';
import { type AffineMap, difference, type FixedPoint, norm, settle } from '../../numeric/fixed-point';
import { prepareMotion } from '../derivatives/motion';
import { type Job, templateOf } from '../engine';
import type { OnProgress } from '../full-wave/body';
import type { AllCurrents, Drive, Solved, Variation } from '../full-wave/drive';
import { absorbedPower } from '../full-wave/walls';
import type { Setting } from '../radiation';
import { Exchange } from './exchange';
import { radiatePoints } from './far-field';
import { farField } from './posed-waves';
import { resolutionOf, spreadOf } from './resolution';
import { rodMesh } from './rods';

/** Of the currents on the standard mesh, and of a variation's change in them. */
const TOLERANCE = { currents: 5e-4, change: 2e-3 };
const MOST_EXCHANGES = 80;
/** Of the time. */
const FACTOR_SHARE = 0.5;

function settled(structure: Structure, map: AffineMap, tolerance: number): FixedPoint {
  const found = settle(map, tolerance, MOST_EXCHANGES);
  if (found) return found;
  const message =
    'The fields between the parts do not settle, as when they form a resonant gap. Move them further apart.';
  throw new SpecError('solver-failed', structure.rods[0]?.place ?? 'as_built', message);
}

/** After its last sweep. The source's waves are among what is added only if it has been moved. */
function currentsOf(setting: Setting, { job, drive }: Variation, exchange: Exchange): AllCurrents {
  const { pose, source } = job.structure;
  const [template, resolution] = [templateOf(job), resolutionOf(job)];
  const { orders, rods, rodCurrents, symmetry } = exchange;
  const added = radiatePoints(setting, exchange.radiators(), reachOf(template) + resolution.wavelength / 4, orders);
  if (pose && drive.waves.length > 0) {
    const highest = Math.max(...drive.orders.map(Math.abs)) + spreadOf({ ...template, warp: undefined }, resolution);
    added.push(...farField(setting, drive.waves, source.z, pose, highest));
  }
  const absorbed = rods.reduce(
    (sum, { mesh }, index) => sum + symmetry * absorbedPower(mesh, setting.k, rodCurrents[index]),
    0,
  );
  return { ...exchange.currents, orders, added, absorbed };
}

export function solveByExchange(setting: Setting, job: Job, drive: Drive, onProgress: OnProgress): Solved {
  const exchange = new Exchange(setting, job, drive, (done) => onProgress(FACTOR_SHARE * done));
  let sweeps = 0;
  const sweep = (state?: ComplexArray): ComplexArray => {
    onProgress(1 - (1 - FACTOR_SHARE) * Math.exp(-sweeps++ / 5));
    return exchange.sweep(state);
  };
  const { x: state, value } = settled(job.structure, sweep, TOLERANCE.currents / resolutionOf(job).fineness ** 2);
  const currents = currentsOf(setting, { job, drive }, exchange);
  const rodCurrents = [...exchange.rodCurrents];

  /** What a first change grows to as it passes between the parts. The map is affine, so it is tried at full size. */
  const followed = (first: ComplexArray): ComplexArray => {
    if (norm(first) === 0) return first;
    const size = norm(value) / norm(first);
    const map = (change?: ComplexArray): ComplexArray =>
      change
        ? sumOfArrays(
            first,
            difference(exchange.sweep(sumOfArrays(state, change, complex(size))), value),
            complex(1 / size),
          )
        : first;
    return settled(job.structure, map, TOLERANCE.change).value;
  };

  const prepareVariations: Solved['prepareVariations'] = (varied, onMotion) => {
    const meshes = varied.map((other) => other.drive.mesh);
    const onCoaxial = prepareMotion(
      setting,
      drive.mesh,
      meshes,
      exchange.orders,
      currents.coefficients,
      onMotion,
      exchange.limits,
    );
    const onRods = exchange.rods.map(({ set, mesh, orders, limits }, rod) => {
      const others = varied.map((other) => rodMesh(other.job, set));
      return prepareMotion(setting, mesh, others, orders, rodCurrents[rod], () => onMotion(1), limits);
    });
    return (other) => {
      const moved = new Exchange(setting, other.job, other.drive, () => undefined, exchange);
      moved.addLighting([onCoaxial(other.drive.mesh), ...moved.rods.map(({ mesh }, rod) => onRods[rod](mesh))]);
      moved.sweep(sumOfArrays(state, followed(difference(moved.sweep(state), value))));
      return currentsOf(setting, other, moved);
    };
  };
  return { ...currents, prepareVariations };
}
