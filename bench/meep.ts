// Full wave beside Meep on test/reference/bare-dipoles, each on one core.
import { fileURLToPath } from 'node:url';
import { meanGains } from '../server/src/fields/far-field';
import { heightAt, radiusOf } from '../server/src/geometry/profile';
import { runJob } from '../server/src/solvers/job';
import { toDecibels, toRadians, wavelength } from '../server/src/model/units';
import { evenBreaks } from '../server/src/numeric/quadrature';
import { fullWaveJob } from '../test/support/jobs';
import { referenceColumns } from '../test/support/reference';
import { runPeer } from './support/peer';
import { BARE_DIPOLES, BUILT_REFLECTOR, warmMilliseconds } from './support/solver-cases';

interface MeepResult {
  rhcpDbi: number[];
  seconds: number;
}

const CENTRE = 8e9;
const BAND = [7.9e9, 7.95e9, CENTRE, 8.05e9, 8.1e9];
const STEP_DEG = 0.5;
const CELLS_PER_WAVELENGTH = 40;

function runMeep(frequencies: number[]): MeepResult {
  const { profile, distance } = BUILT_REFLECTOR;
  const unit = wavelength(CENTRE);
  const problem = {
    resolution: CELLS_PER_WAVELENGTH,
    frequencies: frequencies.map((frequency) => frequency / CENTRE),
    profile: evenBreaks(0, radiusOf(profile), 60).map((rho) => [rho / unit, heightAt(profile, rho) / unit]),
    distance: distance / unit,
    stepDeg: STEP_DEG,
  };
  const script = fileURLToPath(new URL('peers/meep_dipoles.py', import.meta.url));
  const command = (...files: string[]): string[] => ['/usr/bin/python3', script, ...files];
  return JSON.parse(
    runPeer('python3-meep python3-matplotlib python3-scipy', JSON.stringify(problem), command),
  ) as MeepResult;
}

/** Over the angles where the reference is within 10 dB of its peak. */
function rmsErrorDb(rhcpDbi: number[]): string {
  const reference = referenceColumns('bare-dipoles').full_wave_rhcp_dbi;
  const floor = Math.max(...reference) - 10;
  const errors = reference.flatMap((gain, index) => (gain > floor ? [rhcpDbi[index] - gain] : []));
  return (Math.hypot(...errors) / Math.sqrt(errors.length)).toFixed(3);
}

export function run(): void {
  const { field } = runJob(fullWaveJob(CENTRE, BARE_DIPOLES, BUILT_REFLECTOR));
  const stride = Math.round(toRadians(STEP_DEG) / field.step);
  const ours = [...meanGains(field).rhcp].filter((_, index) => index % stride === 0).map(toDecibels);

  const rows = [[CENTRE], BAND].map((frequencies) => {
    const jobs = frequencies.map((frequency) => fullWaveJob(frequency, BARE_DIPOLES, BUILT_REFLECTOR));
    const milliseconds = warmMilliseconds(() => jobs.map((job) => runJob(job)), 15);
    const meep = runMeep(frequencies);
    return {
      frequencies: frequencies.length,
      'Isoflux ms': milliseconds.toFixed(1),
      'Meep s': meep.seconds.toFixed(1),
      ratio: Math.round((1000 * meep.seconds) / milliseconds),
      'Isoflux rms dB': rmsErrorDb(ours),
      'Meep rms dB': rmsErrorDb(meep.rhcpDbi),
    };
  });
  console.table(rows);
}
