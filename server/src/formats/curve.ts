/** A pattern as curves of level against θ, to set beside a prediction. */
import { HANDS, type Hand } from '../model/spec';
import { toDecibels } from '../model/units';
import { smallest } from './arrays';
import type { Pattern } from './pattern';
import { meanOverAzimuth, toRings, type Ring } from './rings';

/** `level` stands in a file that does not tell the hands apart. */
type Channel = Hand | 'level';

export interface Levels {
  /** Rising. */
  thetaDeg: number[];
  levelsDb: Partial<Record<Channel, number[]>>;
}

/** A half-plane: one side of a cut. */
export interface Side extends Levels {
  phiDeg: number;
}

/** Its own levels are signed for a single cut through the axis; of several cuts, they are the mean power. */
export interface Curve extends Levels {
  frequency?: number;
  scale: Pattern['scale'];
  /** Of a single cut, the side of positive θ is first. */
  sides: Side[];
}

const areOpposite = (a: Side, b: Side): boolean => Math.abs(Math.abs(a.phiDeg - b.phiDeg) - 180) < 0.01;
export const isOneCut = (sides: Side[]): boolean =>
  sides.length === 1 || (sides.length === 2 && areOpposite(sides[0], sides[1]));

/** A side, with the one across the axis at negative θ if there is one. */
export function cutThrough(side: Side, sides: Side[]): Levels {
  const across = sides.find((other) => areOpposite(side, other));
  if (!across) return { thetaDeg: side.thetaDeg, levelsDb: side.levelsDb };
  const from = across.thetaDeg[0] === 0 && side.thetaDeg[0] === 0 ? 1 : 0;
  const joined = (behind: number[], ahead: number[]): number[] => [...behind.slice(from).reverse(), ...ahead];
  const levels = Object.entries(side.levelsDb).map(
    ([name, own]) => [name, joined(across.levelsDb[name as Channel] ?? [], own)] as const,
  );
  return {
    thetaDeg: joined(
      across.thetaDeg.map((theta) => 0 - theta),
      side.thetaDeg,
    ),
    levelsDb: Object.fromEntries(levels),
  };
}

function toSides(rings: Ring[], names: Channel[]): Side[] {
  const sides = new Map<number, Side>();
  for (const { theta, azimuths, values } of rings) {
    azimuths.phi.forEach((phiDeg, index) => {
      const side: Side = sides.get(phiDeg) ?? { phiDeg, thetaDeg: [], levelsDb: {} };
      sides.set(phiDeg, side);
      side.thetaDeg.push(theta);
      names.forEach((name, channel) => (side.levelsDb[name] ??= []).push(toDecibels(values[channel][index])));
    });
  }
  return [...sides.values()].sort((a, b) => a.phiDeg - b.phiDeg);
}

export function toCurve(pattern: Pattern): Curve {
  const { frequency, scale, hands, theta, phi } = pattern;
  const names: Channel[] = hands ? HANDS.filter((hand) => hands[hand]) : ['level'];
  const rings = toRings(
    pattern,
    names.map((name) => (name === 'level' ? undefined : hands?.[name]) ?? pattern.copolar ?? pattern.power),
  );
  const sides = toSides(rings, names);
  if (isOneCut(sides)) {
    const written = smallest(phi.map((angle, row) => (theta[row] > 0 ? (angle + 360) % 360 : NaN)));
    if (Math.abs(written - sides[0].phiDeg) > 90) sides.reverse();
    return { frequency, scale, sides, ...cutThrough(sides[0], sides) };
  }
  const means = names.map(
    (name, channel) => [name, rings.map((ring) => toDecibels(meanOverAzimuth(ring, channel)))] as const,
  );
  return { frequency, scale, sides, thetaDeg: rings.map((ring) => ring.theta), levelsDb: Object.fromEntries(means) };
}
