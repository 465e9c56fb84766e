/** Physical optics, for a verdict and for a search: the reflector carries J = 2 n × H of the incident wave. */
import type { Harmonic } from '../fields/types';
import type { Wave } from '../fields/waves';
import { HANDS, type Hand } from '../model/spec';
import { complexArray, multiply, polar, setElement, type Complex, type ComplexArray } from '../numeric/complex';
import type { Address, Workspace } from '../numeric/kernels';
import { besselTable, TABLE_STEP, type Setting } from './radiation';
import type { LitReflector, Surface } from './strips';

/** At some angles: fields, or the T in d(cost) = Re Σ T d(field). */
export type Hands = Record<Hand, ComplexArray>;

export const emptyHands = (count: number): Hands => ({ rhcp: complexArray(count), lhcp: complexArray(count) });

// Doubles, as server/kernels/optics.ts lays them out.
const PER_PAIR = 16;
const PER_DIRECTION = 8;
/** Where a ring's ρ lies; its z is 2 further, and its weights 4, 6, … 14. */
const slotOf = (ring: number): number => PER_PAIR * (ring >> 1) + (ring & 1);
/** The three weights on a level ring, and what a unit of slope adds to each. */
const TERMS = 12;
/** In radians of phase: how far a ring is raised to find the change in its illumination. */
const LIFT = 1e-3;

/**
 * Each ring's weights of J(m−1), J(m) and J(m+1), over the exp(−jkr)/r of its ray. With n dS = (−z′ρ̂ + ẑ) ρ dρ dφ the
 * current is 2ρ dρ (−Hφ, Hρ + z′Hz, −z′Hφ), and `radiate` in radiation.ts says how that is weighted.
 */
function illumination(k: number, { rings, surface, distance }: LitReflector, wave: Wave, lift: number): Float64Array {
  const terms = new Float64Array(TERMS * rings.nodes.length);
  const [below, axial, above] = [-1, 0, 1].map((shift) => polar(1, (Math.abs(wave.order + shift) * Math.PI) / 2));
  rings.nodes.forEach((rho, ring) => {
    const dz = surface.heights[ring] + lift - distance;
    const range = Math.sqrt(rho * rho + dz * dz);
    const common = polar((-k * range * rho * rings.weights[ring]) / (2 * Math.SQRT2), k * range);
    const { magnetic } = wave.near(rho, dz);
    const radial = multiply(magnetic.rho, common);
    const around = multiply(magnetic.phi, common);
    const along = multiply(magnetic.z, common);
    const put = (term: number, factor: Complex, re: number, im: number): void => {
      terms[TERMS * ring + 2 * term] = factor.re * re - factor.im * im;
      terms[TERMS * ring + 2 * term + 1] = factor.re * im + factor.im * re;
    };
    put(0, below, around.im + radial.re, radial.im - around.re);
    put(2, above, around.im - radial.re, -radial.im - around.re);
    put(3, below, along.re, along.im);
    put(4, axial, 2 * around.im, -2 * around.re);
    put(5, above, -along.re, -along.im);
  });
  return terms;
}

/** The wave that lights the reflector, which is its shadow and its spillover. */
function directWave(k: number, distance: number, wave: Wave, angles: number[]): Hands {
  const field = emptyHands(angles.length);
  angles.forEach((theta, index) => {
    const [far, lead] = [wave.far(theta), polar(1, k * distance * Math.cos(theta))];
    setElement(field.rhcp, index, multiply(far.rhcp, lead));
    setElement(field.lhcp, index, multiply(far.lhcp, lead));
  });
  return field;
}

/** The currents of one harmonic at one frequency, in the kernels' memory, and their field in a few directions. */
class Currents {
  protected readonly pairs: number;
  protected readonly rings: Address;
  protected readonly directions: Address;
  protected readonly bessel: Address;
  protected readonly phasors: Address;
  protected readonly terms: Float64Array;
  /** How the terms change as a ring rises. */
  protected readonly rates: Float64Array;
  /** For each ring of the latest surface: exp(−jkr)/r, then r and −dr/dz. */
  protected readonly rays: Float64Array;
  private readonly table: Address;
  private readonly sums: Address;
  protected count = 0;

