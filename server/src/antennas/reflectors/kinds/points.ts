import type { SpecPath } from '../../../model/finding';
import type { PointsFile, ReflectorOfKind } from '../../../model/spec';
import { wavelength } from '../../../model/units';
import { measuredReflector, type MeasuredReflector } from '../measured';
import { pointsProfile } from '../points';
import type { ReflectorKind, Surroundings } from './kind';

type Points = ReflectorOfKind<'points'>;

const shapeField = ({ source }: Points): SpecPath => ('points' in source ? 'reflector.points' : 'reflector.path');

const fromFile = (file: PointsFile, { spec, engine }: Surroundings): Promise<MeasuredReflector> =>
  measuredReflector(file, 'reflector.path', wavelength(spec.frequency), engine);

export const points: ReflectorKind<Points> = {
  aimsAtIsoflux: true,
  takesRim: false,
  takesTargetPeak: false,
  shapeField,
  writtenRadius: ({ source }) => ('points' in source ? source.points.at(-1)?.[0] : undefined),
  dataPaths: ({ source }) => ('path' in source ? [source.path, source.design ?? []].flat() : []),
  measure: ({ source }, surroundings) => ('path' in source ? fromFile(source, surroundings) : undefined),
  draw: async ({ source }, surroundings) =>
    'path' in source
      ? (await fromFile(source, surroundings)).profile
      : pointsProfile(source.points, wavelength(surroundings.spec.frequency), 'reflector.points'),
};
