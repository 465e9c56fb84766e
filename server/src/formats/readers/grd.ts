/** TICRA grids: a header, `++++`, `NSET ICOMP NCOMP IGRID`, offsets, and for each set its limits, counts and rows. */
import { toRadians } from '../../model/units';
import { concatenate } from '../arrays';
import { malformed, unsuitable } from '../error';
import { fieldPattern, toComponents, type Basis } from '../field';
import { frequenciesIn, HERTZ_PER_UNIT, toHertz } from '../frequency';
import { Lines, numbersIn } from '../lines';
import type { Pattern, PatternFormat } from '../pattern';
import { PROJECTIONS, regrid, type Projection, type RectangularGrid } from '../regrid';
import { basisOf, isNearField, nearFieldError } from './ticra';

const END_OF_HEADER = /^\s*\+{4}(?!\d)/m;
const THETA_PHI = 7;

/** GRASP's azimuth grows toward −x. */
const westward =
  (project: Projection): Projection =>
  (u, v, w) =>
    project(-u, v, w);

/** By IGRID. */
const GRIDS: Partial<Record<number, Projection>> = {
  1: PROJECTIONS.uv,
  4: westward(PROJECTIONS.polesOnY),
  5: westward(PROJECTIONS.trueView),
  6: westward(PROJECTIONS.polesOnX),
  9: PROJECTIONS.polesOnY,
  10: PROJECTIONS.polesOnX,
};

function frequenciesOf(header: string): number[] {
  const [, unit = '', list = ''] = /FREQUENCIES\s*\[(\w+)\]\s*:([^]*)/i.exec(header) ?? [];
  const perUnit = HERTZ_PER_UNIT[unit.toLowerCase()];
  if (perUnit)
    return numbersIn(list)
      .filter((value) => value > 0)
      .map((value) => toHertz(value, perUnit));
  // Before TICRA Tools, one line lists them, or gives a range and a count.
  const line = /^\s*FREQUENCY\s*:(.*)/im.exec(header)?.[1] ?? '';
  const listed = frequenciesIn(line);
  const count = Number(/start_frequency.*\D(\d{1,4})\s*$/i.exec(line)?.[1] ?? 0);
  if (count < 2 || listed.length !== 2) return listed;
  return Array.from({ length: count }, (_, index) =>
    toHertz(listed[0] + ((listed[1] - listed[0]) * index) / (count - 1)),
  );
}

/** With KLIMIT 1, each row of the grid says where it starts and how long it is. */
function readSparseRows(lines: Lines, across: number, down: number, width: number): Float64Array[] {
  lines.expectRows(down);
  if (across * down > 100 * lines.count)
    throw malformed('The grid is far larger than its rows. Export the file again.', lines.number);
  const channels = Array.from({ length: width }, () => new Float64Array(across * down).fill(NaN));
  for (let row = 0; row < down; row++) {
    const [first, count] = lines.parse(lines.nextFilled(), 2, 'the start and length of a row (IS IN)');
    if (count === 0) continue;
    if (lines.toCount(first) + lines.toCount(count) - 1 > across)
      throw malformed('This row runs past the grid. Export the file again.', lines.number);
    lines.rows(count, width).forEach((values, channel) => channels[channel].set(values, row * across + first - 1));
  }
  return channels;
}

function readSet(lines: Lines, [offsetX, offsetY]: number[], width: number): RectangularGrid {
  const [firstX, firstY, lastX, lastY] = lines.parse(lines.nextFilled(), 4, 'the limits of a grid (XS YS XE YE)');
  const counts = lines.parse(lines.nextFilled(), 3, 'the size of a grid (NX NY KLIMIT)');
  const [across, down] = counts.slice(0, 2).map((count) => lines.toCount(count));
  const channels = counts[2] === 0 ? lines.rows(across * down, width) : readSparseRows(lines, across, down, width);
  const nodes = (first: number, last: number, count: number, offset: number): number[] =>
    Array.from(
      { length: count },
      (_, index) => Math.round((first + ((last - first) * (index + offset)) / (count - 1 || 1)) * 1e7) / 1e7,
    );
  return { x: nodes(firstX, lastX, across, offsetX), y: nodes(firstY, lastY, down, offsetY), channels };
}

