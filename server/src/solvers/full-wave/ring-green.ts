import type { Address } from '../../numeric/kernels';
import { gaussLegendre } from '../../numeric/quadrature';
import type { Setting } from '../radiation';

const azimuthRules = new Map<string, Float32Array>();

/** Gauss points crowd toward φ = 0, where the integrand peaks. The layout is that of the kernel's useAzimuthRules. */
function azimuthRule(count: number, lowest: number, highest: number): Float32Array {
  const key = `${count} ${lowest} ${highest}`;
  let rule = azimuthRules.get(key);
  if (!rule) {
    const { nodes, weights } = gaussLegendre(count);
    const angles = nodes.slice(0, count / 2).map((t) => Math.PI * t);
    const values = [
      angles.length,
      ...angles.flatMap((phi, index) => [Math.sin(phi / 2) ** 2, Math.cos(phi / 2) ** 2, Math.PI * weights[index]]),
    ];
    for (let order = lowest; order <= highest; order++) {
      values.push(...angles.map((phi, index) => Math.PI * weights[index] * Math.cos(order * phi)));
    }
    azimuthRules.set(key, (rule = Float32Array.from(values)));
  }
  return rule;
}

/** Points that follow so many radians of phase to about 1e-5, rounded up so that few distinct rules are needed. */
function pointsFor(phase: number, highestOrder: number): number {
  const needed = 0.4 * phase + 1.2 * Math.cbrt(phase) + 1.1 * highestOrder + 6;
  const grain = needed < 48 ? 2 : needed < 160 ? 8 : 24;
  return grain * Math.ceil(needed / grain);
}

/** The real and imaginary parts of each order in turn, good until the next call. */
export type RingGreen = (rhoA: number, rhoB: number, dz: number) => Float64Array;

/**
 * Readies the kernels for gₙ = ∫₀^π cos(nφ) exp(−jkR)/R dφ, the Green's function between coaxial rings.
 * They serve the orders of the latest call.
 */
export function prepareRingGreen(
  { workspace, k }: Setting,
  widestRing: number,
  lowest: number,
  highest: number,
): RingGreen {
  const stored = new Map<number, Address>();
  const phases = Math.ceil(2 * k * widestRing) + 2;
  const orders = highest - lowest + 1;
  const counts = Array.from({ length: orders * phases }, (_, i) =>
    pointsFor((i % phases) + 1, lowest + Math.floor(i / phases)),
  );
  const directory = counts.map((count) => {
    const address = stored.get(count) ?? workspace.storeFloats(azimuthRule(count, lowest, highest));
    stored.set(count, address);
    return address;
  });
  const scratch = workspace.allocate(12 * counts[counts.length - 1]);
  workspace.kernels.useAzimuthRules(k, workspace.storeAddresses(directory), phases, lowest, scratch);
  const out = workspace.allocate(2 * orders);
  return (rhoA, rhoB, dz) => {
    workspace.kernels.ringGreen(rhoA, rhoB, dz, highest, out);
    return workspace.doubles.subarray(out / 8, out / 8 + 2 * orders);
  };
}