  constructor(
    protected readonly workspace: Workspace,
    protected readonly k: number,
    protected readonly lit: LitReflector,
    wave: Wave,
    mostAngles: number,
  ) {
    const { nodes } = lit.rings;
    this.pairs = Math.ceil(nodes.length / 2);
    this.rings = workspace.allocate(PER_PAIR * this.pairs);
    this.directions = workspace.allocate(2 * mostAngles);
    this.bessel = workspace.allocate(6 * this.pairs * mostAngles);
    this.phasors = workspace.allocate(4 * this.pairs * mostAngles);
    this.sums = workspace.allocate(PER_DIRECTION * mostAngles);
    this.table = workspace.store(besselTable(wave.order, k * nodes[nodes.length - 1]));
    nodes.forEach((rho, ring) => (workspace.doubles[this.rings / 8 + slotOf(ring)] = rho));
    this.terms = illumination(k, lit, wave, 0);
    this.rates = new Float64Array(this.terms.length);
    this.rays = new Float64Array(4 * nodes.length);
  }

  lookToward(angles: number[]): void {
    const { kernels, doubles } = this.workspace;
    this.count = angles.length;
    angles.forEach((theta, index) => {
      doubles[this.directions / 8 + 2 * index] = Math.cos(theta);
      doubles[this.directions / 8 + 2 * index + 1] = Math.abs(Math.sin(theta));
    });
    const { rings, pairs, directions, count, table, k, bessel } = this;
    kernels.tabulateRings(rings, pairs, directions, count, table, k / TABLE_STEP, bessel);
  }

  /** Path and slope are exact for any surface; the illumination is so for the one that was lit, and linear about it. */
  flowOn({ heights, slopes }: Surface): void {
    const { terms, rates, rays, k } = this;
    const { rings, surface, distance } = this.lit;
    const { doubles } = this.workspace;
    for (let ring = 0; ring < heights.length; ring++) {
      const drop = distance - heights[ring];
      const range = Math.sqrt(rings.nodes[ring] * rings.nodes[ring] + drop * drop);
      const rayRe = (rays[4 * ring] = Math.cos(k * range) / range);
      const rayIm = (rays[4 * ring + 1] = -Math.sin(k * range) / range);
      rays[4 * ring + 2] = range;
      rays[4 * ring + 3] = drop / range;
      const rise = heights[ring] - surface.heights[ring];
      const slot = this.rings / 8 + slotOf(ring);
      doubles[slot + 2] = heights[ring];
      for (let at = TERMS * ring, to = slot + 4; to < slot + PER_PAIR; at += 2, to += 4) {
        const re = terms[at] + rise * rates[at] + slopes[ring] * (terms[at + 6] + rise * rates[at + 6]);
        const im = terms[at + 1] + rise * rates[at + 1] + slopes[ring] * (terms[at + 7] + rise * rates[at + 7]);
        doubles[to] = re * rayRe - im * rayIm;
        doubles[to + 2] = re * rayIm + im * rayRe;
      }
    }
  }

  /** For each direction: the right and the left hand at θ, then at π − θ, each as a real and an imaginary part. */
  sum(): Float64Array {
    const { rings, pairs, directions, count, k, bessel, phasors, sums, workspace } = this;
    workspace.kernels.radiateRings(rings, pairs, directions, count, k, bessel, phasors, sums);
    return workspace.doubles.subarray(sums / 8, sums / 8 + PER_DIRECTION * count);
  }
}

function addSample({ rhcp, lhcp }: Hands, index: number, sums: Float64Array, at: number): void {
  rhcp.re[index] += sums[at];
  rhcp.im[index] += sums[at + 1];
  lhcp.re[index] += sums[at + 2];
  lhcp.im[index] += sums[at + 3];
}

/** Rings times angles in one call of the kernel, so that its tables stay in the cache. */
const TERMS_AT_ONCE = 2048;

/** The whole pattern of one harmonic. */
export function physicalOptics({ workspace, k, step }: Setting, lit: LitReflector, wave: Wave): Harmonic {
  const last = Math.round(Math.PI / step);
  const angles = Array.from({ length: last + 1 }, (_, index) => index * step);
  const field = directWave(k, lit.distance, wave, angles);
  const atOnce = Math.ceil(TERMS_AT_ONCE / lit.rings.nodes.length);
  const currents = new Currents(workspace, k, lit, wave, atOnce);
  currents.flowOn(lit.surface);
  for (let first = 0; 2 * first <= last; first += atOnce) {
    currents.lookToward(angles.slice(first, Math.min(first + atOnce, last / 2 + 1)));
    const sums = currents.sum();
    for (let at = 0, index = first; at < sums.length; at += PER_DIRECTION, index++) {
      addSample(field, index, sums, at);
      if (2 * index < last) addSample(field, last - index, sums, at + 4);
    }
  }
  return { order: wave.order, ...field };
}

