/** A measured reflector: the figures of its fit, and its error against the design. */
import { measuredReflector } from '../../antennas/reflectors/measured';
import type { Designed } from '../../design';
import type { MeasuredSurface } from '../../formats/surface/types';
import { times } from '../../geometry/pose';
import { heightAt, radiusOf, slopeAt, type Profile } from '../../geometry/profile';
import { rmsHeightOf, warpAround } from '../../geometry/warp';
import { SpecError, type Finding } from '../../model/finding';
import type { SurfaceError, SurfaceReport } from '../../model/surface';
import { toDegrees, toRadians, wavelength } from '../../model/units';
import { millimetres } from '../../model/wording';
import { evenBreaks } from '../../numeric/quadrature';
import type { Engine } from '../../solvers/engine';
import { namesSpec, withOtherSpec } from '../compare-designs';
import { illuminatorOf, plan, refuseErrors } from '../solve';
import { toMillimetres } from './geometry';

const AT = 'reflector.design';
const MAP = { rings: 64, wedges: 144 };
/** Shares of the design's radius. */
const OTHER_RIM = 0.01;

/** Of a spec, the reflector as it is drawn, searched for if need be. Of a table, its points as they are. */
async function designedProfile(path: string, { spec }: Designed, engine: Engine): Promise<Profile> {
  if (!namesSpec({ path })) {
    const file = { path, hints: {}, smoothing: 'none' } as const;
    return (await measuredReflector(file, AT, wavelength(spec.frequency), engine)).profile;
  }
  return withOtherSpec({ label: 'The design', path }, AT, engine, async (other, itsEngine) => {
    refuseErrors(other);
    const { profile } = (await plan(other, await illuminatorOf(other, itsEngine), itsEngine)).design;
    if (!profile) throw new SpecError('file-unsuitable', 'frequency', 'This spec has no reflector.');
    return profile;
  });
}

/** A shift along the axis is no error of shape, so the mean is taken out. */
function errorOf(profile: Profile, { warp }: MeasuredSurface, design?: Profile): SurfaceError {
  const wanted = design ?? profile;
  const radii = evenBreaks(0, Math.min(radiusOf(profile), radiusOf(wanted)), MAP.rings);
  const azimuthDeg = evenBreaks(0, 360, MAP.wedges).slice(0, -1);
  const areas = radii.map((rho, ring) => (ring < MAP.rings ? rho : rho / 2));
  const meanOf = (values: number[]): number =>
    values.reduce((sum, value, ring) => sum + areas[ring] * value, 0) / areas.reduce((a, b) => a + b);
  const rises = radii.map((rho) => heightAt(profile, rho) - heightAt(wanted, rho));
  const [piston, around] = [meanOf(rises), radii.map((rho) => warpAround(warp, rho))];
  const cosines = radii.map((rho) => Math.cos(Math.atan(slopeAt(wanted, rho))));
  const errorMm = azimuthDeg.map((azimuth) =>
    rises.map((rise, ring) => toMillimetres(rise - piston + around[ring](toRadians(azimuth))) * cosines[ring]),
  );
  const squares = errorMm.reduce((sum, cut) => sum + meanOf(cut.map((error) => error * error)), 0);
  return {
    against: design ? 'design' : 'fit',
    rmsMm: Math.sqrt(squares / MAP.wedges),
    leastMm: Math.min(...errorMm.flat()),
    mostMm: Math.max(...errorMm.flat()),
    rhoMm: radii.map(toMillimetres),
    azimuthDeg,
    errorMm,
  };
}

/** The design bears on no verdict, so one that cannot be read is only warned of. */
async function loadDesign(
  designed: Designed,
  path: string,
  radius: number,
  engine: Engine,
): Promise<{ design?: Profile; findings: Finding[] }> {
  try {
    const design = await designedProfile(path, designed, engine);
    if (Math.abs(radius / radiusOf(design) - 1) < OTHER_RIM) return { design, findings: [] };
    const [measured, drawn] = [radius, radiusOf(design)].map((length) => millimetres(2 * length));
    const message = `The points make a reflector ${measured} across, and the design is ${drawn}. If they miss the edge or run past it, give the \`diameter\`.`;
    const remedies = [{ title: `Put the rim at ${drawn}`, edits: [{ set: 'reflector.diameter', value: drawn }] }];
    return { design, findings: [{ code: 'surface-rim', severity: 'warning', at: AT, message, remedies }] };
  } catch (error) {
    if (!(error instanceof SpecError)) throw error;
    return {
      findings: [{ ...error.finding, severity: 'warning', message: `${error.message} The design is left out.` }],
    };
  }
}

export async function describeSurface(
  designed: Designed,
  engine: Engine,
): Promise<{ surface?: SurfaceReport; findings: Finding[] }> {
  const { measured, profile } = designed;
  if (!measured || !profile) return { findings: [] };
  const { surface, designPath } = measured;
  const radius = radiusOf(profile);
  const { design, findings } = designPath
    ? await loadDesign(designed, designPath, radius, engine)
    : { design: undefined, findings: [] };
  const { form, count, strayLines, vertex, vertexDoubt, axis, scatter, warp } = surface;
  const oval = warpAround(
    warp.filter(({ order }) => order === 2),
    radius,
  );
  return {
    findings,
    surface: {
      form,
      points: count,
      strays: strayLines.length,
      vertexMm: times(vertex, toMillimetres(1)),
      axis,
      vertexUncertaintyMm: toMillimetres(vertexDoubt),
      tiltDeg: toDegrees(Math.atan2(Math.hypot(axis[0], axis[1]), axis[2])),
      scatterMm: toMillimetres(scatter),
      asymmetryMm: toMillimetres(rmsHeightOf(warp)),
      ovalityMm: toMillimetres(Math.hypot(oval(0), oval(Math.PI / 4))),
      error: design || warp.length > 0 ? errorOf(profile, surface, design) : undefined,
    },
  };
}
