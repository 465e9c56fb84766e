/** What a drawing says in words: where its origin is, what each part is, and the tolerances. */
import { groups, sort } from 'd3-array';
import type { Report } from '../../model/report';
import type { StatedTolerance } from '../../model/tolerances';
import { toDegrees } from '../../model/units';
import { listed, trimmed } from '../../model/wording';
import type { Point } from '../plot/types';
import { withUnit } from '../wording';
import { feedOf, isSheet, isSolid, meridianOf, type Assembly, type Body, type Sheet, type Strand } from './assembly';
import { lengthText } from './dimensions';
import { isStraight } from './section';

/** An outline with more is a curve, which the DXF and STEP files hold. */
const MOST_LISTED_CORNERS = 60;

const TOLERANCE_WORDS: Record<StatedTolerance['name'], (amount: string) => string> = {
  lateral: (amount) => `feed within ${amount} of the axis`,
  axial: (amount) => `feed ±${amount} along the axis`,
  tilt: (amount) => `feed tilted by ${amount} at most`,
  ovality: (amount) => `rim oval by ±${amount} in z`,
  scale: (amount) => `reflector’s size ±${amount}`,
  dimensions: (amount) => `each dimension of the radiator ±${amount}`,
  surface_rms: (amount) => `surface ${amount} rms`,
  surface_correlation: (amount) => `its errors correlated over ${amount}`,
};

export function toleranceNotes({ tolerances = [] }: Report): string[] {
  const words = tolerances.map(({ name, value, unit }) => TOLERANCE_WORDS[name](withUnit(String(value), unit)));
  return words.length > 0 ? [`Tolerances: ${words.join('; ')}.`] : [];
}

const pointText = ([rho, z]: Point): string => `(${lengthText(rho)},\u00a0${lengthText(z)})`;

const materialText = ({ material, wallMm }: Body): string =>
  wallMm === undefined ? material : `${material}, wall ${lengthText(wallMm)}`;

function sheetNote(sheet: Sheet, frame = ''): string {
  const { label, outlineMm } = sheet;
  const path =
    outlineMm.length > MOST_LISTED_CORNERS
      ? `${pointText(outlineMm[0])} … ${pointText(outlineMm[outlineMm.length - 1])}, ${outlineMm.length} points in all`
      : outlineMm.map(pointText).join(' ');
  return `${label}: ${isSolid(sheet) ? 'solid ' : ''}${materialText(sheet)}, through (ρ, z) = ${path}${frame}.`;
}

function azimuthsText(strands: Strand[]): string {
  const azimuths = strands.map(({ pathMm: [[x, y], [nextX, nextY]] }) => toDegrees(Math.atan2(y + nextY, x + nextX)));
  const inATurn = sort(azimuths.map((azimuth) => Number(trimmed(azimuth + 360, 1)) % 360));
  return `φ = ${listed(inATurn.map((azimuth) => `${trimmed(azimuth, 1)}°`))}`;
}

/** Of equal rods or wires that are spaced about the axis. */
function strandsNote(strands: Strand[]): string {
  const [strand] = strands;
  const meridian = meridianOf(strand);
  const [from, to] = [meridian[0], meridian[meridian.length - 1]];
  const made = `${strand.label}: ${materialText(strand)}, Ø${lengthText(strand.diameterMm)}`;
  const ends = `from (ρ, z) = ${pointText(from)} to ${pointText(to)}`;
  const arms = strands.length > 1 ? `${strands.length} arms, each ` : '';
  if (!isStraight(strand)) return `${made}, ${arms}${ends}, ${windingText(strand)}.`;
  const length = lengthText(Math.hypot(to[0] - from[0], to[1] - from[1]));
  return `${made}, ${length} long, ${ends}, at ${azimuthsText(strands)}.`;
}

/** The wire's first stretch is its straight lead. */
function windingText({ pathMm: [foot, ...coil] }: Strand): string {
  const turns = coil.slice(1).reduce((sum, [x, y], index) => {
    const [lastX, lastY] = coil[index];
    return sum + Math.atan2(lastX * y - lastY * x, lastX * x + lastY * y) / (2 * Math.PI);
  }, 0);
  const pitch = (coil[coil.length - 1][2] - coil[0][2]) / turns;
  return (
    `straight for ${lengthText(Math.abs(coil[0][2] - foot[2]))}, then ${trimmed(Math.abs(turns), 2)} turns ` +
    `of a ${pitch > 0 ? 'right' : 'left'}-hand screw with a pitch of ${lengthText(Math.abs(pitch))}`
  );
}

function bodyNotes(bodies: Body[], frame?: string): string[] {
  const strands = bodies.filter((body): body is Strand => !isSheet(body));
  const sets = groups(strands, (strand) => strand.label + strand.diameterMm + meridianOf(strand).map(pointText).join());
  return [
    ...bodies.filter(isSheet).map((sheet) => sheetNote(sheet, frame)),
    ...sets.map(([, set]) => strandsNote(set)),
  ];
}

export const feedNotes = ({ bodies, datum }: Assembly): string[] =>
  bodyNotes(bodies, datum && `, with z along its beam from the ${datum.name}`);

function placeNote({ phaseCenterMm, datum }: Assembly): string {
  if (phaseCenterMm === undefined) return `Millimetres, with z to nadir${datum ? ` from the ${datum.name}` : ''}.`;
  const metal = datum ? `, and its ${datum.name} at ${lengthText(datum.zMm)}` : '; the model gives it no body';
  return `Millimetres, with z to nadir from the vertex. The feed’s phase centre is at z = ${lengthText(phaseCenterMm)}${metal}.`;
}

export function assemblyNotes(report: Report, assembly: Assembly): string[] {
  const feed = feedOf(report);
  const others = assembly.bodies.filter(({ role }) => role === 'other' || (role === 'feed' && !feed));
  const hasRods = others.some((body) => !isSheet(body) && isStraight(body));
  return [
    placeNote(assembly) + (hasRods ? ' Struts are drawn turned into the plane of the section.' : ''),
    ...(feed ? feedNotes(feed) : []),
    ...bodyNotes(others),
    ...toleranceNotes(report),
  ];
}
