/** The profile as a drawing in DXF R12, which every CAD and CAM program reads: x is the radius and y the height. */
import { heightAt, radiusOf } from '../geometry/profile';
import { hexCode, reflectorOf, titleOf, type ExportRequest } from './request';
import { chordRadii, profileMm } from './surface';

type Group = [code: number, value: string | number];

const CHORD_TOLERANCE_MM = 0.001;
const MILLIMETRES = 4;
const LONGEST_TEXT = 255;
/** With their colours. */
const LAYERS = { PROFILE: 7, AXIS: 1, NOTES: 3 };

/** Backslashes, carets and per-cent signs start control codes, so they are written by their own codes too. */
function literal(text: string): string {
  const escaped = text.replace(/[^ -~]|[\\^%]/g, (character) => `\\U+${hexCode(character.charCodeAt(0), 4)}`);
  return escaped.slice(0, LONGEST_TEXT).replace(/\\(U\+?[\dA-F]{0,3})?$/, '');
}

/** A second point of an entity has the codes of the first plus one. */
const point = (x: number, y: number, second = 0): Group[] =>
  [x, y, 0].map((value, axis) => [10 * (axis + 1) + second, value.toFixed(6)]);

const entity = (type: string, layer: keyof typeof LAYERS, ...groups: Group[]): Group[] => [
  [0, type],
  [8, layer],
  ...groups,
];
const section = (name: string, groups: Group[]): Group[] => [[0, 'SECTION'], [2, name], ...groups, [0, 'ENDSEC']];

function layerTable(): Group[] {
  const layers = Object.entries(LAYERS).flatMap(([name, colour]): Group[] => [
    [0, 'LAYER'],
    [2, name],
    [70, 0],
    [62, colour],
    [6, 'CONTINUOUS'],
  ]);
  return [[0, 'TABLE'], [2, 'LAYER'], [70, Object.keys(LAYERS).length], ...layers, [0, 'ENDTAB']];
}

export function dxfProfile(request: ExportRequest): string {
  const geometry = reflectorOf(request);
  const profile = profileMm(geometry);
  const radius = radiusOf(profile);
  const radii = chordRadii((rho) => heightAt(profile, rho), radius, CHORD_TOLERANCE_MM);
  const lettering = radius / 50;
  const bottom = Math.min(...geometry.zMm) - 2 * lettering;
  const notes = [
    titleOf(request),
    `Isoflux ${request.version}. Millimetres. The point on the axis is the phase centre.`,
  ];

  const entities = [
    entity('POLYLINE', 'PROFILE', [66, 1], ...point(0, 0), [70, 0]),
    ...radii.map((rho) => entity('VERTEX', 'PROFILE', ...point(rho, heightAt(profile, rho)))),
    entity('SEQEND', 'PROFILE'),
    entity('LINE', 'AXIS', ...point(0, bottom), ...point(0, geometry.distanceMm, 1)),
    entity('POINT', 'AXIS', ...point(0, geometry.distanceMm)),
    ...notes.map((note, index) =>
      entity(
        'TEXT',
        'NOTES',
        ...point(0, bottom - 2 * lettering * (index + 1)),
        [40, lettering.toFixed(3)],
        [1, literal(note)],
      ),
    ),
  ];
  const groups: Group[] = [
    ...section('HEADER', [
      [9, '$ACADVER'],
      [1, 'AC1009'],
      [9, '$INSUNITS'],
      [70, MILLIMETRES],
    ]),
    ...section('TABLES', layerTable()),
    ...section('ENTITIES', entities.flat()),
    [0, 'EOF'],
  ];
  return groups.map(([code, value]) => `${String(code).padStart(3)}\r\n${value}\r\n`).join('');
}
