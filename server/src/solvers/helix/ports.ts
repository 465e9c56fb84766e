// Where the wire meets the body of revolution. One azimuthal harmonic of the wire's current is a sheet on the
// helix's cylinder. What the body sends back is smooth along that cylinder, so a few rings stand for the sheet.
import { type Coil, coilHeight, wirePointAt } from '../../geometry/coil';
import { lagrangeWeights } from '../../numeric/interpolation';
import { gaussLegendre, panelRule } from '../../numeric/quadrature';

/** Port 0 is the current that flows in along the plate to the lead. Each ring then has three. */
export const ATTACHMENT = 0;
export const axialPort = (ring: number): number => 1 + 3 * ring;
/** Along jφ̂, as the body's pulses are. */
export const aroundPort = (ring: number): number => 2 + 3 * ring;
export const chargePort = (ring: number): number => 3 + 3 * ring;

/** The metal around the wire: its least diameter, and how far it rises from the plate. */
export interface Cup {
  narrowest: number;
  height: number;
}

export interface Rings {
  /** Above the plate: Gauss points on panels that widen away from it. */
  heights: number[];
  breaks: number[];
  perPanel: number;
  ports: number;
}

/** The panels are those of the `template` in its `cup`, stretched to the helix's height. */
export function placeRings(
  helix: Coil,
  template: Coil,
  cup: Cup,
  wavelength: number,
  segmentsPerWavelength: number,
): Rings {
  const { helixDiameter } = template;
  const top = coilHeight(template);
  const clearance = (cup.narrowest - helixDiameter) / 2;
  const breaks = [0];
  for (let height = 0; height < top;) {
    const toWall = Math.max(clearance, height - cup.height, wavelength / 40);
    const width = Math.min(Math.max(2 * height, helixDiameter / 6), wavelength / 3, 1.5 * toWall);
    height = height + 1.2 * width >= top ? top : height + width;
    breaks.push(height * (coilHeight(helix) / top));
  }
  const perPanel = 2 + Math.round(segmentsPerWavelength / 8);
  const heights = panelRule(breaks, perPanel).nodes;
  return { heights, breaks, perPanel, ports: 1 + 3 * heights.length };
}

/** A wire unknown's share in the few ports that it touches, from `first` on. */
export interface PortShares {
  first: number;
  values: Float64Array;
}

/** The harmonic exp(±jmφ) of wire unknown i drives the ports with (real[i] ± j·imaginary[i]). */
export interface Projection {
  real: PortShares[];
  imaginary: PortShares[];
}

function trimmed(shares: Float64Array): PortShares {
  const isUsed = (share: number): boolean => share !== 0;
  const first = Math.max(0, shares.findIndex(isUsed));
  return { first, values: shares.subarray(first, shares.findLastIndex(isUsed) + 1) };
}

/** A current element at azimuth φ has the harmonics exp(−jmφ)/2π, which Lagrange weights pass to the nearest rings. */
export function projectWire(helix: Coil, nodes: number[], rings: Rings, mode: number, facing: number): Projection {
  // A row for each node, the tip's too, which is dropped at the end.
  const [real, imaginary] = [0, 1].map(() => new Float64Array(nodes.length * rings.ports));
  real[ATTACHMENT] = 1 / (2 * Math.PI);
  const gauss = gaussLegendre(3);
  for (let segment = 0; segment + 1 < nodes.length; segment++) {
    const length = nodes[segment + 1] - nodes[segment];
    gauss.nodes.forEach((t, point) => {
      const { azimuth, height, around, rising } = wirePointAt(helix, nodes[segment] + t * length);
      const firstRing = rings.perPanel * rings.breaks.slice(1, -1).filter((edge) => edge < height).length;
      const weights = lagrangeWeights(rings.heights.slice(firstRing, firstRing + rings.perPanel), height);
      weights.forEach((weight, offset) => {
        const ring = firstRing + offset;
        const cos = (weight * gauss.weights[point] * Math.cos(mode * azimuth)) / (2 * Math.PI);
        const sin = (weight * gauss.weights[point] * Math.sin(mode * azimuth)) / (2 * Math.PI);
        for (const end of [0, 1]) {
          const moment = (end ? t : 1 - t) * length;
          const charge = end ? 1 : -1;
          const row = (segment + end) * rings.ports;
          real[row + axialPort(ring)] += facing * rising * moment * cos;
          real[row + aroundPort(ring)] += -around * moment * sin;
          real[row + chargePort(ring)] += charge * cos;
          imaginary[row + axialPort(ring)] += -facing * rising * moment * sin;
          imaginary[row + aroundPort(ring)] += -around * moment * cos;
          imaginary[row + chargePort(ring)] += -charge * sin;
        }
      });
    });
  }
  const rowsOf = (table: Float64Array): PortShares[] =>
    nodes.slice(1).map((_, unknown) => trimmed(table.subarray(unknown * rings.ports, (unknown + 1) * rings.ports)));
  return { real: rowsOf(real), imaginary: rowsOf(imaginary) };
}
