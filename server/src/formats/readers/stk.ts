/** STK's external antenna patterns: a version stamp, keywords, `PatternData`, then rows of angles and gain. */
import { fromDecibels, toDegrees } from '../../model/units';
import { sumOf } from '../arrays';
import { excerpt, unsuitable } from '../error';
import { Lines, numbersIn } from '../lines';
import { signedAngle, type Directions, type PatternFormat } from '../pattern';
import { PROJECTIONS, regrid } from '../regrid';

type Gains = Directions & { channels: Float64Array[]; note?: string };

const COMMENT = /^\s*#/;
/** These bear only on how STK interpolates. */
const UNUSED = /^(orderofinterpolation|3dbbeamwidth|gaininterpolation\w*)$/;
const USED = /^(stk\.v\..*|angleunits|numberofpoints|ieee1979|gainvalueslinearscale)$/;

function overAzimuthAndElevation(azimuth: Float64Array, elevation: Float64Array, gains: Float64Array[]): Gains {
  const [x, y] = [azimuth, elevation].map((angles) => [...new Set(angles)].sort((a, b) => a - b));
  if (x.length * y.length !== azimuth.length)
    throw unsuitable('The azimuths and elevations do not form a rectangular matrix, as STK asks.');
  const [column, row] = [x, y].map((nodes) => new Map(nodes.map((node, index) => [node, index])));
  const channels = gains.map((values) => {
    const placed = values.map(() => NaN);
    values.forEach(
      (value, i) => (placed[(row.get(elevation[i]) ?? 0) * x.length + (column.get(azimuth[i]) ?? 0)] = value),
    );
    return placed;
  });
  const gridded = regrid({ x, y, channels }, PROJECTIONS.polesOnY);
  return { ...gridded, channels: gridded.channels.map((values) => values.map((gain) => Math.max(gain, 0))) };
}

/** By keyword: what the first one or two columns are. */
const KINDS: Partial<Record<string, (angles: Float64Array[], channels: Float64Array[]) => Gains>> = {
  symmetricpattern: ([theta], channels) => ({ theta, phi: theta.map(() => 0), channels }),
  thetaphipattern: ([theta, phi], channels) => ({ theta, phi, channels }),
  phithetapattern: ([phi, theta], channels) => ({ theta, phi, channels }),
  azelpattern: ([azimuth, elevation], channels) => overAzimuthAndElevation(azimuth, elevation, channels),
  elazpattern: ([elevation, azimuth], channels) => overAzimuthAndElevation(azimuth, elevation, channels),
};

/** In lower case, up to `PatternData` or the end. */
function readKeywords(lines: Lines): Map<string, string> {
  const keywords = new Map<string, string>();
  for (
    let line = lines.nextFilled(COMMENT);
    line !== undefined && keywords.size < 100;
    line = lines.nextFilled(COMMENT)
  ) {
    const [keyword, value = ''] = line.trim().toLowerCase().split(/\s+/);
    keywords.set(keyword, value);
    if (keyword === 'patterndata') break;
  }
  return keywords;
}

export const stk: PatternFormat = {
  name: 'stk-ant',
  title: 'STK antenna pattern',
  recognises: (start) => /^\s*(stk\.v\.\d|(Symmetric|PhiTheta|ThetaPhi|AzEl|ElAz)Pattern\s*$)/im.test(start),
  read(text) {
    const lines = new Lines(text);
    const keywords = readKeywords(lines);
    const kind = Object.keys(KINDS).find((name) => keywords.has(name)) ?? '';
    const arrange = KINDS[kind];
    if (!arrange)
      throw unsuitable(
        'This STK file is not a symmetric, θ and φ, or azimuth and elevation pattern. Export a PhiThetaPattern.',
      );
    if (!keywords.delete('patterndata')) throw lines.unexpected(undefined, 'PatternData');
    const unit = keywords.get('angleunits') ?? 'degrees';
    if (!/^(deg|rad)/.test(unit))
      throw unsuitable(`AngleUnits ${excerpt(unit)} is not understood. Write Degrees or Radians.`);

    const angleCount = kind === 'symmetricpattern' ? 1 : 2;
    const hasHands = keywords.has('ieee1979');
    const width = hasHands
      ? Math.max(angleCount + 2, numbersIn(lines.peek(() => lines.nextFilled(COMMENT)) ?? '').length)
      : angleCount + 1;
    const count = keywords.get('numberofpoints');
    const columns = count ? lines.rows(lines.toCount(Number(count)), width, COMMENT) : lines.rowsUntil(width);
    lines.expectEnd(/^\s*(#|end)/i);

    const angles = columns
      .slice(0, angleCount)
      .map((values) =>
        unit.startsWith('rad') ? values.map((angle) => Math.round(100 * toDegrees(angle)) / 100) : values,
      );
    const gains = columns
      .slice(angleCount, angleCount + (hasHands ? 2 : 1))
      .map((values) => values.map(keywords.has('gainvalueslinearscale') ? Math.abs : fromDecibels));
    const { theta, phi, channels, note } = arrange(angles, gains);
    const hands = hasHands ? { rhcp: channels[0], lhcp: channels[1] } : undefined;
    const notes = [...keywords.keys()]
      .filter((keyword) => keyword !== kind && !USED.test(keyword) && !UNUSED.test(keyword))
      .map((keyword) => `The keyword ${excerpt(keyword)} is not understood, and is passed over.`);
    if (hasHands) notes.push('The gains of the IEEE1979 rows are read as RHCP, then LHCP; their tilt is left aside.');
    if (note) notes.push(note);
    return {
      patterns: [{ theta: theta.map(signedAngle), phi, scale: 'dbi', power: channels.reduce(sumOf), hands }],
      notes,
    };
  },
};
