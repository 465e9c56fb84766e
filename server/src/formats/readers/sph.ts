/** Spherical wave coefficients of TICRA and FEKO: for each frequency a header, then for each m its power and rows. */
import { malformed } from '../error';
import { fieldPattern, toComponents } from '../field';
import { frequenciesIn } from '../frequency';
import { isNumbers, Lines, numbersIn } from '../lines';
import type { Pattern, PatternFormat } from '../pattern';
import { meanPower, sumWaves, type WaveOrder } from '../spherical-waves';

interface Header {
  highestDegree: number;
  highestOrder: number;
  isFeko: boolean;
  frequency?: number;
}

const TITLE_LINES = 2;
const FURTHER_LINES = 5;
/** TICRA scales the waves to gain. FEKO leaves them at the power of its source, which is seldom near 4π W. */
const POWER_OF_A_GAIN = { least: 0.5, most: 1.05 };
const SOURCE_POWER_NOTE = "FEKO's coefficients do not say what power was fed, so the levels are directivity.";

/** `NTHE NPHI NMAX MMAX`, to which FEKO adds a fifth number. */
function isCounts(line = ''): boolean {
  const numbers = numbersIn(line);
  return (
    [4, 5].includes(numbers.length) &&
    numbers.every(Number.isInteger) &&
    numbers[2] > 0 &&
    numbers[3] >= 0 &&
    numbers[3] <= numbers[2]
  );
}

const startsWaves = (line = ''): boolean => isNumbers(line, 2) && numbersIn(line)[0] === 0;

/** Any line of text may be blank, so the header is known by its counts and by the first line of the waves. */
function readHeader(lines: Lines): Header | undefined {
  const texts: string[] = [];
  const reaches = (isEnd: (line?: string) => boolean, most: number): boolean => {
    for (let count = 0; !isEnd(lines.peek(() => lines.nextFilled())); count++) {
      if (count === most) return false;
      texts.push(lines.nextFilled() ?? '');
    }
    return true;
  };
  if (!reaches(isCounts, TITLE_LINES)) return undefined;
  const counts = numbersIn(lines.nextFilled() ?? '');
  if (!reaches(startsWaves, FURTHER_LINES)) return undefined;
  const frequency = texts.flatMap((text) => frequenciesIn(/freq.*/i.exec(text)?.[0] ?? '')).at(0);
  return { highestDegree: counts[2], highestOrder: counts[3], isFeko: counts.length === 5, frequency };
}

/** For each n, a row of Q₁ and Q₂ for −m and one for +m. */
function readOrder(lines: Lines, m: number, highestDegree: number): WaveOrder[] {
  const [stated] = lines.parse(lines.nextFilled(), 2, `the order ${m} and its power`);
  if (stated !== m)
    throw malformed(`Expected the order ${m}, but found ${stated}. Export the file again.`, lines.number);
  const signs = m === 0 ? [0] : [-m, m];
  const columns = lines.rows(signs.length * (highestDegree - Math.max(1, m) + 1), 4);
  return signs.map((order, side) => {
    const [te, tm] = toComponents(columns.map((values) => values.filter((_, row) => row % signs.length === side)));
    // They are written for the time factor exp(−iωt).
    for (const { im } of [te, tm]) im.forEach((value, index) => (im[index] = -value));
    return { m: order, te, tm };
  });
}

export const sph: PatternFormat = {
  name: 'ticra-sph',
  title: 'Spherical wave coefficients',
  recognises(start) {
    const lines = new Lines(start);
    return !!readHeader(lines) && !!lines.nextFilled() && isNumbers(lines.nextFilled() ?? '', 4);
  },
  read(text) {
    const lines = new Lines(text);
    const patterns: Pattern[] = [];
    const notes = new Set<string>();
    while (lines.peek(() => lines.nextFilled()) !== undefined) {
      if (!lines.peek(() => readHeader(lines)))
        throw lines.unexpected(lines.nextFilled(), 'the header of a further frequency');
      const { highestDegree, highestOrder, isFeko, frequency } = readHeader(lines) as Header;
      lines.expectRows(highestOrder);
      const orders = Array.from({ length: highestOrder + 1 }, (_, m) => readOrder(lines, m, highestDegree)).flat();
      const power = meanPower(orders);
      const isGain = !isFeko || (power > POWER_OF_A_GAIN.least && power < POWER_OF_A_GAIN.most);
      if (!isGain) notes.add(SOURCE_POWER_NOTE);
      const { components, ...directions } = sumWaves(orders);
      const pattern = fieldPattern(
        directions,
        'spherical',
        components,
        { gainFactor: isGain ? 1 : 1 / (power || 1) },
        frequency,
      );
      patterns.push(isGain ? pattern : { ...pattern, efficiency: 1 });
    }
    return { patterns, notes: [...notes] };
  },
};
