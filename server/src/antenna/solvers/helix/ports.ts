// Where the wire meets the body of revolution. One azimuthal harmonic of the wire's current is a sheet on the
// helix's cylinder. What the body sends back is smooth along that cylinder, so a few rings stand for the sheet.
import type { HelixSpec } from '../../../model/spec';
import { lagrangeWeights } from '../../../numeric/interpolation';
import { gaussLegendre, panelRule } from '../../../numeric/quadrature';
import { radiatorHeight } from '../../illuminators/cavity';
import { wirePointAt } from '../../illuminators/helix';

/** Port 0 is the current that flows in along the plate to the lead. Each ring then has three. */
export const ATTACHMENT = 0;
export const axialPort = (ring: number): number => 1 + 3 * ring;
/** Along jφ̂, as the body's pulses are. */
export const aroundPort = (ring: number): number => 2 + 3 * ring;
export const chargePort = (ring: number): number => 3 + 3 * ring;

export interface Rings {
  /** Above the plate: Gauss points on panels that widen away from it. */
  heights: number[];
  breaks: number[];
  perPanel: number;
  ports: number;
}

export function placeRings(helix: HelixSpec, wavelength: number, segmentsPerWavelength: number): Rings {
  const { cavity, helixDiameter } = helix;
  const top = radiatorHeight(helix);
  const clearance = (Math.min(cavity.diameter, cavity.mouthDiameter) - helixDiameter) / 2;
  const breaks = [0];
  for (let height = 0; height < top;) {
    const toWall = Math.max(clearance, height - cavity.depth - cavity.flareLength, wavelength / 40);
    const width = Math.min(Math.max(2 * height, helixDiameter / 6), wavelength / 3, 1.5 * toWall);
    height = height + 1.2 * width >= top ? top : height + width;
    breaks.push(height);
  }
  const perPanel = 2 + Math.round(segmentsPerWavelength / 8);
  const heights = panelRule(breaks, perPanel).nodes;
  return { heights, breaks, perPanel, ports: 1 + 3 * heights.length };
}

/** A wire unknown's share in the few ports that it touches, from `first` on. */
export interface PortShares {
  first: number;
  values: number[];
}

/** The harmonic exp(±jmφ) of wire unknown i drives the ports with (real[i] ± j·imaginary[i]). */
export interface Projection {
  real: PortShares[];
  imaginary: PortShares[];
}

function addShare(shares: PortShares | undefined, port: number, value: number): void {
  if (!shares) return;
  if (shares.values.length === 0) shares.first = port;
  while (shares.first + shares.values.length <= port) shares.values.push(0);
  shares.values[port - shares.first] += value;
}

/** A current element at azimuth φ has the harmonics exp(−jmφ)/2π, which Lagrange weights pass to the nearest rings. */
export function projectWire(helix: HelixSpec, nodes: number[], rings: Rings, mode: number): Projection {
  const empty = (): PortShares[] => nodes.slice(1).map(() => ({ first: 0, values: [] }));
  const { real, imaginary } = { real: empty(), imaginary: empty() };
  addShare(real[0], ATTACHMENT, 1 / (2 * Math.PI));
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
          addShare(real[segment + end], axialPort(ring), -rising * moment * cos);
          addShare(real[segment + end], aroundPort(ring), -around * moment * sin);
          addShare(real[segment + end], chargePort(ring), charge * cos);
          addShare(imaginary[segment + end], axialPort(ring), rising * moment * sin);
          addShare(imaginary[segment + end], aroundPort(ring), -around * moment * cos);
          addShare(imaginary[segment + end], chargePort(ring), -charge * sin);
        }
      });
    });
  }
  return { real, imaginary };
}
