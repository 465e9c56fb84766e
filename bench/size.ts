// One full-wave frequency of the paper's reflector, from 5 to 160 wavelengths across, on one core.
import { runJob } from '../server/src/solvers/job';
import { radiusOf } from '../server/src/geometry/profile';
import { SPEED_OF_LIGHT } from '../server/src/model/units';
import { fullWaveJob } from '../test/support/jobs';
import { BARE_DIPOLES, BUILT_REFLECTOR, warmMilliseconds } from './support/solver-cases';

export function run(): void {
  // Sizes rise, so the process's peak so far is each one's own.
  const rows = [5, 10, 20, 40, 80, 160].map((across) => {
    const frequency = (across * SPEED_OF_LIGHT) / (2 * radiusOf(BUILT_REFLECTOR.profile));
    const job = fullWaveJob(frequency, BARE_DIPOLES, BUILT_REFLECTOR);
    return {
      'wavelengths across': across,
      ms: warmMilliseconds(() => runJob(job), across > 40 ? 1 : 9).toFixed(1),
      'process peak MB': Math.round(process.resourceUsage().maxRSS / 1024),
    };
  });
  console.table(rows);
}
