/** FEKO far fields: for each frequency and request, `#Key: value` lines, quoted column names, and rows. */
import { fromDecibels } from '../../model/units';
import { largest } from '../arrays';
import { unsuitable } from '../error';
import { fieldPattern, toComponents } from '../field';
import { Lines } from '../lines';
import { signedAngle, type Pattern, type PatternFormat } from '../pattern';

const COMMENT = /^\s*\*\*/;
const HEADER_LINE = /^\s*(#|\*\*|")/;
const FIELD_COLUMNS = ['re(etheta)', 'im(etheta)', 're(ephi)', 'im(ephi)'];

interface BlockHeader {
  keys: Map<string, string>;
  names: string[];
}

function readBlockHeader(lines: Lines): BlockHeader {
  const header: BlockHeader = { keys: new Map(), names: [] };
  while (HEADER_LINE.test(lines.peek(() => lines.nextFilled()) ?? '')) {
    const line = (lines.nextFilled() ?? '').trim().toLowerCase();
    const entry = /^#+([^:"]+):(.*)/.exec(line);
    if (entry) header.keys.set(entry[1].trim(), entry[2].trim());
    else if (!COMMENT.test(line) && header.names.length === 0) {
      header.names = [...line.matchAll(/"([^"]*)"/g)].map(([, name]) => name.trim());
    }
  }
  return header;
}

function readBlock(lines: Lines): Pattern {
  const { keys, names } = readBlockHeader(lines);
  const number = (key: string): number | undefined =>
    keys.has(key) ? lines.parse(keys.get(key), 1, `a number after "${key}" in the header above`)[0] : undefined;
  if (names.length === 0) throw lines.unexpected(lines.nextFilled(), 'the quoted names of the columns');
  if (names.some((name) => name.startsWith('rcs'))) {
    throw unsuitable('The file holds a radar cross section. Export the far field of a driven antenna.', lines.number);
  }
  if (!['theta', 'phi', ...FIELD_COLUMNS].every((name) => names.includes(name))) {
    throw unsuitable('The far field is not on a θ, φ grid. Request it in spherical coordinates.', lines.number);
  }

  const frequency = number('frequency');
  const counts = ['theta', 'phi'].flatMap((angle) => number(`no. of ${angle} samples`) ?? []);
  const columns =
    counts.length === 2
      ? lines.rows(lines.toCount(counts[0]) * lines.toCount(counts[1]), names.length, COMMENT)
      : lines.rowsUntil(names.length, HEADER_LINE);
  const column = (name: string): Float64Array => columns[names.indexOf(name)];
  const directions = { theta: column('theta'), phi: column('phi') };
  const parts = FIELD_COLUMNS.map(column);
  const total = names.find((name) => name.endsWith('(total)'));
  const efficiency = total?.startsWith('directivity') ? Math.min(1, number('efficiency') || 1) : undefined;

  // Other programs write this format with gains alone, and zeros for the field.
  if (total && parts.every((part) => part.every((value) => value === 0))) {
    const power = column(total).map(fromDecibels);
    return {
      theta: directions.theta.map(signedAngle),
      phi: directions.phi,
      frequency,
      scale: 'dbi',
      power,
      efficiency,
    };
  }
  const calibration = total ? { peakDbi: largest(column(total)) } : 'relative';
  return { ...fieldPattern(directions, 'spherical', toComponents(parts), calibration, frequency), efficiency };
}

export const ffe: PatternFormat = {
  name: 'feko-ffe',
  title: 'FEKO far field',
  recognises: (start) => /^##\s*File Type:/im.test(start),
  read(text) {
    if (!/^##\s*File Type:\s*far\s*field/im.test(text)) {
      throw unsuitable('This FEKO file holds no far field. Export a far-field request as .ffe.');
    }
    const lines = new Lines(text);
    const patterns = [readBlock(lines)];
    while (lines.peek(() => lines.nextFilled(COMMENT)) !== undefined) patterns.push(readBlock(lines));
    return { patterns };
  },
};
