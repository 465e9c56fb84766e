import type { SpecPath } from '../../../model/finding';
import type { ReflectorOfKind } from '../../../model/spec';
import { wavelength } from '../../../model/units';
import { pointsProfile } from '../points';
import { loadPoints } from '../points-file';
import type { ReflectorKind } from './kind';

type Points = ReflectorOfKind<'points'>;

const shapeField = ({ source }: Points): SpecPath => ('points' in source ? 'reflector.points' : 'reflector.path');

export const points: ReflectorKind<Points> = {
  aimsAtIsoflux: true,
  takesRim: false,
  takesTargetPeak: false,
  shapeField,
  writtenRadius: ({ source }) => ('points' in source ? source.points.at(-1)?.[0] : undefined),
  dataPaths: ({ source }) => ('path' in source ? [source.path] : []),
  draw: async (reflector, { spec, engine }) =>
    pointsProfile(await loadPoints(reflector.source, engine), wavelength(spec.frequency), shapeField(reflector)),
};
