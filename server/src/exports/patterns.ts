/** Far fields as TICRA cuts, HFSS far-field data and CSV. */
import { cutAt, sampleCount } from '../fields/far-field';
import type { FarField } from '../fields/types';
import { AXIAL_ORDER } from '../formats/field';
import { gigahertz } from '../formats/frequency';
import { gainPerSquaredVolt } from '../formats/pattern';
import { FFD_INCIDENT_POWER } from '../formats/readers/ffd';
import { LIMITS } from '../model/limits';
import { HANDS, type Hand } from '../model/spec';
import { toDecibels, toDegrees, toRadians } from '../model/units';
import {
  add,
  elementAt,
  multiply,
  phase,
  polar,
  scale,
  squaredMagnitude,
  subtract,
  timesJ,
  type Complex,
} from '../numeric/complex';
import { ExportError, toAscii } from './request';

type Sample = Record<Hand, Complex>;

/** Ten degrees suits programs that interpolate along straight lines; thirty still holds every harmonic. */
const AZIMUTH_STEPS = [10, 30];
const STK_AZIMUTH_STEPS = [5, ...AZIMUTH_STEPS];
const BYTES_PER_ROW = 64;
const LONGEST_TITLE = 132;

const degrees = (radians: number): number => Number(toDegrees(radians).toFixed(10));
const numbers = (values: Complex[]): string =>
  values.flatMap(({ re, im }) => [re.toExponential(7), im.toExponential(7)]).join(' ');

/** From 0° up to 360°, in the finest of `steps` that keeps the file small enough to be read back. */
function azimuthsFor(fields: FarField[], steps: number[]): number[] {
  const bytesPerCut = BYTES_PER_ROW * fields.length * sampleCount(fields[0]);
  const step = steps.find((candidate) => (360 / candidate + 1) * bytesPerCut <= LIMITS.dataFileBytes);
  if (step) return Array.from({ length: 360 / step }, (_, index) => index * step);
  throw new ExportError(
    `The patterns would take over ${LIMITS.dataFileBytes / 1e6} MB. Narrow the bandwidth for the export.`,
  );
}

function samplesAt(field: FarField, phi: number): Sample[] {
  const { rhcp, lhcp } = cutAt(field, toRadians(phi));
  return Array.from(rhcp.re, (_, index) => ({ rhcp: elementAt(rhcp, index), lhcp: elementAt(lhcp, index) }));
}

/** Polar cuts of RHCP and LHCP. The format has no place for the frequency but the title. */
export function ticraCuts(fields: FarField[], title: string): string {
  const cuts = fields.flatMap((field) =>
    azimuthsFor(fields, AZIMUTH_STEPS).map((phi) => {
      const toLudwig = (sample: Sample, hand: Hand): Complex =>
        multiply(sample[hand], polar(1, -AXIAL_ORDER[hand] * toRadians(phi)));
      const rows = samplesAt(field, phi).map((sample) => numbers(HANDS.map((hand) => toLudwig(sample, hand))));
      const heading = toAscii(`Field data in cuts, frequency = ${gigahertz(field.frequency)}, phi = ${phi}: ${title}`);
      return [heading.slice(0, LONGEST_TITLE), `0 ${degrees(field.step)} ${rows.length} ${phi} 2 1 2`, ...rows].join(
        '\n',
      );
    }),
  );
  return `${cuts.join('\n')}\n`;
}

/** Eθ = (R + L)/√2 and Eφ = j(L − R)/√2, in volts. */
export function hfssFarField(fields: FarField[]): string {
  const azimuths = [...azimuthsFor(fields, AZIMUTH_STEPS), 360];
  const toVolts = Math.SQRT1_2 / Math.sqrt(gainPerSquaredVolt(FFD_INCIDENT_POWER));
  const row = ({ rhcp, lhcp }: Sample): string =>
    numbers([scale(add(rhcp, lhcp), toVolts), timesJ(subtract(lhcp, rhcp), toVolts)]);
  const blocks = fields.map((field) => {
    const cuts = azimuths.map((phi) => samplesAt(field, phi));
    const rings = cuts[0].map((_, index) => cuts.map((cut) => row(cut[index])).join('\n'));
    return [`Frequency ${field.frequency.toExponential(12)}`, ...rings].join('\n');
  });
  const count = sampleCount(fields[0]);
  const grid = [`0 ${Math.round(degrees((count - 1) * fields[0].step))} ${count}`, `0 360 ${azimuths.length}`];
  return [...grid, `Frequencies ${fields.length}`, ...blocks, ''].join('\n');
}

/** STK takes one frequency and one gain, here that of `hand`, on a matrix that includes φ = 360°. */
export function stkPattern(field: FarField, hand: Hand): string {
  const isSymmetric = field.harmonics.length === 1;
  const azimuths = isSymmetric ? [0] : [...azimuthsFor([field], STK_AZIMUTH_STEPS), 360];
  const cuts = azimuths.map((phi) => samplesAt(field, phi));
  const rows = cuts[0].flatMap((_, index) =>
    cuts.map((cut, column) => {
      const angles = [...(isSymmetric ? [] : [azimuths[column]]), degrees(index * field.step)];
      return [...angles, toDecibels(squaredMagnitude(cut[index][hand])).toFixed(4)].join(' ');
    }),
  );
  const kind = isSymmetric ? 'SymmetricPattern' : 'PhiThetaPattern';
  return ['stk.v.11.0', kind, 'AngleUnits Degrees', `NumberOfPoints ${rows.length}`, 'PatternData', ...rows, ''].join(
    '\n',
  );
}

/** `oneCut` is enough for a gain that is the same at every azimuth. */
export function patternCsv(fields: FarField[], oneCut: boolean): string {
  const azimuths = oneCut ? [0] : azimuthsFor(fields, AZIMUTH_STEPS.slice(-1));
  const cuts = fields.flatMap((field) =>
    azimuths.map((phi) =>
      samplesAt(field, phi)
        .map((sample, index) => {
          const levels = HANDS.map((hand) => toDecibels(squaredMagnitude(sample[hand])).toFixed(4));
          const phases = HANDS.map((hand) => toDegrees(phase(sample[hand])).toFixed(3));
          return [field.frequency, phi, degrees(index * field.step), ...levels, ...phases].join();
        })
        .join('\n'),
    ),
  );
  return ['frequency_hz,phi_deg,theta_deg,rhcp_dbi,lhcp_dbi,rhcp_phase_deg,lhcp_phase_deg', ...cuts, ''].join('\n');
}
