/** The reflector as a closed shell in binary STL. */
import { heightAt, radiusOf, slopeAt, type Profile } from '../geometry/profile';
import { maximize } from '../numeric/search';
import { ExportError, reflectorOf, titleOf, toAscii, type ExportRequest } from './request';
import { chordRadii, profileMm } from './surface';

type Vertex = [x: number, y: number, z: number];
type SectionPoint = [rho: number, z: number];

export const DEFAULT_THICKNESS = 0.002;
const THINNEST_MM = 0.01;
/** How far a facet may lie from the designed surface: half of it along the profile, and half around the axis. */
const FACET_TOLERANCE_MM = 0.02;
const FEWEST_SECTORS = 96;
const BALL_PROBES = 16;
const HEADER_BYTES = 80;
const FACET_BYTES = 50;

/**
 * The underside of a ball of radius `thickness` rolled along the profile. An offset along the normals is the
 * same where the profile is gentle, but crosses itself under a sharp bend or the vertex.
 */
function backFace(profile: Profile, thickness: number): (rho: number) => number {
  return (rho) => {
    const depthAt = (angle: number): number => {
      const centre = Math.min(rho + thickness * Math.sin(angle), radiusOf(profile));
      return (
        Math.sqrt(Math.max(thickness ** 2 - (centre - rho) ** 2, 0)) -
        heightAt(profile, Math.min(Math.abs(centre), radiusOf(profile)))
      );
    };
    const step = Math.PI / BALL_PROBES;
    const angles = Array.from({ length: BALL_PROBES - 1 }, (_, index) => (index + 1) * step - Math.PI / 2);
    const best = angles.reduce((a, b) => (depthAt(b) > depthAt(a) ? b : a));
    return -Math.max(depthAt(best), maximize(depthAt, best - step, best + step, 1e-5).value);
  };
}

/** Out along the lit face, down the rim, and back to the axis. */
function shellSection(profile: Profile, thickness: number): SectionPoint[] {
  const lit = (rho: number): number => heightAt(profile, rho);
  const back = backFace(profile, thickness);
  // Both faces on the same radii, so that even a thin shell's facets never cross.
  const found = [lit, back].flatMap((face) => chordRadii(face, radiusOf(profile), FACET_TOLERANCE_MM / 2));
  const radii = [...new Set(found)].sort((a, b) => a - b);
  return [
    ...radii.map((rho): SectionPoint => [rho, lit(rho)]),
    ...radii.reverse().map((rho): SectionPoint => [rho, back(rho)]),
  ];
}

/** A chord of the circle ρ sags by ρ π²/2n², and the slope turns that into height. */
function sectorCount(profile: Profile): number {
  const lever = profile.breaks.reduce(
    (most, rho) => Math.max(most, rho * Math.min(1, Math.abs(slopeAt(profile, rho)))),
    0,
  );
  return 4 * Math.ceil(Math.max(FEWEST_SECTORS, Math.PI * Math.sqrt(lever / FACET_TOLERANCE_MM)) / 4);
}

/** Anticlockwise seen from outside. */
function* revolve(section: SectionPoint[], sectors: number): Generator<[Vertex, Vertex, Vertex]> {
  const vertex = ([rho, z]: SectionPoint, sector: number): Vertex => {
    const angle = (2 * Math.PI * (sector % sectors)) / sectors;
    // Adding zero turns −0 into 0: readers match vertices by their bytes.
    return [Math.fround(rho * Math.cos(angle) + 0), Math.fround(rho * Math.sin(angle) + 0), Math.fround(z)];
  };
  for (let index = 1; index < section.length; index++) {
    const [from, to] = [section[index - 1], section[index]];
    for (let sector = 0; sector < sectors; sector++) {
      if (to[0] > 0) yield [vertex(from, sector), vertex(to, sector), vertex(to, sector + 1)];
      if (from[0] > 0) yield [vertex(from, sector), vertex(to, sector + 1), vertex(from, sector + 1)];
    }
  }
}

function normalOf([a, b, c]: Vertex[]): number[] {
  const [u, v] = [b, c].map((corner) => corner.map((value, axis) => value - a[axis]));
  const normal = [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]];
  return normal.map((value) => value / Math.hypot(...normal));
}

export function stlShell(request: ExportRequest): Uint8Array {
  const profile = profileMm(reflectorOf(request));
  const thickness = 1000 * (request.thickness ?? DEFAULT_THICKNESS);
  if (!(thickness >= THINNEST_MM && thickness <= radiusOf(profile))) {
    const range = `from ${THINNEST_MM} mm to the reflector's radius, ${radiusOf(profile).toFixed(0)} mm`;
    throw new ExportError(`A shell cannot be ${thickness} mm thick. Give a thickness ${range}.`);
  }
  const section = shellSection(profile, thickness);
  const sectors = sectorCount(profile);
  const count = 2 * (section.length - 2) * sectors;

  const bytes = new Uint8Array(HEADER_BYTES + 4 + FACET_BYTES * count);
  // The product comes first, as a header that starts with "solid" marks a text STL.
  const header = toAscii(`Isoflux ${request.version}, mm: ${titleOf(request)}`);
  bytes.set(new TextEncoder().encode(header.slice(0, HEADER_BYTES).padEnd(HEADER_BYTES)));
  const view = new DataView(bytes.buffer);
  view.setUint32(HEADER_BYTES, count, true);
  let offset = HEADER_BYTES + 4;
  for (const facet of revolve(section, sectors)) {
    [...normalOf(facet), ...facet.flat()].forEach((value, index) => view.setFloat32(offset + 4 * index, value, true));
    offset += FACET_BYTES;
  }
  return bytes;
}
