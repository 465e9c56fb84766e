/** The syntax of DXF R12, which every CAD and CAM program reads. */
import type { Point } from '../../geometry/curves';
import { hexCode } from '../request';

export type Group = [code: number, value: string | number];

const MILLIMETRES = 4;
const LONGEST_TEXT = 255;
const LAYER_COLOURS = { PROFILE: 7, AXIS: 1, NOTES: 3, FEED: 30, PARTS: 4, DIMENSIONS: 2, DETAIL: 30 };
/** Every reader knows these, while some show a Unicode escape as it is written. */
const SYMBOLS: Partial<Record<string, string>> = { Ø: '%%c', '±': '%%p', '°': '%%d' };
export type Layer = keyof typeof LAYER_COLOURS;

/** Backslashes, carets and per-cent signs start control codes, so they are written by their own codes too. */
export function literal(text: string): string {
  const escaped = text.replace(
    /[^ -~]|[\\^%]/g,
    (character) => SYMBOLS[character] ?? `\\U+${hexCode(character.charCodeAt(0), 4)}`,
  );
  return escaped.slice(0, LONGEST_TEXT).replace(/\\(U\+?[\dA-F]{0,3})?$/, '');
}

/** A further point of an entity has the codes of the first plus its number. */
export const point = ([x, y]: Point, further = 0): Group[] =>
  [x, y, 0].map((value, axis) => [10 * (axis + 1) + further, value.toFixed(6)]);

export const entity = (type: string, layer: Layer, ...groups: Group[]): Group[] => [[0, type], [8, layer], ...groups];

export const line = (layer: Layer, from: Point, to: Point): Group[] =>
  entity('LINE', layer, ...point(from), ...point(to, 1));

export const polyline = (layer: Layer, points: Point[]): Group[] => [
  ...entity('POLYLINE', layer, [66, 1], ...point([0, 0]), [70, 0]),
  ...points.flatMap((at) => entity('VERTEX', layer, ...point(at))),
  ...entity('SEQEND', layer),
];

/** One under another, from `top` down. */
export const noteLines = (notes: string[], [left, top]: Point, lettering: number): Group[] =>
  notes.flatMap((note, index) =>
    entity(
      'TEXT',
      'NOTES',
      ...point([left, top - 2 * lettering * (index + 1)]),
      [40, lettering.toFixed(3)],
      [1, literal(note)],
    ),
  );

export const table = (name: string, entries: Group[][]): Group[] => [
  [0, 'TABLE'],
  [2, name],
  [70, entries.length],
  ...entries.flatMap((entry): Group[] => [[0, name], ...entry]),
  [0, 'ENDTAB'],
];

const section = (name: string, groups: Group[]): Group[] => [[0, 'SECTION'], [2, name], ...groups, [0, 'ENDSEC']];

/** It declares the layers that the entities use. */
export function dxfFile(entities: Group[], tables: Group[] = [], blocks: Group[] = []): string {
  const used = new Set(entities.flatMap(([code, value]) => (code === 8 ? value : [])));
  const layers = Object.entries(LAYER_COLOURS)
    .filter(([name]) => used.has(name))
    .map(([name, colour]): Group[] => [
      [2, name],
      [70, 0],
      [62, colour],
      [6, 'CONTINUOUS'],
    ]);
  const groups: Group[] = [
    ...section('HEADER', [
      [9, '$ACADVER'],
      [1, 'AC1009'],
      [9, '$INSUNITS'],
      [70, MILLIMETRES],
    ]),
    ...section('TABLES', [...table('LAYER', layers), ...tables]),
    ...(blocks.length > 0 ? section('BLOCKS', blocks) : []),
    ...section('ENTITIES', entities),
    [0, 'EOF'],
  ];
  return groups.map(([code, value]) => `${String(code).padStart(3)}\r\n${value}\r\n`).join('');
}
