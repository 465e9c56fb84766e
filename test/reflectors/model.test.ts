import { describe, expect, it } from 'vitest';
import { analyse } from '../../server/src/antennas/analysis';
import { heightAt } from '../../server/src/geometry/profile';
import { tableProfile } from '../../server/src/antennas/reflectors/kinds/table';
import { assemble } from '../../server/src/antennas/assemble';
import { frequenciesFor } from '../../server/src/antennas/frequencies';
import { heightUnit, unsolvedBuild } from '../../server/src/design/aims';
import { constraintOn, levelOf } from '../../server/src/design/constraints';
import { noHoleBefore, peakNear } from '../../server/src/design/peak-constraints';
import { evenSpline, splineBasis, splineKnots } from '../../server/src/design/profile-search/bases';
import { FINE, samplingFor } from '../../server/src/design/profile-search/sampling';
import { Surrogate } from '../../server/src/design/profile-search/surrogate';
import { BOUNDED_SLOPE, boundedCurvature } from '../../server/src/design/shape-constraints';
import { judge, solveAlone } from '../../server/src/metrics/judge';
import { illuminatorOf } from '../../server/src/assessment/solve';
import { toRadians } from '../../server/src/model/units';
import { IDEAL, ORBIT, requiring, specOf } from '../assessment/support';
import { testEngine } from '../support/engine';
import { HORN } from './support';

const HELIX = 'illuminator helix { turns: 3; helix_diameter: 12 mm; cavity_diameter: 28 mm; cavity_depth: 10 mm }';
const RIGHT_HANDED = IDEAL.replace('}', '; polarization: rhcp }');
const LINK =
  'link { power: 5 W; losses: 3 dB; data_rate: 150 Mbps; occupied_bandwidth: 100 MHz; station_g_over_t: 30 dB/K; required_eb_n0: 6 dB }';

/** One on every metric that a profile can change, each a little out of reach so that it pulls. */
const REQUIREMENTS = [
  'peak_angle: 57 deg ± 1 deg',
  'peak_gain > 10 dBi',
  'nadir_gain > 3 dBi',
  'nadir_delta <= 5 dB',
  'gain(20 deg .. 50 deg) > 2 dBi',
  'mask <= [[70 deg, 3 dBi], [80 deg, -3 dBi], [80 deg, -6 dBi], [130 deg, -6 dBi]]',
  'axial_ratio <= 0.1 dB',
  'axial_ratio(50 deg .. 62 deg) <= 0.1 dB',
  'isoflux_gain > 7 dBi',
  'flux_ripple <= 4 dB',
  'link_margin > 6 dB',
  'pfd_margin > 25 dB',
  'depth <= 55 mm',
  'edge_taper >= 14 dB',
  'spillover <= 2 %',
];

const knots = splineKnots(0.3029, 10);
const built = tableProfile(0.15, toRadians(60));
const PROFILE = evenSpline(
  knots,
  knots.map((rho) => heightAt(built, rho)),
);

async function setUp(feed) {
  const spec = specOf('frequency: 8.2 GHz', feed, ORBIT, LINK, requiring(...REQUIREMENTS));
  const engine = testEngine();
  const inputs = { spec, engine, illuminator: await illuminatorOf(spec, engine) };
  const build = unsolvedBuild(inputs, PROFILE);
  const constraints = spec.requirements.flatMap((requirement) => constraintOn(requirement, 1, build));
  const criteria = { objective: [], constraints };
  const sampling = await samplingFor(inputs, criteria, 0.3029, { ...FINE, leastShare: 0 });
  const surrogateOf = (changes) =>
    new Surrogate(inputs, { ...criteria, ...changes }, splineBasis(knots, heightUnit(spec)), sampling);
  const antenna = assemble(spec, inputs.illuminator, PROFILE);
  const frequencies = frequenciesFor(spec, antenna);
  const solve = (method) => analyse(antenna, method, frequencies, engine);
  const judged = async (solutions) =>
    judge(spec, antenna, solutions, spec.requirements, await solveAlone(antenna.illuminator, frequencies));
  return { build, constraints, surrogateOf, solve, judged };
}

/** The search samples a few angles and azimuths where the judge looks everywhere, so sharp nulls are left out. */
const SMOOTH = ['peak_gain', 'nadir_gain', 'nadir_delta', 'mask', 'pfd_margin', 'depth'];

describe("the search's model", () => {
  it.each([IDEAL, RIGHT_HANDED, HORN])('reads every metric as the judge does by physical optics: %s', async (feed) => {
    const { constraints, surrogateOf, solve, judged } = await setUp(feed);
    const margins = surrogateOf({}).marginsOf(PROFILE);
    const verdicts = await judged(await solve('physical_optics'));
    expect(constraints).toHaveLength(REQUIREMENTS.length);
    constraints.forEach((constraint, index) => {
      const { metric, margin, text } = verdicts[index];
      expect(Math.abs(margins.get(constraint) * constraint.scale - margin), text).toBeLessThan(
        SMOOTH.includes(metric) ? 0.03 : 0.3,
      );
    });
  });

  it.each([HORN, HELIX])('agrees with full wave once corrected by it: %s', async (feed) => {
    const { constraints, surrogateOf, solve, judged } = await setUp(feed);
    const surrogate = surrogateOf({});
    const solutions = await solve('full_wave');
    const nadir = REQUIREMENTS.indexOf('nadir_gain > 3 dBi');
    const { margin } = (await judged(solutions))[nadir];
    const error = () => Math.abs(surrogate.marginsOf(PROFILE).get(constraints[nadir]) - margin);
    expect(error()).toBeGreaterThan(0.1);
    surrogate.correct(PROFILE, solutions, new Map());
    expect(error()).toBeLessThan(1e-6);
  });

  it.each([IDEAL, HELIX])('has gradients that match finite differences: %s', async (feed) => {
    const { build, constraints, surrogateOf, solve } = await setUp(feed);
    const solutions = await solve('full_wave');
    const own = [peakNear(57), noHoleBefore(60), BOUNDED_SLOPE, boundedCurvature(0.3)];
    const cases = [
      ...[...constraints, ...own].map((constraint) => ({ constraints: [constraint] })),
      { constraints: [], objective: [{ share: 1, leastOf: levelOf('isoflux_gain', build) }] },
    ];
    // The dent at the first knot tilts the surface past its bounds.
    const x = knots.slice(1).map((_, index) => (index === 0 ? 1.5 : 0.2 * Math.sin(index)));
    const direction = x.map((_, index) => Math.cos(2 * index));
    const step = 1e-4;
    let pulling = 0;
    for (const criteria of cases) {
      const surrogate = surrogateOf(criteria);
      surrogate.correct(PROFILE, solutions, new Map());
      for (const conceded of [new Set(), new Set(criteria.constraints)]) {
        const cost = (at) => surrogate.withCost(PROFILE, { sharpness: 4, conceded }, (costAt) => costAt(at));
        const along = (length) => cost(x.map((value, index) => value + length * direction[index])).value;
        const measured = (along(step) - along(-step)) / (2 * step);
        const analytic = cost(x).gradient.reduce((sum, slope, index) => sum + slope * direction[index], 0);
        expect(Math.abs(analytic - measured), criteria.constraints[0]?.requirement?.text).toBeLessThan(
          0.01 * Math.abs(measured) + 2e-3,
        );
        if (Math.abs(measured) > 0.01) pulling++;
      }
    }
    expect(pulling).toBeGreaterThan(1.5 * cases.length);
  });
});
