/** An antenna that is known only by its file is judged only where the file shows it. */
import type { PatternCover } from '../antennas/types';
import { lengthOf } from '../geometry/pose';
import { wantedHand } from '../mission/hand';
import { degrees } from '../model/wording';
import { Unknown, type Build, type Metric } from './types';

/** Radians. */
const SAME_ANGLE = 1e-6;

function missingAngles({ angles }: PatternCover, low: number, high: number): string | undefined {
  const lacking = angles.find(
    (ranges) => !ranges.some(([from, to]) => from < low + SAME_ANGLE && to > high - SAME_ANGLE),
  );
  if (!lacking) return undefined;
  const shown = (ends: number[]): string => [...new Set(ends.map((angle) => degrees(angle)))].join(' to ');
  const held = lacking.filter(([from, to]) => to > from).map(shown);
  return held.length > 0
    ? `it needs the pattern at ${shown([low, high])} from nadir, and the file covers ${held.join(' and ')}.`
    : 'the file has only some of the azimuths. Export them all or, of a symmetric antenna, one cut.';
}

/** `angles` are those that a quantity names. One that names none is read at the peak, which may lie anywhere to 90°. */
export function uncovered({ spec, antenna }: Build, metric: Metric, angles: number[]): Unknown | undefined {
  const { illuminator, parts } = antenna;
  const { cover } = illuminator;
  if (!cover || metric.ignoresParts) return undefined;
  const tilt = parts.pose ? lengthOf(parts.pose.turn) : 0;
  const [low, high] = angles.length > 0 ? [Math.min(...angles), Math.max(...angles)] : [0, Math.PI / 2];
  const hand = wantedHand(spec, illuminator);
  const reasons = [
    cover.bandGap,
    missingAngles(cover, Math.max(low - tilt, 0), Math.min(high + tilt, Math.PI)),
    cover.hands.length > 0 && !cover.hands.includes(hand) && `the file has no ${hand.toUpperCase()} pattern.`,
    !metric.ignoresLevel && cover.levelUnknown,
    parts.sheets.length > 0 &&
      !cover.isWholeField &&
      'other metal needs a file of the whole sphere, with both polarisations and their phases.',
  ];
  const reason = reasons.find((one) => typeof one === 'string');
  return reason === undefined ? undefined : new Unknown(reason);
}
