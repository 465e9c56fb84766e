/** The dimensions that a drawing of an illuminator carries: each diameter and each height of its metal, and its wire's. */
import { type Coil, coilHeight } from '../../geometry/coil';
import { type Point, pointsOn } from '../../geometry/curves';
import { cutOffFrequency } from '../../geometry/guide';
import type { Source, Structure } from '../../geometry/structure';
import type { Illuminator, Terminals } from '../types';

const COIL_DIMENSIONS = 4;

/** Corners that share a radius or a height share its error, so a cylinder stays one, and a face stays flat. */
function levelsOf({ source, sheets }: Structure): { radii: number[]; heights: number[] } {
  const corners = sheets.flatMap(({ section }) => pointsOn(section, 1));
  const isLoose = source.drive === 'current' && corners.length > 0;
  // Heights are measured from the base plate, or from the mouth of a guide, whose closed end is only in the model.
  const datums = isLoose ? [corners[0][1]] : [corners[0]?.[1], source.z];
  const heights = [...corners.map(([, z]) => z), source.z].filter((z) => !datums.includes(z));
  return { radii: [...new Set(corners.map(([rho]) => rho).filter((rho) => rho > 0))], heights: [...new Set(heights)] };
}

export function dimensionCount({ body }: Illuminator): number {
  if (!body) return 0;
  const { radii, heights } = levelsOf(body);
  return radii.length + heights.length + (body.source.drive === 'voltage' ? COIL_DIMENSIONS : 0);
}

function coilWith(coil: Coil, [across, along, lead, wire]: number[]): Coil {
  const helixDiameter = coil.helixDiameter + across;
  const pitchAngle = Math.atan((coilHeight(coil) - coil.lead + along) / (coil.turns * Math.PI * helixDiameter));
  return { ...coil, helixDiameter, pitchAngle, lead: coil.lead + lead, wireDiameter: coil.wireDiameter + wire };
}

const terminalsOf = (source: Source, drawn: Terminals): Terminals =>
  source.drive === 'guide' ? { ...drawn, cutOff: cutOffFrequency('TE11', 2 * source.guide.radius) } : drawn;

/** One error in metres for each dimension. It is mounted as drawn, and its pattern by itself stays that of the drawing. */
export function withDimensionErrors(illuminator: Illuminator, errors: number[]): Illuminator {
  const { body } = illuminator;
  if (!body || errors.every((error) => error === 0)) return illuminator;
  const { radii, heights } = levelsOf(body);
  const errorAt = (index: number, first: number): number => (index < 0 ? 0 : errors[first + index]);
  const radiusFor = (rho: number): number => rho + errorAt(radii.indexOf(rho), 0) / 2;
  const heightFor = (z: number): number => z + errorAt(heights.indexOf(z), radii.length);
  const moved = ([rho, z]: Point): Point => [radiusFor(rho), heightFor(z)];

  const source: Source = { ...body.source, z: heightFor(body.source.z) };
  if (source.drive === 'guide') source.guide = { ...source.guide, radius: radiusFor(source.guide.radius) };
  if (source.drive === 'voltage') source.coil = coilWith(source.coil, errors.slice(-COIL_DIMENSIONS));
  const sheets = body.sheets.map((sheet) => ({
    ...sheet,
    section: { corners: pointsOn(sheet.section, 1).map(moved) },
  }));
  return {
    ...illuminator,
    body: { ...body, source, sheets },
    terminals: illuminator.terminals && terminalsOf(source, illuminator.terminals),
    outline: illuminator.outline.map(moved),
    diameter: illuminator.diameter && 2 * radiusFor(illuminator.diameter / 2),
  };
}
