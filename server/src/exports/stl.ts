/** Closed shells in binary STL: the reflector's, or one for each body of the assembly. */
import { max, pairs } from 'd3-array';
import { assemblyOf, meridianOf, type Body } from '../figures/drawing/assembly';
import type { Position } from '../geometry/pose';
import { radiusOf, slopeAt } from '../geometry/profile';
import type { Geometry } from '../model/report';
import { ExportError, reflectorOf, titleOf, toAscii, type ExportRequest } from './request';
import { FACET_TOLERANCE_MM, shellSection } from './solids/reflector';
import { besideCentre, skinsOf, turned, type Ring } from './solids/rings';
import { THINNEST } from './solids/sections';
import { profileMm } from './surface';

/** Anticlockwise seen from outside. */
type Facet = [Position, Position, Position];

export const DEFAULT_THICKNESS = 0.002;
const FEWEST_SECTORS = { reflector: 96, others: 24 };
const HEADER_BYTES = 80;
const FACET_BYTES = 50;

/** A chord of the circle ρ sags by ρ π²/2n². `lever` is the largest ρ, times the share of that sag that counts. */
const sectorCount = (lever: number, fewest: number): number =>
  4 * Math.ceil(Math.max(fewest, Math.PI * Math.sqrt(lever / FACET_TOLERANCE_MM)) / 4);

function facetsOver(rings: Ring[], sectors: number): Facet[] {
  const vertex = (ring: Ring, sector: number): Position => {
    const angle = (2 * Math.PI * (sector % sectors)) / sectors;
    const [x, y, z] = besideCentre(ring, Math.cos(angle), Math.sin(angle));
    // Adding zero turns −0 into 0: readers match vertices by their bytes.
    return [Math.fround(x + 0), Math.fround(y + 0), Math.fround(z + 0)];
  };
  const facets: Facet[] = [];
  for (const [from, to] of pairs(rings)) {
    for (let sector = 0; sector < sectors; sector++) {
      if (to.radius > 0) facets.push([vertex(from, sector), vertex(to, sector), vertex(to, sector + 1)]);
      if (from.radius > 0) facets.push([vertex(from, sector), vertex(to, sector + 1), vertex(from, sector + 1)]);
    }
  }
  return facets;
}

function reflectorFacets(geometry: Geometry, thickness: number): Facet[] {
  const profile = profileMm(geometry);
  // The slope turns a sag into height.
  const lever = max(profile.breaks, (rho) => rho * Math.min(1, Math.abs(slopeAt(profile, rho)))) ?? 0;
  return facetsOver(turned(shellSection(profile, thickness)), sectorCount(lever, FEWEST_SECTORS.reflector));
}

function normalOf([a, b, c]: Facet): number[] {
  const [u, v] = [b, c].map((corner) => corner.map((value, axis) => value - a[axis]));
  const normal = [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]];
  return normal.map((value) => value / Math.hypot(...normal));
}

function thicknessMm({ thickness = DEFAULT_THICKNESS }: ExportRequest, radius: number): number {
  const millimetres = 1000 * thickness;
  if (millimetres >= THINNEST && millimetres <= radius) return millimetres;
  const range = `from ${THINNEST} mm to the antenna's radius, ${radius.toFixed(0)} mm`;
  throw new ExportError(`A shell cannot be ${millimetres} mm thick. Give a thickness ${range}.`);
}

function stlOf(request: ExportRequest, facets: Facet[]): Uint8Array {
  const bytes = new Uint8Array(HEADER_BYTES + 4 + FACET_BYTES * facets.length);
  // The product comes first, as a header that starts with "solid" marks a text STL.
  const header = toAscii(`Isoflux ${request.version}, mm: ${titleOf(request)}`);
  bytes.set(new TextEncoder().encode(header.slice(0, HEADER_BYTES).padEnd(HEADER_BYTES)));
  const view = new DataView(bytes.buffer);
  view.setUint32(HEADER_BYTES, facets.length, true);
  let offset = HEADER_BYTES + 4;
  for (const facet of facets) {
    [...normalOf(facet), ...facet.flat()].forEach((value, index) => view.setFloat32(offset + 4 * index, value, true));
    offset += FACET_BYTES;
  }
  return bytes;
}

export function stlShell(request: ExportRequest): Uint8Array {
  const geometry = reflectorOf(request);
  return stlOf(request, reflectorFacets(geometry, thicknessMm(request, radiusOf(profileMm(geometry)))));
}

export function stlAssembly(request: ExportRequest): Uint8Array {
  const { geometry } = request.report;
  const { bodies } = assemblyOf(request.report);
  const thickness = thicknessMm(request, max(bodies.flatMap(meridianOf), ([rho]) => rho) ?? 0);
  // A feed's metal grows away from its inside. Its outline leaves the axis with the beam to its right, if that is −z.
  const behindTheFeed: [number, number] = geometry ? [thickness, 0] : [0, thickness];
  const facetsOf = (body: Body): Facet[] => {
    if (geometry && body.role === 'reflector') return reflectorFacets(geometry, thickness);
    return skinsOf(body, body.role === 'feed' ? behindTheFeed : [thickness / 2, thickness / 2]).flatMap(({ rings }) =>
      facetsOver(rings, sectorCount(max(rings, ({ radius }) => radius) ?? 0, FEWEST_SECTORS.others)),
    );
  };
  return stlOf(request, bodies.flatMap(facetsOf));
}
