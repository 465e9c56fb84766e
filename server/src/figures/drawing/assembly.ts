/** The antenna's bodies in millimetres, as every drawing and solid takes them. */
import { range } from 'd3-array';
import type { PartReport } from '../../model/parts';
import { phaseCenterHeightMm, type IlluminatorReport, type Report } from '../../model/report';
import { pointsOf } from '../plot/sample';
import type { Point } from '../plot/types';

export type Position = [x: number, y: number, z: number];

interface Made extends Pick<PartReport, 'label' | 'material' | 'wallMm'> {
  role: 'reflector' | 'feed' | 'other';
}

/** Turned about the axis. Only the reflector's is smooth; the others have a corner at each point. */
export interface Sheet extends Made {
  outlineMm: Point[];
}

/** Round, along a path: a straight rod or tube, or a wound wire. */
export interface Strand extends Made {
  pathMm: Position[];
  diameterMm: number;
}

export type Body = Sheet | Strand;

export interface Assembly {
  bodies: Body[];
  /** Places on the axis that have no body, by their z. */
  phaseCenterMm?: number;
  dipolesMm?: number;
  /** Where the spec measures the feed from, if the feed has metal. */
  datum?: { name: string; zMm: number };
}

export const isSheet = (body: Body): body is Sheet => 'outlineMm' in body;

/** An outline that ends where it starts, or runs from the axis to the axis, bounds solid metal. */
export function isSolid({ outlineMm }: Sheet): boolean {
  const [[firstRho, firstZ], [lastRho, lastZ]] = [outlineMm[0], outlineMm[outlineMm.length - 1]];
  return outlineMm.length > 2 && firstRho === lastRho && (firstRho === 0 || firstZ === lastZ);
}

/** Its points by their distance from the axis and their z. */
export const meridianOf = (body: Body): Point[] =>
  isSheet(body) ? body.outlineMm : body.pathMm.map(([x, y, z]) => [Math.hypot(x, y), z]);

function feedBodies({ outlineMm, wireMm, wireDiameterMm, arms = 1 }: IlluminatorReport, label: string): Body[] {
  const made = { role: 'feed', material: 'metal' } as const;
  const sheets = outlineMm.length > 0 ? [{ ...made, label, outlineMm }] : [];
  if (wireDiameterMm === undefined) return sheets;
  const wires = range(arms).map((arm): Strand => {
    const [cos, sin] = [Math.cos, Math.sin].map((part) => part((2 * Math.PI * arm) / arms));
    const pathMm = wireMm.map(([x, y, z]): Position => [x * cos - y * sin, x * sin + y * cos, z]);
    return { ...made, label: 'Wire', pathMm, diameterMm: wireDiameterMm };
  });
  return [...sheets, ...wires];
}

function partBody(part: PartReport): Body {
  const { material, wallMm } = part;
  const made = {
    role: 'other',
    material,
    wallMm,
    label: part.label.replace(/^./, (first) => first.toUpperCase()),
  } as const;
  if ('outlineMm' in part) return { ...made, outlineMm: part.outlineMm };
  return { ...made, pathMm: [part.fromMm, part.toMm], diameterMm: part.diameterMm };
}

function datumOf({ geometry, illuminator: { outlineMm, phaseCenterMm = 0 } }: Report): Assembly['datum'] {
  if (outlineMm.length === 0) return undefined;
  const zMm = geometry ? geometry.distanceMm + phaseCenterMm : 0;
  // A cavity's outline starts on its base plate, and a horn's at the far end of its guide.
  return { name: Math.abs(outlineMm[0][1] - zMm) < 1e-6 ? 'base plate' : 'waveguide mouth', zMm };
}

/** In the antenna's frame, as it is drawn and without a build's errors. */
export function assemblyOf(report: Report): Assembly {
  const { geometry, illuminator, parts } = report;
  const reflector: Body[] = geometry
    ? [{ label: 'Reflector', role: 'reflector', material: 'metal', outlineMm: pointsOf(geometry.rhoMm, geometry.zMm) }]
    : [];
  return {
    bodies: [...reflector, ...feedBodies(illuminator, geometry ? 'Feed' : 'Antenna'), ...parts.map(partBody)],
    phaseCenterMm: geometry && phaseCenterHeightMm(report),
    dipolesMm: illuminator.wireMm.length === 1 ? illuminator.wireMm[0][2] : undefined,
    datum: datumOf(report),
  };
}

/** A reflector's feed alone, as its spec measures it: z runs along its beam from the datum. */
export function feedOf(report: Report): Assembly | undefined {
  const { bodies, phaseCenterMm, dipolesMm, datum } = assemblyOf(report);
  if (!datum || phaseCenterMm === undefined) return undefined;
  const over = (z: number): number => datum.zMm - z;
  // Half a turn about y, and no mirror, which would change the hand of a helix.
  const turnedOver = (body: Body): Body =>
    isSheet(body)
      ? { ...body, outlineMm: body.outlineMm.map(([rho, z]) => [rho, over(z)]) }
      : { ...body, pathMm: body.pathMm.map(([x, y, z]) => [-x, y, over(z)]) };
  return {
    bodies: bodies.filter(({ role }) => role === 'feed').map(turnedOver),
    phaseCenterMm: over(phaseCenterMm),
    dipolesMm: dipolesMm === undefined ? undefined : over(dipolesMm),
    datum: { ...datum, zMm: 0 },
  };
}
