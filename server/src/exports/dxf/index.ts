/** Drawings in DXF, in which x is the radius and y the height. */
import { extent, max, min } from 'd3-array';
import { assemblyOf, feedOf, type Assembly, type Body } from '../../figures/drawing/assembly';
import { assemblyDimensions, feedDimensions, pitchOf, type Dimension } from '../../figures/drawing/dimensions';
import { assemblyNotes, toleranceNotes } from '../../figures/drawing/notes';
import { inSight, linesOf } from '../../figures/drawing/section';
import { basisOf, verdictOf } from '../../figures/parts/verdict';
import { wrapped } from '../../figures/wording';
import type { Point } from '../../geometry/curves';
import { heightAt, radiusOf } from '../../geometry/profile';
import type { Geometry } from '../../model/report';
import { reflectorOf, titleOf, type ExportRequest } from '../request';
import { chordRadii, profileMm } from '../surface';
import { dimensionGroups, type DimensionSet } from './dimensions';
import { dxfFile, entity, line, noteLines, point, polyline, type Group, type Layer } from './groups';

const CHORD_TOLERANCE_MM = 0.001;
const LETTERS_IN_A_LINE = 90;
/** Of the space between rows of dimensions. */
const LETTERING = 0.28;
const LAYERS: Record<Body['role'], Layer> = { reflector: 'PROFILE', feed: 'FEED', other: 'PARTS' };
/** For what DXF's own font lacks. */
const SPELLINGS: Partial<Record<string, string>> = { ρ: 'r', φ: 'phi', '’': "'", '−': '-', '·': '-', '\u00a0': ' ' };

const lettered = (note: string): string[] =>
  wrapped(note, LETTERS_IN_A_LINE).map((words) => words.replace(/[^ -~]/g, (letter) => SPELLINGS[letter] ?? letter));

function chordsOf(geometry: Geometry): Point[] {
  const profile = profileMm(geometry);
  const radii = chordRadii((rho) => heightAt(profile, rho), radiusOf(profile), CHORD_TOLERANCE_MM);
  return radii.map((rho) => [rho, heightAt(profile, rho)]);
}

/** Half of the reflector, for a lathe. */
export function dxfProfile(request: ExportRequest): string {
  const geometry = reflectorOf(request);
  const lettering = geometry.diameterMm / 100;
  const bottom = (min(geometry.zMm) ?? 0) - 2 * lettering;
  const notes = [
    titleOf(request),
    `Isoflux ${request.version}. Millimetres. The point on the axis is the phase centre.`,
    ...toleranceNotes(request.report).flatMap(lettered),
  ];
  return dxfFile([
    ...polyline('PROFILE', chordsOf(geometry)),
    ...line('AXIS', [0, bottom], [0, geometry.distanceMm]),
    ...entity('POINT', 'AXIS', ...point([0, geometry.distanceMm])),
    ...noteLines(notes, [0, bottom], lettering),
  ]);
}

interface View extends DimensionSet {
  entities: Group[];
  /** Those that bound it. */
  points: Point[];
}

/** A section with its axis at x = `across`. */
function viewOf(style: string, assembly: Assembly, dimensions: Dimension[], across = 0, layer?: Layer): View {
  const { bodies, phaseCenterMm, dipolesMm } = assembly;
  const moved = ([x, y]: Point): Point => [x + across, y];
  const movedPair = ([from, to]: [Point, Point]): [Point, Point] => [moved(from), moved(to)];
  const points = [...bodies.flatMap(linesOf).flat(), ...dimensions.flatMap(({ line }) => line)].map(moved);
  const [bottom = 0, top = 0] = extent(points, ([, y]) => y);
  const drawn = (body: Body): Group[] =>
    linesOf(body).flatMap((path) => polyline(layer ?? LAYERS[body.role], path.map(moved)));
  return {
    style,
    lettering: LETTERING * pitchOf(bodies),
    dimensions: dimensions.map((each) => ({ ...each, between: movedPair(each.between), line: movedPair(each.line) })),
    entities: [
      ...inSight(bodies).flatMap(drawn),
      ...line('AXIS', [across, bottom], [across, top]),
      ...[phaseCenterMm, dipolesMm].flatMap((z) =>
        z === undefined ? [] : entity('POINT', 'AXIS', ...point([across, z])),
      ),
    ],
    points,
  };
}

/** To the right of the assembly, at full size too, so that CAD measures it truly. */
function feedView({ report }: ExportRequest, main: View): View[] {
  const feed = feedOf(report);
  if (!feed) return [];
  const dimensions = feedDimensions(report, feed);
  const reach = -(
    min(
      dimensions.flatMap(({ line }) => line),
      ([x]) => x,
    ) ?? 0
  );
  const across = Math.ceil((max(main.points, ([x]) => x) ?? 0) + 6 * main.lettering + reach);
  const view = viewOf('FEED', feed, dimensions, across, 'DETAIL');
  const under: Point = [across - reach, min(view.points, ([, y]) => y) ?? 0];
  const caption = noteLines([`The feed, with its beam up and its ${feed.datum?.name} at y = 0`], under, view.lettering);
  return [{ ...view, entities: [...view.entities, ...caption] }];
}

/** The whole section, dimensioned, over notes that say what it is and what was found of it. */
export function dxfAssembly(request: ExportRequest): string {
  const { report, fileName, version, date, digest } = request;
  const assembly = assemblyOf(report);
  const bodies = assembly.bodies.map((body) =>
    body.role === 'reflector' ? { ...body, outlineMm: chordsOf(reflectorOf(request)) } : body,
  );
  const main = viewOf('STANDARD', { ...assembly, bodies }, assemblyDimensions(report, assembly));
  const views = [main, ...feedView(request, main)];
  const notes = [
    titleOf(request),
    ...assemblyNotes(report, assembly),
    `${verdictOf(report).text}. ${basisOf(report)}`,
    `Isoflux ${version}, ${date}, from ${fileName}`,
    `SHA-256 ${digest}`,
  ].flatMap(lettered);
  const [left, bottom] = [0, 1].map((along) => min(main.points, (at) => at[along]) ?? 0);
  const { styles, blocks, entities } = dimensionGroups(views);
  return dxfFile(
    [
      ...entities,
      ...views.flatMap((view) => view.entities),
      ...noteLines(notes, [left, bottom - 2 * main.lettering], main.lettering),
    ],
    styles,
    blocks,
  );
}
