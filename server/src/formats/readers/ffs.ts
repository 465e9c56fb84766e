/** CST far-field source: values labelled by `//` lines, then for each frequency rows of φ, θ, Eθ, Eφ in peak volts. */
import { unsuitable } from '../error';
import { fieldPattern, toComponents } from '../field';
import { Lines } from '../lines';
import { gainPerSquaredVolt, type Pattern, type PatternFormat } from '../pattern';

const COMMENT = /^\s*\/\//;
const GRID_LABEL = /#\s*phi\s+samples/i;

interface Header {
  sources: { radiatedPower: number; fedPower?: number; frequency?: number }[];
  notes: string[];
}

/** The lines under each label, up to the label of the first grid. */
function readLabelled(lines: Lines): (label: RegExp) => string[] {
  const sections: { label: string; values: string[] }[] = [];
  for (let line = lines.nextFilled(); !GRID_LABEL.test(line ?? ''); line = lines.nextFilled()) {
    if (line === undefined) throw lines.unexpected(line, 'the numbers of φ and θ samples');
    if (COMMENT.test(line)) sections.push({ label: line, values: [] });
    else sections.at(-1)?.values.push(line.trim());
  }
  return (label) => sections.find((section) => label.test(section.label))?.values ?? [];
}

function readHeader(lines: Lines): Header {
  const under = readLabelled(lines);
  const numbers = (label: RegExp, width: number): number[] =>
    under(label).flatMap((line) => lines.parse(line, width, `${width} number(s) in the header above`));
  const [type = 'Farfield'] = under(/data type/i);
  if (!/farfield/i.test(type)) throw unsuitable('The file holds multipoles. Export a source of the type Farfield.');

  const count = lines.toCount(numbers(/#\s*frequencies/i, 1)[0] ?? 1);
  const powers = numbers(/radiated/i, 1);
  const isVersion3 = under(/stimulated/i).length > 0;
  if ((isVersion3 || count > 1) && powers.length !== 4 * count) {
    throw lines.unexpected(`${powers.length} values`, `three powers and a frequency for each of ${count} patterns`);
  }
  const sources = isVersion3
    ? Array.from({ length: count }, (_, i) => ({
        radiatedPower: powers[4 * i],
        fedPower: Math.max(powers[4 * i + 1], powers[4 * i + 2]),
        frequency: powers[4 * i + 3],
      }))
    : [{ radiatedPower: powers[0], frequency: numbers(/\/\/\s*frequency/i, 1).at(0) }];

  const frame = [...numbers(/position/i, 3), ...numbers(/zaxis/i, 3), ...numbers(/xaxis/i, 3)];
  const isMoved = frame.length === 9 && frame.join() !== '0,0,0,0,0,1,1,0,0';
  const note = 'The file places its source in a model (Position, zAxis, xAxis); the pattern is read in its own frame.';
  return { sources, notes: isMoved ? [note] : [] };
}

export const ffs: PatternFormat = {
  name: 'cst-ffs',
  title: 'CST far-field source',
  recognises: (start) => /^\s*\/\/\s*CST Farfield Source/i.test(start) || GRID_LABEL.test(start),
  read(text) {
    const lines = new Lines(text);
    const { sources, notes } = readHeader(lines);
    const patterns = sources.map(({ radiatedPower, fedPower = 0, frequency }, index): Pattern => {
      const counts = lines.parse(lines.nextFilled(COMMENT), 2, 'the numbers of φ and θ samples');
      const rows = lines.toCount(counts[0]) * lines.toCount(counts[1]);
      if (index === 0) lines.expectRows(rows * sources.length);
      const [phi, theta, ...parts] = lines.rows(rows, 6, COMMENT);
      // A power that is not known is written as −1.
      const calibration = radiatedPower > 0 ? { gainFactor: gainPerSquaredVolt(radiatedPower) } : 'relative';
      const pattern = fieldPattern(
        { theta, phi },
        'spherical',
        toComponents(parts),
        calibration,
        frequency || undefined,
      );
      return radiatedPower > 0
        ? { ...pattern, efficiency: radiatedPower / Math.max(radiatedPower, fedPower) }
        : pattern;
    });
    lines.expectEnd(COMMENT);
    return { patterns, notes };
  },
};
