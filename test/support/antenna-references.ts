/** Antennas without a reflector beside other people's results, from the spec's text to the report. */
import { readFileSync } from 'node:fs';
import { assess } from '../../server/src/assessment/assess';
import { parseSpec } from '../../server/src/language';
import type { Report } from '../../server/src/model/report';
import { testEngine } from './engine';
import { referenceColumns } from './reference';

/** Each with how far below the peak it is compared, in dB. */
export const ANTENNA_REFERENCES = { 'choke-rings': 15, biconical: 15, quadrifilar: 10 };

function reportOf(text: string): Promise<Report> {
  const { spec } = parseSpec(text);
  if (!spec) throw new Error(`This does not parse:\n${text}`);
  return assess(spec, testEngine());
}

/** The size of each gap in gain, in both hands, and of that in VSWR where the reference has one. */
export async function gapsOfAntenna(
  name: keyof typeof ANTENNA_REFERENCES,
): Promise<{ gainsDb: number[]; vswr?: number }> {
  const { patterns, illuminator } = await reportOf(
    readFileSync(new URL(`../reference/${name}.isoflux`, import.meta.url), 'utf8'),
  );
  const [pattern] = patterns;
  const columns = referenceColumns(name);
  const floor = Math.max(...columns.rhcp_dbi) - ANTENNA_REFERENCES[name];
  const sampleAt = (row: number): number =>
    pattern.thetaDeg.findIndex((theta) => Math.abs(theta - columns.theta_deg[row]) < 1e-6);
  const gainsDb = (['rhcp', 'lhcp'] as const).flatMap((hand) =>
    columns[`${hand}_dbi`].flatMap((gain, row) =>
      gain > floor ? Math.abs(pattern[`${hand}Dbi`][sampleAt(row)] - gain) : [],
    ),
  );
  const ours = illuminator.match?.[0].vswr ?? NaN;
  return { gainsDb, vswr: 'vswr' in columns ? Math.abs(ours - columns.vswr[0]) : undefined };
}

/** P. Wade's HFSS results, second-hand. Lengths are in wavelengths; the guide is 1.016 across, and steps to 1.3. */
export const DUAL_MODE_HORNS = [
  { aperture: 2, flare: 2.79, gainDbi: 14.7, widthDeg: 65 },
  { aperture: 3, flare: 4.36, gainDbi: 18.2, widthDeg: 42 },
];

/** Its gain, and the whole width of its beam 10 dB down. */
export async function dualModeHorn(aperture: number, flare: number): Promise<{ gainDbi: number; widthDeg: number }> {
  const { patterns } = await reportOf(`frequency: 10 GHz
    antenna horn {
      waveguide_diameter: 1.016 wavelength
      unit: mm
      outline: [[0.65 wavelength, 0], [${aperture / 2} wavelength, ${flare} wavelength]]
    }`);
  const [{ thetaDeg, rhcpDbi, nadirGainDbi }] = patterns;
  const past = rhcpDbi.findIndex((gain) => gain < nadirGainDbi - 10);
  const share = (nadirGainDbi - 10 - rhcpDbi[past - 1]) / (rhcpDbi[past] - rhcpDbi[past - 1]);
  return { gainDbi: nadirGainDbi, widthDeg: 2 * (thetaDeg[past - 1] + share * (thetaDeg[past] - thetaDeg[past - 1])) };
}
