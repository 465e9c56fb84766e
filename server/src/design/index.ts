import { radiusOf, type Profile } from '../geometry/profile';
import { pointsProfile } from '../antennas/reflectors/points';
import { checkClearance, checkUnshadowed, findSecondReflection } from '../antennas/reflectors/soundness';
import { tableProfile } from '../antennas/reflectors/table';
import type { Engine } from '../solvers/engine';
import type { Illuminator } from '../antennas/types';
import type { SpecPath } from '../model/finding';
import type { ReflectorOfKind, ReflectorSpec, Spec } from '../model/spec';
import { wavelength } from '../model/units';
import { loadPoints } from '../antennas/reflectors/points-file';
import { chooseMethod } from '../solvers/method';
import { designOptimized } from './optimized';
import { raysProfile } from './rays';
import { placeRim, polynomialTo } from './rim';
import { designShaped } from './shaped';
import { checkSize, checkWrittenSize } from './size';
import type { Commission, Design } from './types';

export type { Design };

type Kind = ReflectorSpec['kind'];
type Designer<K extends Kind> = (reflector: ReflectorOfKind<K>, commission: Commission) => Design | Promise<Design>;

const drawn = (profile: Profile): Design => ({ profile, findings: [] });

const DESIGNERS: { [K in Kind]: Designer<K> } = {
  shaped: designShaped,
  optimized: designOptimized,
  rays: (reflector, { illuminator }) => drawn(raysProfile(reflector, illuminator)),
  table: ({ distance, targetPeak }) => drawn(tableProfile(distance, targetPeak)),
  polynomial: (reflector, { spec, illuminator }) =>
    drawn(polynomialTo(placeRim(reflector, illuminator), reflector.coefficients, spec)),
  flat: (reflector, { spec, illuminator }) => drawn(polynomialTo(placeRim(reflector, illuminator), [0], spec)),
  parabolic: (reflector, { spec, illuminator }) =>
    drawn(polynomialTo(placeRim(reflector, illuminator), [0, 1 / (4 * reflector.focalLength)], spec)),
  points: async (reflector, { spec, engine }) => {
    const points = await loadPoints(reflector.source, engine);
    return drawn(pointsProfile(points, wavelength(spec.frequency), shapeField(reflector)));
  },
};

/** The field to blame for a profile's shape. */
function shapeField(reflector: ReflectorSpec): SpecPath {
  if (reflector.kind === 'points') return 'points' in reflector.source ? 'reflector.points' : 'reflector.path';
  return reflector.kind === 'polynomial' ? 'reflector.coefficients' : 'reflector';
}

/** The profile of any kind of reflector. Geometry that cannot be built or solved is a `SpecError`. */
export async function designReflector(spec: Spec, illuminator: Illuminator, engine: Engine): Promise<Design> {
  const { reflector } = spec;
  checkWrittenSize(spec);
  const designer = DESIGNERS[reflector.kind] as Designer<Kind>;
  const design = await designer(reflector, { spec, illuminator, engine });
  const { profile } = design;
  checkUnshadowed(profile, reflector.distance, shapeField(reflector));
  checkSize(spec, profile);
  checkClearance(illuminator, { profile, distance: reflector.distance });
  if (chooseMethod(spec, radiusOf(profile)) === 'full_wave') return design;
  return { ...design, findings: [...design.findings, ...findSecondReflection(profile, reflector.distance)] };
}
