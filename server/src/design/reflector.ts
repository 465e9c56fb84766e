import { reflectorKind } from '../antennas/reflectors/kinds';
import { checkSize, checkWrittenSize } from '../antennas/reflectors/size';
import { checkClearance, checkUnshadowed, findSecondReflection } from '../antennas/reflectors/soundness';
import type { Illuminator } from '../antennas/types';
import { radiusOf, type Profile } from '../geometry/profile';
import type { Finding } from '../model/finding';
import type { SpecWithReflector } from '../model/spec';
import type { Engine } from '../solvers/engine';
import { chooseMethod } from '../solvers/method';
import { designOptimized } from './optimized';
import { designShaped } from './shaped';
import type { Design } from './types';

const SEARCHES = { quintic: designShaped, spline: designOptimized };

/** What the spec's method cannot follow on this profile. */
export const beyondOptics = (spec: SpecWithReflector, profile: Profile): Finding[] =>
  chooseMethod(spec, radiusOf(profile)) === 'full_wave' ? [] : findSecondReflection(profile, spec.reflector.distance);

/** The profile of any kind of reflector. Geometry that cannot be built or solved is a `SpecError`. */
export async function designReflector(
  spec: SpecWithReflector,
  illuminator: Illuminator,
  engine: Engine,
): Promise<Design> {
  const { reflector } = spec;
  checkWrittenSize(spec);
  const kind = reflectorKind(reflector);
  const inputs = { spec, illuminator, engine };
  const design: Design = kind.searchedAs
    ? await SEARCHES[kind.searchedAs](reflector, inputs)
    : { profile: await kind.draw(reflector, inputs), findings: [] };
  const { profile } = design;
  checkUnshadowed(profile, reflector.distance, kind.shapeField?.(reflector) ?? 'reflector');
  checkSize(spec, profile);
  checkClearance(illuminator, { profile, distance: reflector.distance });
  return { ...design, findings: [...design.findings, ...beyondOptics(spec, profile)] };
}
