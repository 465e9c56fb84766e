import { readFileSync } from 'node:fs';
import { assess } from '../../server/src/assessment/assess';
import { parseSpec } from '../../server/src/language';
import type { Method } from '../../server/src/model/spec';
import { testEngine } from './engine';
import { referenceColumns } from './reference';

/** How far below the peak the comparison reaches, in dB. */
export const COMPARED_DEPTH_DB: Record<Method, number> = { huygens: 20, physical_optics: 20, full_wave: 15 };

export const REFERENCE_CASES: [name: string, method: Method][] = [
  ...['built-60cm', 'flat', 'parabolic'].flatMap((name) =>
    (['huygens', 'physical_optics', 'full_wave'] as const).map((method): [string, Method] => [name, method]),
  ),
  ['bare-dipoles', 'full_wave'],
  ['dipoles-in-horn', 'full_wave'],
];

/** From the spec's text to the report: the size in dB of each gap to the reference, in both hands. */
export async function gapsToReference(name: string, method: Method): Promise<number[]> {
  const { spec } = parseSpec(readFileSync(new URL(`../reference/${name}.isoflux`, import.meta.url), 'utf8'));
  if (!spec) throw new Error(`${name}.isoflux does not parse.`);
  const [pattern] = (await assess(spec, testEngine(), { method })).patterns;
  const columns = referenceColumns(name);
  const floor = Math.max(...columns[`${method}_rhcp_dbi`].filter(Number.isFinite)) - COMPARED_DEPTH_DB[method];
  const sampleAt = (row: number): number =>
    pattern.thetaDeg.findIndex((theta) => Math.abs(theta - columns.theta_deg[row]) < 1e-6);
  return (['rhcp', 'lhcp'] as const).flatMap((hand) =>
    (columns[`${method}_${hand}_dbi`] ?? []).flatMap((gain, row) =>
      gain > floor ? [Math.abs(pattern[`${hand}Dbi`][sampleAt(row)] - gain)] : [],
    ),
  );
}
