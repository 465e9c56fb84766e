/** A pattern as one curve of level against θ, to set beside a prediction. */
import { HANDS, type Hand } from '../model/spec';
import { toDecibels, toRadians } from '../model/units';
import type { Pattern } from './pattern';
import { fullestAzimuths, meanOverAzimuth, toRings } from './rings';

export interface Curve {
  frequency?: number;
  scale: Pattern['scale'];
  /** Rising. Signed for a single cut through the axis; of several cuts, the mean power is taken. */
  thetaDeg: number[];
  /** `level` stands in a file that does not tell the hands apart. */
  levelsDb: Partial<Record<Hand | 'level', number[]>>;
}

export function toCurve(pattern: Pattern): Curve {
  const channels: [Hand | 'level', Float64Array][] = pattern.hands
    ? HANDS.flatMap((hand) => (pattern.hands?.[hand] ? [[hand, pattern.hands[hand]] as [Hand, Float64Array]] : []))
    : [['level', pattern.copolar ?? pattern.power]];
  const rings = toRings(
    pattern,
    channels.map(([, power]) => power),
  );
  const { phi: azimuths, cover } = fullestAzimuths(rings);
  const isOneCut = azimuths.length === 2 && cover === 'plane';
  const forward = azimuths.find((phi) => Math.cos(toRadians(phi - pattern.phi[0])) > 0);

  const points = rings
    .flatMap((ring) => {
      if (!isOneCut) return { theta: ring.theta, powers: channels.map((_, channel) => meanOverAzimuth(ring, channel)) };
      return ring.azimuths.phi.flatMap((phi, index) =>
        phi !== forward && ring.theta === 0
          ? []
          : { theta: phi === forward ? ring.theta : -ring.theta, powers: ring.values.map((values) => values[index]) },
      );
    })
    .sort((a, b) => a.theta - b.theta);
  const levels = channels.map(
    ([name], channel) => [name, points.map(({ powers }) => toDecibels(powers[channel]))] as const,
  );
  const { frequency, scale } = pattern;
  return { frequency, scale, thetaDeg: points.map(({ theta }) => theta), levelsDb: Object.fromEntries(levels) };
}
