/** NEC-2 output: a listing with a `RADIATION PATTERNS` table for each frequency and RP card. */
import { toRadians } from '../../model/units';
import { Columns, largest } from '../arrays';
import { cutShort, unsuitable } from '../error';
import { fieldPattern, fromPolar, type Components } from '../field';
import { toHertz } from '../frequency';
import { Lines } from '../lines';
import { refuseUnfinishedSweep, type Pattern, type PatternFormat } from '../pattern';

const TABLE_TITLE = /-\s*RADIATION PATTERNS\s*-/;
const FREQUENCY = /FREQUENCY\s*[:=]\s*(\S+)\s*MHZ/i;
const ROW = /^\s*-?\d*\.\d/;
/** Left blank in a null. */
const SENSE = /LINEAR|RIGHT|LEFT/;
const HEADING_LINES = 8;

/** Absent for a table without rows, as an RP card that asks only for the average gain leaves. */
function readTable(lines: Lines, frequency?: number): Pattern | undefined {
  const rowFollows = (): boolean => ROW.test(lines.peek(() => lines.nextFilled()) ?? '');
  for (let skipped = 0; !rowFollows(); skipped++) {
    if (skipped === HEADING_LINES || /AVERAGE|CARD/.test(lines.nextFilled() ?? 'CARD')) return undefined;
  }
  const columns = new Columns(11);
  while (rowFollows()) columns.push(lines.parse(lines.nextFilled()?.replace(SENSE, ' '), 11, 'a row of the pattern'));

  const [theta, phi, , , totalDbi, , , thetaVolts, thetaPhase, phiVolts, phiPhase] = columns.values();
  refuseUnfinishedSweep({ theta, phi }, lines.number);
  const components: Components = [
    fromPolar(thetaVolts, thetaPhase.map(toRadians)),
    fromPolar(phiVolts, phiPhase.map(toRadians)),
  ];
  // A range on the RP card changes the fields' scale, but not the gain's.
  return fieldPattern({ theta, phi }, 'spherical', components, { peakDbi: largest(totalDbi) }, frequency);
}

export const nec: PatternFormat = {
  name: 'nec-output',
  title: 'NEC-2 output',
  recognises: (start, text) =>
    /(?<!MINI[- ]{0,2})NUMERICAL ELECTROMAGNETICS CODE/i.test(start) || TABLE_TITLE.test(text),
  read(text) {
    const lines = new Lines(text);
    if (/STRUCTURE SPECIFICATION/.test(text) && !/RUN TIME|CARD\s+NO\W+\d+\s+EN\b/i.test(text.slice(-4000))) {
      throw cutShort('the listing stops before the end of the run', lines.count);
    }
    const patterns: Pattern[] = [];
    let frequency: number | undefined;
    for (let line = lines.next(); line !== undefined; line = lines.next()) {
      const megahertz = FREQUENCY.exec(line)?.[1];
      if (megahertz) frequency = toHertz(lines.parse(megahertz, 1, 'a frequency')[0], 1e6);
      const pattern = TABLE_TITLE.test(line) && readTable(lines, frequency);
      if (pattern) patterns.push(pattern);
    }
    if (patterns.length === 0)
      throw unsuitable('This NEC listing has no radiation pattern. Add an RP card to the deck.');
    return { patterns };
  },
};
