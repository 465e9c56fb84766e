/** From the errors of a build to geometry. Those that keep the symmetry are drawn in; the rest are a pose and a warp. */
import type { Pose } from '../geometry/pose';
import { type Profile, radiusOf } from '../geometry/profile';
import type { Warp } from '../geometry/warp';
import type { AsBuiltSpec } from '../model/parts';
import { type PiecewisePolynomial, sumOfCurves } from '../numeric/piecewise';

export interface Build extends Partial<AsBuiltSpec> {
  /** What the reflector's surface has besides, measured or drawn at random: alike at every azimuth, and not. */
  addedHeight?: PiecewisePolynomial;
  warp?: Warp;
  /** Of the illuminator; see `withDimensionErrors`. */
  dimensions?: number[];
}

const sumOf = <List extends number[]>(a?: List, b?: List): List | undefined =>
  a && b ? (a.map((value, index) => value + b[index]) as List) : (a ?? b);

export const bothBuilds = (a: Build, b: Build): Build => ({
  shift: sumOf(a.shift, b.shift),
  tilt: sumOf(a.tilt, b.tilt),
  ovality: sumOf(a.ovality, b.ovality),
  scale: (a.scale ?? 0) + (b.scale ?? 0),
  addedHeight:
    a.addedHeight && b.addedHeight ? sumOfCurves(a.addedHeight, b.addedHeight) : (a.addedHeight ?? b.addedHeight),
  warp: [...(a.warp ?? []), ...(b.warp ?? [])],
  dimensions: sumOf(a.dimensions, b.dimensions),
});

/** Enlarged about the vertex: s·z(ρ/s). */
function scaledProfile(profile: Profile, factor: number): Profile {
  if (factor === 1) return profile;
  const scaledPiece = (piece: number[]): number[] => {
    let divisor = 1 / (factor * factor);
    return piece.map((coefficient) => coefficient / (divisor *= factor));
  };
  return { breaks: profile.breaks.map((rho) => rho * factor), pieces: profile.pieces.map(scaledPiece) };
}

export const builtProfile = (profile: Profile, { addedHeight, scale = 0 }: Build): Profile =>
  scaledProfile(addedHeight ? sumOfCurves(profile, addedHeight) : profile, 1 + scale);

/** Of an illuminator whose phase centre is at this height. Its beam is along −z. */
export function poseOf({ shift: [x, y] = [0, 0, 0], tilt = [0, 0] }: Build, height: number): Pose | undefined {
  if ([x, y, ...tilt].every((error) => error === 0)) return undefined;
  return { pivot: [0, 0, height], turn: [tilt[1], -tilt[0], 0], shift: [x, y, 0] };
}

export function warpOf({ ovality = [0, 0], warp = [] }: Build, profile: Profile): Warp | undefined {
  const radius = radiusOf(profile);
  const [cosine, sine] = ovality.map((height) => ({ breaks: [0, radius], pieces: [[0, 0, height / radius ** 2]] }));
  const terms = ovality.some((height) => height !== 0) ? [...warp, { order: 2, cosine, sine }] : warp;
  return terms.length > 0 ? terms : undefined;
}
