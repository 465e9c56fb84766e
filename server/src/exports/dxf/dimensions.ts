/** True DIMENSION entities, which CAD measures again when it redraws, each with the picture that plain readers show. */
import { dimensionText, lengthText, type Dimension } from '../../figures/drawing/dimensions';
import { pointAlong, separation, type Point } from '../../geometry/curves';
import { entity, line, literal, point, table, type Group } from './groups';

/** Dimensions that are lettered alike. */
export interface DimensionSet {
  style: string;
  lettering: number;
  dimensions: Dimension[];
}

const ANONYMOUS = 1;
const CENTRED = 1;

const angleOf = ({ along }: Dimension): number => (along === 'x' ? 0 : 90);

/** On the side of the line that the text's top faces. */
function textPlace({ along, line: [from, to] }: Dimension, away: number): Point {
  const [x, y] = pointAlong(from, to, 0.5);
  return along === 'x' ? [x, y + away] : [x - away, y];
}

function arrowhead(tip: Point, toward: Point, lettering: number): Group[] {
  const [x, y] = pointAlong(tip, toward, Math.min(1 / 3, lettering / separation(tip, toward)));
  const barb = (side: number): Point => [x + (side * (y - tip[1])) / 6, y - (side * (x - tip[0])) / 6];
  return entity(
    'SOLID',
    'DIMENSIONS',
    ...[barb(1), barb(-1), tip, tip].flatMap((corner, index) => point(corner, index)),
  );
}

function pictureOf(dimension: Dimension, lettering: number): Group[] {
  const { between, line: ends } = dimension;
  const baseline = textPlace(dimension, lettering / 3);
  const words: Group[] = [
    [40, lettering.toFixed(3)],
    [1, literal(dimensionText(dimension))],
    [50, angleOf(dimension)],
  ];
  return [
    ...line('DIMENSIONS', ...ends),
    ...ends.flatMap((end, index) => [
      ...line('DIMENSIONS', between[index], end),
      ...arrowhead(end, ends[1 - index], lettering),
    ]),
    ...entity('TEXT', 'DIMENSIONS', ...point(baseline), ...words, [72, CENTRED], ...point(baseline, 1)),
  ];
}

function dimensionEntity(dimension: Dimension, block: string, { style, lettering }: DimensionSet): Group[] {
  // `<>` stands for what CAD measures.
  const text = dimensionText(dimension).replace(lengthText(dimension.valueMm), '<>');
  return entity(
    'DIMENSION',
    'DIMENSIONS',
    [2, block],
    ...point(dimension.line[1]),
    ...point(textPlace(dimension, (5 * lettering) / 6), 1),
    [70, 0],
    [1, literal(text)],
    [3, style],
    ...dimension.between.flatMap((end, index) => point(end, 3 + index)),
    [50, angleOf(dimension)],
  );
}

export function dimensionGroups(sets: DimensionSet[]): Record<'styles' | 'blocks' | 'entities', Group[]> {
  const all = sets.flatMap((set) => set.dimensions.map((dimension) => ({ set, dimension })));
  const blockName = (index: number): string => `*D${index + 1}`;
  // DIMSCALE, DIMASZ, DIMRND, DIMTXT and DIMTAD, and a DIMZIN that drops trailing zeros.
  const styleOf = ({ style, lettering }: DimensionSet): Group[] => [
    [2, style],
    [70, 0],
    [40, lettering.toFixed(3)],
    [41, 1],
    [45, 0.01],
    [140, 1],
    [77, 1],
    [78, 8],
  ];
  return {
    styles: table('DIMSTYLE', sets.map(styleOf)),
    blocks: all.flatMap(({ set, dimension }, index) => [
      ...entity('BLOCK', 'DIMENSIONS', [2, blockName(index)], [70, ANONYMOUS], ...point([0, 0]), [3, blockName(index)]),
      ...pictureOf(dimension, set.lettering),
      ...entity('ENDBLK', 'DIMENSIONS'),
    ]),
    entities: all.flatMap(({ set, dimension }, index) => dimensionEntity(dimension, blockName(index), set)),
  };
}
