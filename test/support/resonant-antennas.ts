/** Small antennas that resonate, and what a sweep at 1 MHz steps makes of them. */
import fc from 'fast-check';
import { structureOf } from '../../server/src/antennas/assemble';
import { assess } from '../../server/src/assessment/assess';
import { illuminatorOf, plan } from '../../server/src/assessment/solve';
import { parseSpec } from '../../server/src/language';
import { judge } from '../../server/src/metrics/judge';
import type { Spec } from '../../server/src/model/spec';
import { wavelength } from '../../server/src/model/units';
import { evenBreaks } from '../../server/src/numeric/quadrature';
import { SEGMENTS_PER_WAVELENGTH } from '../../server/src/solvers/engine';
import { runJob } from '../../server/src/solvers/job';
import { testEngine } from './engine';

const SWEEP_STEP = 1e6;

const whole = (min: number, max: number) => fc.noBias(fc.integer({ min, max }));

/** In MHz, mm and hundredths. Cups of 42 to 50 mm have the cut-off of TM11 in or near the band. */
const dimensions = fc.record({
  band: whole(300, 800),
  cup: fc.oneof(whole(42, 50), whole(26, 62)),
  depth: whole(35, 85),
  mouthShare: whole(75, 115),
  height: whole(6, 14),
  gap: whole(6, 45),
  radius: whole(45, 80),
  slope: whole(-60, 0),
  bend: whole(-20, 15),
});

/** The same specs every time: deep cups, some with a narrowed mouth, close to their reflectors and over wide bands. */
export const resonantSpecs = (count: number): Spec[] =>
  fc.sample(dimensions, { seed: 15, numRuns: count }).map((drawn) => {
    const { band, cup, depth, mouthShare, height, gap, radius, slope, bend } = drawn;
    const { spec, diagnostics } = parseSpec(`
      frequency: 8.2 GHz
      bandwidth: ${band} MHz
      requirements {
        isoflux_gain >= 0 dBi
        nadir_gain >= 0 dBi
        peak_gain >= 0 dBi
        gain(40 deg .. 60 deg) >= 0 dBi
        gain(120 deg .. 180 deg) <= 0 dBi
        axial_ratio(60 deg) <= 3 dB
      }
      orbit { altitude: 600 km; min_elevation: 5 deg }
      illuminator dipoles {
        height: ${height} mm; cavity_diameter: ${cup} mm; cavity_depth: ${depth} mm
        mouth_diameter: ${(cup * mouthShare) / 100} mm; flare_length: 6 mm; phase_center: ${depth + 6} mm
      }
      reflector polynomial {
        distance: ${gap + 4} mm; radius: ${radius} mm; unit: mm; coefficients: [${slope / 100}, ${bend / 100 / radius}]
      }`);
    if (!spec) throw new Error(diagnostics[0].message);
    return spec;
  });

/** Each requirement's least margin, with every frequency solved and judged by itself: nothing is interpolated. */
async function sweptMargins(spec: Spec, more: number[]): Promise<number[]> {
  const engine = testEngine();
  const { antenna, method, frequencies } = await plan(spec, await illuminatorOf(spec, engine), engine);
  const [low, high] = [frequencies[0], frequencies[frequencies.length - 1]];
  const mesh = { shortestWavelength: wavelength(high), segmentsPerWavelength: SEGMENTS_PER_WAVELENGTH.standard };
  const least = spec.requirements.map(() => Infinity);
  for (const frequency of [...evenBreaks(low, high, Math.round((high - low) / SWEEP_STEP)), ...more]) {
    const solution = runJob({ method, frequency, structure: await structureOf(antenna, method, frequency), ...mesh });
    judge(spec, antenna, [solution]).forEach(({ margin }, index) => {
      least[index] = Math.min(least[index], margin ?? NaN);
    });
  }
  return least;
}

/** By how much each of the verdict's margins is the larger, and the error that it states. */
export async function gapsToSweep(spec: Spec) {
  const { requirements, solvedFrequencies } = await assess(spec, testEngine());
  // A dip may be narrower than the sweep's step, so the verdict's own worst frequencies are solved too.
  const swept = await sweptMargins(
    spec,
    requirements.flatMap(({ frequencyHz }) => frequencyHz ?? []),
  );
  const gaps = requirements.map(({ text, margin, uncertainty = 0 }, index) => {
    return { text, swept: swept[index], gap: (margin ?? NaN) - swept[index], uncertainty };
  });
  return { gaps, frequencies: solvedFrequencies ?? 0 };
}