function onThetaPhi({ x, y, channels }: RectangularGrid, basis: Basis, frequency?: number): Pattern {
  const isHeld = (_: number, index: number): boolean => !Number.isNaN(channels[0][index]);
  const phi = concatenate(y.map(() => Float64Array.from(x)));
  const theta = phi.map((_, index) => y[Math.floor(index / x.length)]);
  const [heldTheta, heldPhi, ...parts] = [theta, phi, ...channels].map((values) =>
    channels[0].includes(NaN) ? values.filter(isHeld) : values,
  );
  return fieldPattern({ theta: heldTheta, phi: heldPhi }, basis, toComponents(parts), { gainFactor: 1 }, frequency);
}

/** Eθ and Eφ turn about the axis, and so cannot be interpolated across it. Ludwig's x and y can. */
function toLudwig({ x, y, channels }: RectangularGrid, azimuthAt: (x: number, y: number) => number): Float64Array[] {
  const turned = channels.map((values) => values.slice());
  channels[0].forEach((_, index) => {
    const phi = azimuthAt(x[index % x.length], y[Math.floor(index / x.length)]);
    for (const part of [0, 1]) {
      const [eTheta, ePhi] = [channels[part][index], channels[part + 2][index]];
      turned[part][index] = eTheta * Math.cos(phi) - ePhi * Math.sin(phi);
      turned[part + 2][index] = eTheta * Math.sin(phi) + ePhi * Math.cos(phi);
    }
  });
  return turned;
}

/** φ of the place (x, y) in a grid of this kind. */
function azimuthIn(kind: number, x: number, y: number): number {
  const [azimuth, elevation] = [toRadians(x), toRadians(y)];
  let [u, v] = [x, y];
  if (kind === 4 || kind === 9) [u, v] = [Math.sin(azimuth) * Math.cos(elevation), Math.sin(elevation)];
  if (kind === 6 || kind === 10) [u, v] = [Math.sin(azimuth), Math.cos(azimuth) * Math.sin(elevation)];
  return u === 0 && v === 0 ? 0 : Math.atan2(v, kind >= 4 && kind <= 6 ? -u : u);
}

export const grd: PatternFormat = {
  name: 'ticra-grd',
  title: 'TICRA grid',
  recognises: (start) => /^\s*\+{4}[^\d\n\r]*[\r\n]\s*\d\s*[\r\n]\s*\d+[ \t]+-?\d/m.test(start),
  read(text) {
    const lines = new Lines(text);
    let header = '';
    for (let line = lines.next(); line !== undefined && !END_OF_HEADER.test(line); line = lines.next())
      header += `${line}\n`;
    lines.parse(lines.nextFilled(), 1, 'the kind of file (KTYPE)');
    const [count, components, width, kind] = lines.parse(lines.nextFilled(), 4, 'NSET ICOMP NCOMP IGRID');
    const project = GRIDS[kind];
    if (kind !== THETA_PHI && !project) throw nearFieldError('grid');
    if (width !== 2 && width !== 3)
      throw unsuitable(`NCOMP ${width} is not a field. Export the far field of an antenna.`, lines.number);
    const basis = basisOf(components, lines.number);
    lines.expectRows(lines.toCount(count));
    const offsets = Array.from({ length: count }, () =>
      lines.parse(lines.nextFilled(), 2, 'the centre of a set (IX IY)'),
    );
    const sets = offsets.map((offset) => readSet(lines, offset, 2 * width));
    lines.expectEnd();
    if (isNearField(sets.map(({ channels }) => channels))) throw nearFieldError('grid');

    const stated = frequenciesOf(header);
    const notes = new Set<string>();
    const patterns = sets.map((set, index) => {
      const frequency = stated.length === 1 ? stated[0] : stated.length === count ? stated[index] : undefined;
      const grid = { ...set, channels: set.channels.slice(0, 4) };
      if (!project) return onThetaPhi(grid, basis, frequency);
      const isSpherical = basis === 'spherical';
      const smooth = isSpherical ? toLudwig(grid, (x, y) => azimuthIn(kind, x, y)) : grid.channels;
      const { channels, note, ...directions } = regrid({ ...grid, channels: smooth }, project);
      notes.add(note);
      return fieldPattern(
        directions,
        isSpherical ? 'ludwig3' : basis,
        toComponents(channels),
        { gainFactor: 1 },
        frequency,
      );
    });
    return { patterns, notes: [...notes] };
  },
};
