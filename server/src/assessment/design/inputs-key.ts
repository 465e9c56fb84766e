import type { FarField } from '../../antenna/types';
import type { Requirement } from '../../model/spec';
import { evenBreaks } from '../../numeric/quadrature';
import { highestFrequency, lowestFrequency } from '../band';
import { solveAlone } from '../judge';
import type { Commission } from './types';

const FINGERPRINT_STEPS = 8;

/** Two FNV-1a style hashes of every sample's bits. */
function fingerprint(fields: FarField[]): string {
  let [first, second] = [0x811c9dc5, 0x1b873593];
  const arrays = fields.flatMap(({ harmonics }) =>
    harmonics.flatMap(({ rhcp, lhcp }) => [rhcp.re, rhcp.im, lhcp.re, lhcp.im]),
  );
  for (const samples of arrays) {
    for (const word of new Uint16Array(samples.buffer, samples.byteOffset, 4 * samples.length)) {
      first = Math.imul(first ^ word, 0x01000193);
      second = Math.imul(second ^ word, 0x5bd1e995) ^ (second >>> 15);
    }
  }
  return `${first}:${second}`;
}

/** All that a search depends on, and no more: not the name, the comparisons or how a requirement is spelt. */
export async function inputsKey({ spec, illuminator }: Commission, requirements: Requirement[]): Promise<string> {
  const limits = requirements.map(({ metric, anglesDeg, condition }) => [metric, anglesDeg, condition]);
  const usesLink = requirements.some(({ metric }) => metric === 'link_margin' || metric === 'pfd_margin');
  const band = evenBreaks(lowestFrequency(spec), highestFrequency(spec), FINGERPRINT_STEPS);
  const fileData =
    illuminator.kind === 'file' && fingerprint((await solveAlone(illuminator, band)).map(({ field }) => field));
  const { frequency, bandwidth, reflector, method, orbit, link } = spec;
  return JSON.stringify([
    reflector,
    frequency,
    bandwidth,
    spec.illuminator,
    fileData,
    limits,
    method,
    orbit,
    usesLink && link,
  ]);
}
