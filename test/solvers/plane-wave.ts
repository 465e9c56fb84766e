// The method of moments under a plane wave, where the answers are known exactly. The wavelength is 1.
import { complex, polar, timesJ } from '../../server/src/numeric/complex';
import { withWorkspace } from '../../server/src/numeric/kernels';
import { factorModes } from '../../server/src/solvers/full-wave/body';
import { radiateCurrents, tested } from '../../server/src/solvers/full-wave/currents';
import { divideCurves, meshCurves } from '../../server/src/solvers/full-wave/mesh';
import { absorbedPower } from '../../server/src/solvers/full-wave/walls';

export const k = 2 * Math.PI;
export const step = Math.PI / 360;

/** Scatters a right-hand wave of unit size that travels along +z. */
export function scatter(curves, segmentsPerWavelength, walls = []) {
  const mesh = meshCurves(
    curves,
    divideCurves(curves, { wavelength: 1, segmentsPerWavelength, distanceToSource: () => Infinity }, walls),
    walls,
  );
  const incident = (_rho, z) => {
    const wave = polar(Math.SQRT1_2, -k * z);
    return { rho: wave, phi: timesJ(wave, -1), z: complex(0) };
  };
  return withWorkspace((workspace) => {
    const setting = { workspace, k, step };
    const [matrix] = factorModes(setting, mesh, [-1], () => {});
    const currents = matrix.solve(tested(mesh, k, -1, incident));
    return { ...radiateCurrents(setting, mesh, -1, currents), absorbed: absorbedPower(mesh, k, [currents]) };
  });
}

export const sphere = (radius) => [(t) => [radius * Math.sin(Math.PI * t), radius * Math.cos(Math.PI * t)]];
