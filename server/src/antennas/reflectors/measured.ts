/** A reflector from a file of points, with what is to be said of the measurement. */
import { readPoints } from '../../formats/read-points';
import { facingOf } from '../../formats/surface/facing';
import type { MeasuredSurface } from '../../formats/surface/types';
import { times } from '../../geometry/pose';
import { heightAt, radiusOf, type Profile } from '../../geometry/profile';
import { rmsHeightOf } from '../../geometry/warp';
import type { Finding, Severity, SpecPath } from '../../model/finding';
import type { PointsFile } from '../../model/spec';
import { toDecibels, toRadians } from '../../model/units';
import { degrees, listed, millimetres, significant, trimmed } from '../../model/wording';
import type { Engine } from '../../solvers/engine';
import { openDataFile } from '../data-file';
import { pointsProfile } from './points';

export interface MeasuredReflector {
  profile: Profile;
  surface: MeasuredSurface;
  findings: Finding[];
  designPath?: string;
}

interface Measurement {
  file: PointsFile;
  surface: MeasuredSurface;
  profile: Profile;
  wavelength: number;
}

const AT = 'reflector.path';
/** In wavelengths rms. An order under `negligible` moves a gain 10 dB below the peak by under 0.1 dB, and is not solved. */
const HEIGHTS = { negligible: 2e-4, unresolved: 1 / 300, scatter: 1 / 100, vertex: 1 / 150 };
const NOTABLE_STRAYS = 0.05;
const LINES_NAMED = 5;
const WIDEST_GAP = toRadians(100);

const finding = (code: string, message: string, severity: Severity = 'warning'): Finding => ({
  code,
  severity,
  at: AT,
  message,
});

function strays({ surface: { strayLines, count } }: Measurement): Finding | undefined {
  if (strayLines.length === 0) return undefined;
  const named = strayLines.slice(0, LINES_NAMED).map(String);
  const lines = listed(strayLines.length > LINES_NAMED ? [...named, 'others'] : named);
  const message =
    strayLines.length === 1
      ? `The point on line ${lines} lies off the surface, and is left out.`
      : `${strayLines.length} of ${count} points lie off the surface, and are left out: lines ${lines}.`;
  return finding('surface-strays', message, strayLines.length > NOTABLE_STRAYS * count ? 'warning' : 'info');
}

function smoothing({ surface: { form, scatter, unresolved }, wavelength }: Measurement): Finding | undefined {
  const noise = Math.sqrt(Math.max(scatter * scatter - unresolved * unresolved, 0));
  const taken = `The points scatter by ${significant(1000 * noise, 2)} mm rms, which is taken for the noise of the measurement and smoothed away.`;
  if (noise < HEIGHTS.scatter * wavelength) {
    return form === 'section' && noise > 0
      ? finding('surface-smoothed', `${taken} \`smoothing: none\` keeps them as they are.`, 'info')
      : undefined;
  }
  // Ruze: a roughness ε leaves exp(−(4πε/λ)²) of the gain.
  const phase = (4 * Math.PI * noise) / wavelength;
  const loss = trimmed(toDecibels(Math.E) * phase * phase, 2);
  return finding(
    'surface-smoothed',
    `${taken} If the metal is that rough, it costs about ${loss} dB more. Check that the file has one face only.`,
  );
}

function unresolvedShape({ surface: { form, unresolved }, wavelength }: Measurement): Finding | undefined {
  if (unresolved < HEIGHTS.unresolved * wavelength) return undefined;
  const cause =
    form === 'section'
      ? 'The two sides differ, and their mean is solved'
      : 'The surface has detail that is too fine for the fit, or for the spacing of its points';
  return finding(
    'surface-unresolved',
    `${cause}. That leaves ${significant(1000 * unresolved, 2)} mm rms of its shape out of the verdict.`,
  );
}

function coverage({
  surface: { measuredFrom, measuredTo, widestGap = 0 },
  profile,
  wavelength,
}: Measurement): Finding | undefined {
  const radius = radiusOf(profile);
  const gaps = [
    measuredFrom > Math.max(wavelength / 3, radius / 25) &&
      `within ${millimetres(measuredFrom)} of the axis, which bears on the gain at nadir and on \`distance\``,
    measuredTo < radius - Math.max(wavelength / 3, radius / 8) &&
      `beyond ${millimetres(measuredTo)} from the axis in some directions, though the rim is at ${millimetres(radius)} (\`diameter\` moves it)`,
    widestGap > WIDEST_GAP && `over ${degrees(widestGap)} of azimuth`,
  ].filter((gap) => gap !== false);
  if (gaps.length === 0) return undefined;
  return finding(
    'surface-gap',
    `There are no points ${gaps.join('; nor ')}. The surface there is continued from the rest.`,
  );
}

function looseVertex({ surface: { vertexDoubt }, wavelength }: Measurement): Finding | undefined {
  if (!(vertexDoubt > HEIGHTS.vertex * wavelength)) return undefined;
  const message = `The points fix the vertex only to ±${significant(1000 * vertexDoubt, 2)} mm, and \`distance\` runs from it. Measure more of them near the axis.`;
  return finding('surface-vertex', message);
}

/** An isoflux reflector falls away from its vertex, so one that rises was most likely measured with z the other way. */
function facing({ file, surface, profile }: Measurement): Finding | undefined {
  const radius = radiusOf(profile);
  if (file.faces || heightAt(profile, radius / 2) < radius / 100) return undefined;
  const [taken, other] = [1, -1].map((sign) => facingOf(times(surface.axis, sign)));
  const remedies = [
    { title: 'Turn the surface over', edits: [{ set: 'reflector.faces', value: other }] },
    { title: 'Keep it concave', edits: [{ set: 'reflector.faces', value: taken }] },
  ];
  const message = `These points make a concave dish, which focuses the beam. If their z points away from the illuminator, write \`faces: ${other}\`.`;
  return { ...finding('surface-concave', message), remedies };
}

const CHECKS = [facing, coverage, looseVertex, strays, smoothing, unresolvedShape];

export async function measuredReflector(
  file: PointsFile,
  at: SpecPath,
  wavelength: number,
  engine: Engine,
): Promise<MeasuredReflector> {
  const { path, design, ...reading } = file;
  const opened = await openDataFile(path, at, engine);
  const read = await opened.derive(['points', reading], (bytes) => readPoints(bytes, reading));
  const surface = { ...read, warp: read.warp.filter((term) => rmsHeightOf([term]) > HEIGHTS.negligible * wavelength) };
  const profile = pointsProfile(surface.points, wavelength, at);
  const findings = CHECKS.flatMap((check) => check({ file, surface, profile, wavelength }) ?? []);
  return { profile, surface, designPath: design, findings: [...findings, ...opened.noted(surface.notes)] };
}
