import type { Profile } from '../../../geometry/profile';
import type { SpecPath } from '../../../model/finding';
import type { ReflectorSpec, SpecWithReflector } from '../../../model/spec';
import type { Engine } from '../../../solvers/engine';
import type { Illuminator } from '../../types';
import type { MeasuredReflector } from '../measured';

export interface Surroundings {
  spec: SpecWithReflector;
  illuminator: Illuminator;
  engine: Engine;
}

/** How a kind grows or shrinks as a whole: with its distance and any diameter, and these lengths too. */
export interface Scaling {
  lengths: { at: SpecPath; metres: number }[];
  /** If it comes in two sizes only: their distances, as a spec writes them. */
  onlyAt?: [smaller: string, larger: string];
}

export const WITH_THE_DISTANCE: Scaling = { lengths: [] };

/** What the rest of the program may ask of a kind of reflector. */
export type ReflectorKind<Of extends ReflectorSpec> = {
  /** Flat and parabolic reflectors are not meant to give an isoflux pattern. */
  aimsAtIsoflux: boolean;
  /** Whether `diameter` or `edge_angle` places its rim. */
  takesRim: boolean;
  takesTargetPeak: boolean;
  /** Absent if its shape does not follow from its distance. */
  scaling?(reflector: Of): Scaling;
  /** Its radius, where that is written some other way than as a `diameter`. */
  writtenRadius?(reflector: Of): number | undefined;
  dataPaths?(reflector: Of): string[];
  /** Where its shape is a measurement: the fit, and what the surface has beyond the profile that is drawn. */
  measure?(reflector: Of, surroundings: Surroundings): Promise<MeasuredReflector> | undefined;
  /** The field to blame for its shape, if not the whole block. */
  shapeField?(reflector: Of): SpecPath;
} & (
  | { searchedAs: 'quintic' | 'spline' }
  | { searchedAs?: undefined; draw(reflector: Of, surroundings: Surroundings): Profile | Promise<Profile> }
);
