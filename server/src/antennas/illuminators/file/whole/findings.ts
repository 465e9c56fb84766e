/** What is assumed in judging an antenna from its file. What the file lacks is said by each unchecked requirement. */
import { nearestTo } from '../../../../formats/frequency';
import type { Finding } from '../../../../model/finding';
import { toDecibels } from '../../../../model/units';
import { showFrequency, trimmed } from '../../../../model/wording';
import { finding, linearity } from '../findings';
import type { WholePattern } from '.';
import type { FileInUse } from './cover';

/** More than a coarse grid's error of integration. */
const NOTABLE_EXCESS_DB = 0.3;
/** A beam this far from nadir looks away from the Earth. */
const BACKWARD_DEG = 120;

type Check = (inUse: FileInUse & { nearest: WholePattern }) => Finding | undefined;

const hand: Check = ({ spec, nearest, hand: own }) => {
  if (nearest.polarization === 'unknown') {
    return finding(
      'file-no-phase',
      `The file does not tell the hands apart. Its level is taken to be all ${spec.hand.toUpperCase()}.`,
    );
  }
  if (own === spec.hand || nearest.polarization === 'linear') return undefined;
  const message = `The antenna in the file is ${own.toUpperCase()}, not ${spec.hand.toUpperCase()}. Export its other hand, or write \`polarization: ${own}\` if this one is meant.`;
  return finding('file-wrong-hand', message);
};

const facing: Check = ({ spec, nearest: { peak } }) => {
  if (peak.thetaDeg < BACKWARD_DEG) return undefined;
  const value = spec.hints.beamAlong === 'minus_z' ? 'plus_z' : 'minus_z';
  return {
    ...finding(
      'file-off-axis',
      `The pattern peaks ${trimmed(peak.thetaDeg, 1)}° from nadir, away from the Earth. θ = 0 is nadir: turn it round with \`beam_along\`.`,
    ),
    remedies: [{ title: 'Turn the beam round', edits: [{ set: 'illuminator.beam_along', value }] }],
  };
};

const frequency: Check = ({ band, isFrequencyStated }) => {
  if (isFrequencyStated) return undefined;
  const isBand = band.high > band.low;
  const message = `The file states no frequency. Its pattern is taken to hold ${isBand ? 'over the whole band' : `at ${showFrequency(band.centre)}`}.`;
  return finding('file-band', message, isBand ? 'warning' : 'info');
};

const onePlane: Check = ({ patterns }) =>
  patterns.some(({ cover }) => cover === 'plane')
    ? finding('file-coverage', 'The file has one plane, so the antenna is taken to be no worse in any other.', 'info')
    : undefined;

const excessPower: Check = ({ spec, patterns }) => {
  const power = Math.max(...patterns.map(({ statedPower = 0 }) => statedPower));
  if (spec.loss === 'none' || toDecibels(power) < NOTABLE_EXCESS_DB) return undefined;
  const message =
    `The gain in the file adds up to ${trimmed(100 * power, 0)} % of the power fed, which no antenna radiates. It is judged ` +
    `as it stands, and so may be ${trimmed(toDecibels(power), 1)} dB too high. Check its calibration and \`level_unit\`.`;
  return finding('file-level', message);
};

const CHECKS: Check[] = [linearity, hand, facing, frequency, onePlane, excessPower];

export function reviewAntennaFile(inUse: FileInUse): Finding[] {
  const nearest = nearestTo(inUse.patterns, inUse.band.centre);
  return CHECKS.flatMap((check) => check({ ...inUse, nearest }) ?? []);
}
