/** A quantity over a disc: each sampled azimuth is a wedge, in bands of colour that change where its values do. */
import { bisectCenter, nice, ticks } from 'd3-array';
import type { JSX } from 'preact';
import { toDegrees } from '../../model/units';
import { colourAt } from './colours';
import { toPixel, type Frame } from './frame';
import { ticksOf, titleOf } from './grid';
import { LINE_HEIGHT, Text } from './pens';
import { atBearing } from './sample';
import type { Axis, DiscMap, Layer, Plot, Point, Range } from './types';

const BANDS = 10;
const BAR = { width: 300, height: 9, side: 16 };
export const COLOUR_BAR_HEIGHT = BAR.height + 2 * LINE_HEIGHT + 2;

/** `radius` names the distance from the centre. The layers go over the map, with x to the right and y up. */
export function discPlot(map: DiscMap, radius: Omit<Axis, 'range'>, layers: Layer[] = []): Plot {
  const reach = map.radii[map.radii.length - 1];
  const axis: Axis = { ...radius, range: [-reach, reach] };
  return { projection: 'disc', x: axis, y: axis, map, layers };
}

/** Round numbers, each the floor of a band but for the last. */
const levelsOf = ({ value: { range } }: DiscMap): number[] => ticks(...nice(...range, BANDS), BANDS);

const bandColour = (map: DiscMap, band: number, levels: number[]): string =>
  colourAt(map.palette, band / Math.max(1, levels.length - 2));

/** The stretches of radius over which the values are known and reach a level. */
function stretchesAbove(level: number, radii: number[], values: number[]): Range[] {
  const crossing = (inside: number, outside: number): number => {
    const share = (level - values[inside]) / (values[outside] - values[inside]);
    return Number.isFinite(share) ? radii[inside] + share * (radii[outside] - radii[inside]) : radii[inside];
  };
  const stretches: Range[] = [];
  let start = 0;
  values.forEach((value, index) => {
    if (!(value >= level)) return;
    if (!(values[index - 1] >= level)) start = crossing(index, index - 1);
    if (!(values[index + 1] >= level)) stretches.push([start, crossing(index, index + 1)]);
  });
  return stretches;
}

/** Each band is painted over the whole of those above it, so that no ground shows between two of them. */
export function MapBands({ frame, map }: { frame: Frame; map: DiscMap }): JSX.Element {
  const { radii, azimuthDeg, values } = map;
  const levels = levelsOf(map);
  const half = 180 / azimuthDeg.length;
  const corner = (radius: number, azimuth: number): string =>
    toPixel(frame, atBearing(radius, azimuth))
      .map((pixels) => pixels.toFixed(1))
      .join(' ');
  const wedges = (level: number): string[] =>
    azimuthDeg.flatMap((azimuth, index) =>
      stretchesAbove(level, radii, values[index]).map(([inner, outer]) => {
        const side = (turn: number, ...ends: number[]): string[] => ends.map((end) => corner(end, azimuth + turn));
        return `M${[...side(-half, inner, outer), ...side(half, outer, inner)].join(' ')}Z`;
      }),
    );
  return (
    <g class="map">
      {levels.slice(0, -1).map((level, band) => {
        const path = wedges(band === 0 ? -Infinity : level).join('');
        return path && <path d={path} fill={bandColour(map, band, levels)} data-from={level} />;
      })}
    </g>
  );
}

export function ColourBar({ map, width, top }: { map: DiscMap; width: number; top: number }): JSX.Element {
  const levels = levelsOf(map);
  const range: Range = [levels[0], levels[levels.length - 1]];
  const length = Math.min(BAR.width, width - 2 * BAR.side);
  const leftOf = (level: number): number =>
    Math.round((width - length) / 2 + (length * (level - range[0])) / (range[1] - range[0]));
  const below = top + BAR.height + LINE_HEIGHT / 2;
  return (
    <g class="colour-bar">
      {levels.slice(0, -1).map((level, band) => (
        <rect
          x={leftOf(level)}
          y={top}
          width={leftOf(levels[band + 1]) - leftOf(level)}
          height={BAR.height}
          fill={bandColour(map, band, levels)}
        />
      ))}
      {ticksOf(map.value, range, 5).map(({ value, text }) => (
        <Text at={[leftOf(value), below]} anchor="middle" ink="muted">
          {text}
        </Text>
      ))}
      <Text at={[width / 2, below + LINE_HEIGHT]} anchor="middle">
        {titleOf(map.value)}
      </Text>
    </g>
  );
}

export interface MapSample {
  radius: number;
  azimuthDeg: number;
  value: number;
}

/** The sample under a point of the plane; none beyond the rim or in a gap. */
export function mapSampleAt({ radii, azimuthDeg, values }: DiscMap, [x, y]: Point): MapSample | undefined {
  const count = azimuthDeg.length;
  const turn = Math.round(((toDegrees(Math.atan2(y, x)) - azimuthDeg[0] + 720) * count) / 360) % count;
  const ring = bisectCenter(radii, Math.hypot(x, y));
  const value = values[turn][ring];
  if (Math.hypot(x, y) > radii[radii.length - 1] || Number.isNaN(value)) return undefined;
  return { radius: radii[ring], azimuthDeg: azimuthDeg[turn], value };
}
