import type { FileHints } from '../model/spec';
import { largest } from './arrays';
import { dataText } from './data-text';
import { malformed, unsuitable } from './error';
import { refuseForeignFormat } from './foreign';
import { applyFrequencies } from './frequency';
import { turnedRound, type Pattern, type PatternFile, type PatternFormat } from './pattern';
import { cstText } from './readers/cst-text';
import { cut } from './readers/cut';
import { ffd } from './readers/ffd';
import { ffe } from './readers/ffe';
import { ffs } from './readers/ffs';
import { grd } from './readers/grd';
import { nec } from './readers/nec';
import { nsi } from './readers/nsi';
import { sph } from './readers/sph';
import { stk } from './readers/stk';
import { hfssReport, mvgText, table } from './readers/table';

/** The first that recognises a file reads it. What none does is tried as a plain table. */
const FORMATS: PatternFormat[] = [ffs, ffe, cstText, nsi, stk, grd, sph, cut, ffd, nec, mvgText, hfssReport];
const START_LENGTH = 16_384;

function refuseNonsense({ power, frequency }: Pattern): void {
  const peak = largest(power);
  if (peak === 0)
    throw unsuitable('The pattern is zero in every direction. Check the excitation, and export it again.');
  if (!Number.isFinite(peak)) throw malformed('The pattern holds levels too large to be real. Check their unit.');
  if (frequency !== undefined && !(frequency > 0)) throw malformed(`A frequency of ${frequency} Hz is not possible.`);
}

/** Reads a pattern file of any format, which is found from the content. Throws a `FormatError`. */
export function readPatternFile(
  bytes: Uint8Array,
  hints: FileHints = {},
): Required<PatternFile> & { format: PatternFormat } {
  const text = dataText(bytes);
  const start = text.slice(0, START_LENGTH);
  const format = FORMATS.find((candidate) => candidate.recognises(start, text)) ?? table;
  // Whoever names the columns knows what the file is.
  if ((format === table || format === mvgText) && !hints.columns) refuseForeignFormat(start, 'pattern');
  const { patterns, notes = [] } = format.read(text, hints);
  patterns.forEach(refuseNonsense);
  const picked = applyFrequencies(patterns, hints.frequencies);
  return { format, notes, patterns: hints.beamAlong === 'minus_z' ? picked.map(turnedRound) : picked };
}