/** One harmonic at a few angles, for surfaces near the one that was lit, with its derivative by them. */
export class VariedOptics extends Currents {
  readonly order: number;
  private readonly direct: Hands;
  private readonly field: Hands;
  private readonly sensitivities: Address;
  private readonly byRings: Address;

  constructor(workspace: Workspace, k: number, lit: LitReflector, wave: Wave, angles: number[]) {
    super(workspace, k, lit, wave, angles.length);
    this.order = wave.order;
    this.direct = directWave(k, lit.distance, wave, angles);
    this.field = emptyHands(angles.length);
    this.sensitivities = workspace.allocate(4 * angles.length);
    this.byRings = workspace.allocate(PER_PAIR * this.pairs);
    const raised = illumination(k, lit, wave, LIFT / k);
    for (let at = 0; at < raised.length; at++) this.rates[at] = ((raised[at] - this.terms[at]) * k) / LIFT;
    this.lookToward(angles);
  }

  /** The next call reuses the arrays. */
  radiate(surface: Surface): Hands {
    const { field, direct } = this;
    for (const hand of HANDS) {
      field[hand].re.set(direct[hand].re);
      field[hand].im.set(direct[hand].im);
    }
    this.flowOn(surface);
    const sums = this.sum();
    for (let index = 0; index < this.count; index++) addSample(field, index, sums, PER_DIRECTION * index);
    return field;
  }

  /** The adjoint of the last `radiate`: adds to `gradient` what the fields' sensitivities mean for each ring. */
  pullBack({ heights, slopes }: Surface, { rhcp, lhcp }: Hands, gradient: Surface): void {
    const { rings, pairs, directions, count, k, bessel, phasors, sensitivities, byRings, terms, rates, rays } = this;
    const { kernels, doubles } = this.workspace;
    for (let index = 0, at = sensitivities / 8; index < count; index++, at += 4) {
      doubles[at] = rhcp.re[index];
      doubles[at + 1] = rhcp.im[index];
      doubles[at + 2] = lhcp.re[index];
      doubles[at + 3] = lhcp.im[index];
    }
    doubles.fill(0, byRings / 8, byRings / 8 + PER_PAIR * pairs);
    kernels.pullOnRings(rings, pairs, directions, count, k, bessel, phasors, sensitivities, byRings);

    for (let ring = 0; ring < heights.length; ring++) {
      const [weights, pulls] = [rings / 8 + slotOf(ring), byRings / 8 + slotOf(ring)];
      const rise = heights[ring] - this.lit.surface.heights[ring];
      let byHeight = doubles[pulls + 2];
      let bySlope = 0;
      for (let at = TERMS * ring, part = 4; part < PER_PAIR; at += 2, part += 4) {
        const pullRe = doubles[pulls + part];
        const pullIm = doubles[pulls + part + 2];
        // Raising a ring shortens its ray, which grows its weight by 1/r + jk for each metre of that.
        const ownRe = pullRe * doubles[weights + part] - pullIm * doubles[weights + part + 2];
        const ownIm = pullRe * doubles[weights + part + 2] + pullIm * doubles[weights + part];
        byHeight += rays[4 * ring + 3] * (ownRe / rays[4 * ring + 2] - k * ownIm);
        const re = pullRe * rays[4 * ring] - pullIm * rays[4 * ring + 1];
        const im = pullRe * rays[4 * ring + 1] + pullIm * rays[4 * ring];
        byHeight +=
          re * (rates[at] + slopes[ring] * rates[at + 6]) - im * (rates[at + 1] + slopes[ring] * rates[at + 7]);
        bySlope += re * (terms[at + 6] + rise * rates[at + 6]) - im * (terms[at + 7] + rise * rates[at + 7]);
      }
      gradient.heights[ring] += byHeight;
      gradient.slopes[ring] += bySlope;
    }
  }
}
