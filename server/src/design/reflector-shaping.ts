/** A reflector of any kind, and what feeds it, as the full-wave search sees them. */
import { assemble } from '../antennas/assemble';
import { builtProfile } from '../antennas/build';
import { buildIlluminator } from '../antennas/illuminators';
import { reflectorKind } from '../antennas/reflectors/kinds';
import { placeRim } from '../antennas/reflectors/rim';
import { checkWrittenSize } from '../antennas/reflectors/size';
import type { Illuminator } from '../antennas/types';
import { heightAt, radiusOf, type Profile } from '../geometry/profile';
import { effectiveRequirements } from '../metrics/built-in-limits';
import type { Build } from '../metrics/types';
import { bandOf } from '../mission/band';
import { SpecError } from '../model/finding';
import { hasReflector, type Requirement, type Rim, type Spec } from '../model/spec';
import type { Engine } from '../solvers/engine';
import { heightUnit, shapeDependent } from './aims';
import { maximizing } from './constraints';
import { goalUnder } from './full-wave';
import { methodFor } from './full-wave/sampling';
import type { Shape, Shaping } from './full-wave/types';
import { asSplines, CURE, designOptimized, sketchOptimized, splineConstraints } from './optimized';
import { goalOf, type Optimized } from './optimizer-starts';
import { displace, quinticBasis } from './profile-search/bases';
import type { Start } from './profile-search/search';
import { designShaped, shapedAims, sketchShaped, type Shaped } from './shaped';
import type { Aims, DesignInputs, Effort } from './types';

type Searched = Optimized & Shaped;

/** The profiles that a searched kind may have. */
interface Family {
  start(reflector: Searched, inputs: DesignInputs, effort: Effort): Promise<Start>;
  aims(reflector: Searched, inputs: DesignInputs, build: Build, profile: Profile): Aims;
}

/** With a dimension free, any requirement may depend on it. */
const movable = (spec: Spec, requirements: Requirement[], fixed: 'rimRadius' | 'rimAngle'): Requirement[] =>
  spec.free ? requirements : shapeDependent(requirements, fixed);

const FAMILIES: Record<'quintic' | 'spline', Family> = {
  quintic: {
    async start(reflector, inputs, effort) {
      if (effort === 'sketch') return (await sketchShaped(reflector, inputs))[0];
      const { profile } = await designShaped(reflector, inputs);
      return {
        profile,
        basis: quinticBasis(radiusOf(profile), heightUnit(inputs.spec), reflector.diameter !== undefined),
      };
    },
    aims(reflector, inputs, build, profile) {
      const { spec } = inputs;
      const requirements = movable(spec, effectiveRequirements(spec), reflector.diameter ? 'rimRadius' : 'rimAngle');
      const aims = shapedAims(reflector, inputs, profile, requirements);
      if (!spec.design) return aims;
      try {
        const { objective } = maximizing(spec.design.maximize, spec.requirements, build, 'design.maximize');
        return { ...aims, criteria: { ...aims.criteria, objective } };
      } catch (error) {
        // With no margin to raise, it keeps its own objective.
        if (error instanceof SpecError) return aims;
        throw error;
      }
    },
  },
  spline: {
    async start(reflector, inputs, effort) {
      if (effort === 'sketch') return (await sketchOptimized(reflector, inputs))[0];
      return asSplines([(await designOptimized(reflector, inputs)).profile], inputs.spec)[0];
    },
    aims(reflector, { spec }, build) {
      const { criteria, explain } = goalUnder(
        movable(spec, spec.requirements, 'rimRadius'),
        build,
        goalOf(reflector),
        CURE,
      );
      const shape = splineConstraints(spec, methodFor(spec, build.antenna) === 'full_wave' ? 'fullWave' : 'optics');
      return { criteria: { ...criteria, constraints: [...criteria.constraints, ...shape] }, explain };
    },
  },
};

function inputsFor(spec: Spec, illuminator: Illuminator, engine: Engine): DesignInputs {
  if (!hasReflector(spec)) throw new TypeError('The spec has no reflector to shape.');
  checkWrittenSize(spec);
  return { spec, illuminator, engine };
}

/** By how much a profile must grow about its vertex for its rim to lie where the spec puts it. */
function growthToRim(profile: Profile, { spec, illuminator }: DesignInputs): number {
  const [rim, radius] = [placeRim(spec.reflector as Rim, illuminator), radiusOf(profile)];
  if ('radius' in rim) return rim.radius / radius;
  return spec.reflector.distance / (radius / Math.tan(rim.angle) + heightAt(profile, radius));
}

/** `first` is the spec at the start of its free dimensions, with its illuminator. */
export function reflectorShaping(first: DesignInputs): Shaping {
  const kind = reflectorKind(first.spec.reflector);
  const family = kind.searchedAs && FAMILIES[kind.searchedAs];
  const firstFeed = JSON.stringify(first.spec.illuminator);

  async function surroundings(spec: Spec, engine: Engine): Promise<DesignInputs> {
    const isFirst = JSON.stringify(spec.illuminator) === firstFeed;
    return inputsFor(
      spec,
      isFirst ? first.illuminator : await buildIlluminator(spec.illuminator, bandOf(spec), engine),
      engine,
    );
  }

  async function shapes(startSpec: Spec, engine: Engine, effort: Effort): Promise<Shape[]> {
    const shape = (
      count: number,
      profileOf: (inputs: DesignInputs, amounts: number[]) => Profile | Promise<Profile>,
    ): Shape => ({
      variables: Array.from({ length: count }, () => ({ start: 0, low: -Infinity, high: Infinity, unit: 1 })),
      async draw(spec, amounts, errors) {
        const inputs = await surroundings(spec, engine);
        return assemble(spec, inputs.illuminator, await profileOf(inputs, amounts), errors);
      },
    });
    if (!kind.searchedAs) return [shape(0, (inputs) => kind.draw(inputs.spec.reflector, inputs))];
    const atStart = await surroundings(startSpec, engine);
    const { profile, basis } = await FAMILIES[kind.searchedAs].start(atStart.spec.reflector, atStart, effort);
    const grownAtStart = growthToRim(profile, atStart);
    return [
      shape(basis.length, (inputs, amounts) =>
        builtProfile(displace(profile, basis, amounts), { scale: growthToRim(profile, inputs) / grownAtStart - 1 }),
      ),
    ];
  }

  const aims = (build: Build): Aims => {
    const inputs = inputsFor(build.spec, build.antenna.illuminator, first.engine);
    const profile = build.antenna.reflector?.profile;
    return family && profile
      ? family.aims(inputs.spec.reflector, inputs, build, profile)
      : goalUnder(build.spec.requirements, build);
  };
  return { shapes, aims, digest: first.illuminator.digest };
}
