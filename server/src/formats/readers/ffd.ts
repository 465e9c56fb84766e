/** HFSS far-field data: the θ grid, the φ grid, then for each frequency rows of Eθ, Eφ in volts, φ running fastest. */
import { fieldPattern, toComponents } from '../field';
import { frequenciesIn } from '../frequency';
import { isNumbers, Lines, numbersIn } from '../lines';
import { gainPerSquaredVolt, type Pattern, type PatternFormat } from '../pattern';

const FREQUENCY_LINE = /^\s*freq[a-z]*\s+(\S.*)/i;
/** The file does not hold the source's power; HFSS drives a port with 1 W unless told otherwise. */
export const FFD_INCIDENT_POWER = 1;

interface Axis {
  count: number;
  at: (index: number) => number;
}

function readAxis(lines: Lines): Axis {
  const [start, stop, count] = lines.parse(lines.nextFilled(), 3, 'a start, a stop and a count');
  const step = (stop - start) / Math.max(lines.toCount(count) - 1, 1);
  return { count, at: (index) => start + index * step };
}

/** The value of a `Frequencies` or `Frequency` line, if one comes next. */
function readKeyword(lines: Lines): number | undefined {
  const value = FREQUENCY_LINE.exec(lines.peek(() => lines.nextFilled()) ?? '')?.[1];
  if (value === undefined) return undefined;
  lines.nextFilled();
  return frequenciesIn(value).at(0) ?? lines.parse(value, 1, 'a number after the keyword')[0];
}

export const ffd: PatternFormat = {
  name: 'hfss-ffd',
  title: 'HFSS far-field data',
  recognises(start) {
    const lines = new Lines(start);
    const [theta = '', phi = '', third = ''] = [0, 1, 2].map(() => lines.nextFilled());
    const isAxis = (line: string): boolean => isNumbers(line, 3) && Number.isInteger(numbersIn(line)[2]);
    return isAxis(theta) && isAxis(phi) && (FREQUENCY_LINE.test(third) || isNumbers(third, 4));
  },
  read(text) {
    const lines = new Lines(text);
    const [thetaAxis, phiAxis] = [readAxis(lines), readAxis(lines)];
    const rows = thetaAxis.count * phiAxis.count;
    const isCounted = lines.peek(() => [0, 1].every(() => FREQUENCY_LINE.test(lines.nextFilled() ?? '')));
    const count = isCounted ? lines.toCount(readKeyword(lines) ?? 0) : 1;
    lines.expectRows(rows * count);

    const theta = new Float64Array(rows).map((_, row) => thetaAxis.at(Math.floor(row / phiAxis.count)));
    const phi = theta.map((_, row) => phiAxis.at(row % phiAxis.count));
    const calibration = { gainFactor: gainPerSquaredVolt(FFD_INCIDENT_POWER) };
    const patterns = Array.from({ length: count }, (): Pattern => {
      const frequency = readKeyword(lines);
      return fieldPattern({ theta, phi }, 'spherical', toComponents(lines.rows(rows, 4)), calibration, frequency);
    });
    lines.expectEnd();
    return { patterns };
  },
};
