/** NSI2000 far-field listings: a long header, then rows of two angles, dB and phase for each polarisation. */
import { fromDecibels, toRadians } from '../../model/units';
import { sumOf } from '../arrays';
import { cutShort, unsuitable } from '../error';
import { fieldPattern, fromPolar, type Components } from '../field';
import { frequenciesIn } from '../frequency';
import { Lines } from '../lines';
import { refuseUnfinishedSweep, signedAngle, type Directions, type Pattern, type PatternFormat } from '../pattern';

const BLOCK_HEADING = /Data\sstarts\son\snext\sline/i;
const WORDS = /[a-df-z]/i;

interface Block extends Directions {
  /** Everything since the rows before. */
  header: string;
  isCross: boolean;
  power: Float64Array;
  phase?: Float64Array;
}

/** On an azimuth and elevation display, a cut through boresight is a polar cut. */
function toDirections(heading: string, first: Float64Array, second: Float64Array, line: number): Directions {
  if (/^\s*theta/i.test(heading)) return { theta: first, phi: second };
  if (/^\s*phi/i.test(heading)) return { theta: second, phi: first };
  if (second.every((angle) => angle === 0)) return { theta: first, phi: second };
  if (first.every((angle) => angle === 0)) return { theta: second, phi: first.map(() => 90) };
  throw unsuitable('This grid is not read. Export the far field in the Th-Phi coordinate system.', line);
}

function readBlocks(lines: Lines): Block[] {
  const blocks: Block[] = [];
  let header = '';
  for (let line = lines.next(); line !== undefined; line = lines.next()) {
    header += `${line}\n`;
    if (!BLOCK_HEADING.test(line)) continue;
    const start = lines.number;
    const hasPhase = /phase/i.test(line);
    const [first, second, level, phase] = lines.rowsUntil(hasPhase ? 4 : 3, WORDS);
    const directions = toDirections(line, first, second, start);
    refuseUnfinishedSweep(directions, lines.number);
    const values = { power: level.map(fromDecibels), phase: hasPhase ? phase.map(toRadians) : undefined };
    blocks.push({ ...directions, ...values, header, isCross: /X-pol/i.test(line) });
    header = '';
  }
  return blocks;
}

function toPattern(main: Block, cross: Block | undefined): Pattern {
  const frequency = frequenciesIn(/^Beam\s+Frequency.*\n.*\n(.*)/im.exec(main.header.replace(/\r/g, ''))?.[1] ?? '').at(
    0,
  );
  const principal = /Eprincipal:\s*(.*)/i.exec(main.header)?.[1] ?? '';
  const isLeft = /^(lh|left)/i.test(principal);
  const isCircular = isLeft || /^(rh|right)/i.test(principal);
  const isSpherical = /Tau = 0\.0+\s/.test(principal) && /Eth-Eph/i.test(main.header);
  if (cross?.phase && main.phase && (isCircular || isSpherical)) {
    const p = fromPolar(main.power.map(Math.sqrt), main.phase);
    const x = fromPolar(cross.power.map(Math.sqrt), cross.phase);
    const components: Components = isLeft ? [x, p] : [p, x];
    return fieldPattern(main, isCircular ? 'circular' : 'spherical', components, 'relative', frequency);
  }
  const power = cross ? sumOf(main.power, cross.power) : main.power;
  const levels = { theta: main.theta.map(signedAngle), phi: main.phi, frequency, scale: 'relative', power } as const;
  if (!isCircular) return levels;
  const hands = isLeft ? { lhcp: main.power, rhcp: cross?.power } : { rhcp: main.power, lhcp: cross?.power };
  return { ...levels, hands, phase: main.phase };
}

export const nsi: PatternFormat = {
  name: 'nsi2000',
  title: 'NSI2000 far-field listing',
  recognises: (start) => BLOCK_HEADING.test(start),
  read(text) {
    if (/^\s*Near-field (amplitude|phase)/i.test(text)) {
      throw unsuitable('This is an NSI2000 near-field listing. Transform it, and export the far field.');
    }
    const lines = new Lines(text);
    const blocks = readBlocks(lines);
    const patterns = blocks.flatMap((main, index) => {
      if (main.isCross) return [];
      const cross = blocks.at(index + 1)?.isCross ? blocks[index + 1] : undefined;
      if (cross && cross.power.length !== main.power.length) {
        throw cutShort(
          `one polarisation has ${main.power.length} rows, and the other ${cross.power.length}`,
          lines.count,
        );
      }
      return toPattern(main, cross);
    });
    if (patterns.length === 0)
      throw unsuitable('The listing has only the cross-polar field. Export the principal one too.');
    return { patterns };
  },
};
