/** The forward half of the pattern as a surface. Radius and colour both follow the gain in dB. */
import { max, range } from 'd3-array';
import { BufferGeometry, Color, DoubleSide, Float32BufferAttribute, Mesh, MeshLambertMaterial } from 'three';
import { gainsOf, nearest } from '../../../server/src/figures/charts/common';
import { colourAt } from '../../../server/src/figures/plot/colours';
import { clamp } from '../../../server/src/figures/plot/frame';
import { atBearing } from '../../../server/src/figures/plot/sample';
import type { Report } from '../../../server/src/model/report';

/** From the peak down to the centre of the lobes. */
export const LOBE_DEPTH_DB = 25;
/** For a pattern that is the same at every azimuth. */
const AROUND = 72;

export interface Lobes {
  frequencyHz: number;
  thetaDeg: number[];
  /** By evenly spaced azimuth, then by angle. */
  gainsDbi: number[][];
  peakDbi: number;
}

export function lobesOf({ azimuthCuts, patterns, wantedHand }: Report, wantedHz: number): Lobes {
  const cuts = azimuthCuts && nearest(azimuthCuts, wantedHz);
  const mean = nearest(patterns, wantedHz);
  const thetaDeg = (cuts ?? mean).thetaDeg.filter((theta) => theta <= 90);
  const gainsDbi = cuts
    ? gainsOf(cuts, wantedHand)
    : range(AROUND).map(() => gainsOf(mean, wantedHand).slice(0, thetaDeg.length));
  return { frequencyHz: (cuts ?? mean).frequencyHz, thetaDeg, gainsDbi, peakDbi: max(gainsDbi.flat()) ?? 0 };
}

/** About the origin, and nowhere below it. The antenna shows through it from above. */
export function lobeMesh({ thetaDeg, gainsDbi, peakDbi }: Lobes, peakRadius: number): Mesh {
  const shares = gainsDbi.map((cut) => cut.map((gain) => clamp(1 + (gain - peakDbi) / LOBE_DEPTH_DB, [0, 1])));
  const positions = shares.flatMap((cut, turn) =>
    cut.flatMap((share, index) => {
      const [z, rho] = atBearing(peakRadius * share, thetaDeg[index]);
      return [...atBearing(rho, (360 * turn) / shares.length), z];
    }),
  );
  const colours = shares.flat().flatMap((share) => new Color(colourAt('rising', share)).toArray());
  const at = (turn: number, index: number): number => (turn % shares.length) * thetaDeg.length + index;
  const triangles = shares.flatMap((_, turn) =>
    range(thetaDeg.length - 1).flatMap((index) => {
      const [first, opposite] = [at(turn, index), at(turn + 1, index + 1)];
      return [first, at(turn, index + 1), opposite, first, opposite, at(turn + 1, index)];
    }),
  );
  const surface = new BufferGeometry()
    .setAttribute('position', new Float32BufferAttribute(positions, 3))
    .setAttribute('color', new Float32BufferAttribute(colours, 3))
    .setIndex(triangles);
  surface.computeVertexNormals();
  const glass = { vertexColors: true, side: DoubleSide, transparent: true, opacity: 0.72 };
  return new Mesh(surface, new MeshLambertMaterial(glass));
}
