// `optimized` beside `shaped` at the same diameter, over a spread of orbits, sizes and bands, on one core.
import { designOptimized } from '../server/src/design/optimized';
import { assess } from '../server/src/assessment/assess';
import { illuminatorOf } from '../server/src/assessment/solve';
import { parseSpec } from '../server/src/language';
import { hasReflector, type Spec } from '../server/src/model/spec';
import { testEngine } from '../test/support/engine';

type Mission = [
  altitudeKm: number,
  elevationDeg: number,
  gigahertz: number,
  bandwidthMhz: number,
  diameterCm: number,
  distanceCm: number,
];

const MISSIONS: Mission[] = [
  [700, 10, 8, 200, 60, 15],
  [700, 10, 8, 200, 40, 10],
  [700, 10, 8, 200, 25, 6],
  [400, 10, 8, 200, 60, 15],
  [400, 5, 8.2, 350, 40, 10],
  [800, 5, 8.2, 350, 80, 20],
  [1200, 15, 8, 200, 50, 15],
  [1600, 20, 8, 200, 30, 10],
  [1600, 10, 8, 200, 100, 30],
  [550, 10, 2.25, 50, 100, 25],
  [1000, 10, 2.25, 20, 60, 15],
  [600, 10, 26, 1000, 25, 6],
];

function specOf([altitude, elevation, frequency, bandwidth, diameter, distance]: Mission, kind: string): Spec {
  const { spec, diagnostics } = parseSpec(`
    frequency: ${frequency} GHz
    bandwidth: ${bandwidth} MHz
    orbit { altitude: ${altitude} km; min_elevation: ${elevation} deg }
    solver { method: full_wave }
    illuminator ideal { beamwidth: 110 deg }
    reflector ${kind} { diameter: ${diameter} cm; distance: ${distance} cm }`);
  if (!spec) throw new Error(diagnostics[0].message);
  return spec;
}

async function compare(mission: Mission): Promise<Record<string, string | number>> {
  const [altitude, elevation, gigahertz, , diameter] = mission;
  const spec = specOf(mission, 'optimized');
  if (!hasReflector(spec) || spec.reflector.kind !== 'optimized')
    throw new Error('The spec is not that of an optimized reflector.');
  const engine = testEngine();
  const started = performance.now();
  const report = await assess(spec, engine);
  const seconds = (performance.now() - started) / 1000;
  // The engine has kept the search, so this only fetches its figures.
  const { optimum } = await designOptimized(spec.reflector, {
    spec,
    engine,
    illuminator: await illuminatorOf(spec, engine),
  });
  const shaped = await assess(specOf(mission, 'shaped'), testEngine());
  const [fullWave, shapedDbi] = [report, shaped].map(({ coverage }) => coverage?.achievedDbi ?? NaN);
  if (!(fullWave >= shapedDbi && Math.abs(fullWave - optimum.ownDb) <= 1)) process.exitCode = 1;
  return {
    orbit: `${altitude} km, ${elevation}°`,
    GHz: gigahertz,
    cm: diameter,
    'shaped dBi': shapedDbi.toFixed(2),
    'optimized dBi': fullWave.toFixed(2),
    'own dBi': optimum.ownDb.toFixed(2),
    'limit dBi': report.coverage?.limitDbi.toFixed(2) ?? '',
    s: seconds.toFixed(1),
  };
}

export async function run(): Promise<void> {
  const rows = [];
  for (const mission of MISSIONS) rows.push(await compare(mission));
  console.log('Isoflux gain by full wave. "own" is the same profile by the optimiser\'s physical optics, uncorrected.');
  console.table(rows);
}
