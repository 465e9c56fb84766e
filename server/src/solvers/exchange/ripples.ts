// What a small ripple h(ρ) exp(jnφ) of the reflector adds to the far field: the exchange of solve.ts to first order.
// There a ripple takes the order m to m + n alone, so it needs no points in space, and hundreds share one set of factors.
import { multiplyField, radiatedPower } from '../../fields/far-field';
import type { Harmonic, Solution } from '../../fields/types';
import type { Wave } from '../../fields/waves';
import type { Sheet, Structure } from '../../geometry/structure';
import type { Ripple } from '../../geometry/warp';
import { complex, type ComplexArray, complexArray, sumOfArrays } from '../../numeric/complex';
import type { Job } from '../engine';
import { type OnProgress, vectorLength, widestRing } from '../full-wave/body';
import type { Drive, Respond } from '../full-wave/drive';
import { prepareRingGreen } from '../full-wave/ring-green';
import { driveOf, solveAsDriven } from '../full-wave/solve';
import { radiate, type Ring, type Setting } from '../radiation';
import { coaxialParts, displacementOf, moveAsOne } from './coaxial';
import type { CloudRing } from './proxies';
import { resolutionOf } from './resolution';
import { addPotentials, addProduct, type Coupling, couplingOf, NUDGE } from './ring-coupling';
import { gatherHarmonic, spreadHarmonic } from './ring-moments';

/** An order of the source with less of the power than this is left out. */
const LEAST_SHARE = 0.05;
/** Of the time. */
const FACTOR_SHARE = 0.6;

interface MeshRing extends CloudRing {
  /** Absent for the source's own rings. */
  sheet?: Sheet;
  /** The rings that a ripple moves against this one, by their index. */
  partners: (Coupling & { index: number })[];
}

/** Of one ring, in one order of the source: what it carries, and what the other parts and the waves make there. */
interface Lit {
  moments: Float64Array;
  potentials: Float64Array;
  rise: Float64Array;
}

/** How far a ripple lifts a ring, and the gradient of that: along ρ, along jφ̂ and along z. */
type Lift = [height: number, outward: number, around: number, upward: number];

const eight = (): Float64Array => new Float64Array(8);
const isMoved = (sheet?: Sheet): sheet is Sheet => sheet?.mount === 'reflector' || sheet?.mount === 'both';

function ringsOf(setting: Setting, job: Job, { mesh }: Drive, highest: number): MeshRing[] {
  const { structure } = job;
  const parts = coaxialParts({ ...structure, warp: [] }, mesh, resolutionOf(job), highest, 1);
  const rings = parts.flatMap(({ rings, mount }, part) => rings.map((ring) => ({ ring, mount, part })));
  const widest = Math.max(widestRing(mesh), ...rings.map(({ ring }) => ring.point[0]));
  const ringGreen = prepareRingGreen(setting, widest, 0, highest + 1);
  return rings.map(({ ring, mount, part }) => ({
    ...ring,
    sheet: structure.sheets[part],
    partners: rings.flatMap((other, index) => {
      const isApart = other.part !== part && !moveAsOne(other.mount, mount);
      if (!isApart || ![part, other.part].some((one) => isMoved(structure.sheets[one]))) return [];
      return [{ index, ...couplingOf(ringGreen, job.shortestWavelength, ring.point, other.ring.point) }];
    }),
  }));
}

/** As the vector potential that would make its field: A = 4πjE/k. */
function potentialOf(wave: Wave, k: number, rho: number, z: number): Float64Array {
  const { electric } = wave.near(rho, z);
  const parts = [electric.rho, electric.phi, electric.z].flatMap(({ re, im }) => [-im, re]);
  return Float64Array.from([...parts, 0, 0], (part) => (4 * Math.PI * part) / k);
}

class RippledSurface {
  constructor(
    private readonly setting: Setting,
    private readonly structure: Structure,
    private readonly rings: MeshRing[],
  ) {}

  private get step(): number {
    return (NUDGE * 2 * Math.PI) / this.setting.k;
  }

  light(order: number, coefficients: ComplexArray, wave?: Wave): Lit[] {
    const { rings, step } = this;
    const lit = rings.map((): Lit => ({ moments: eight(), potentials: eight(), rise: eight() }));
    rings.forEach(({ shares }, index) => gatherHarmonic(lit[index].moments, shares, order, coefficients));
    rings.forEach(({ sheet, point: [rho, z], partners }, target) => {
      if (!isMoved(sheet)) return;
      const { potentials, rise } = lit[target];
      for (const partner of partners) {
        addPotentials(potentials, partner.green, order, lit[partner.index].moments, 1);
        addPotentials(rise, partner.rise, order, lit[partner.index].moments, 1);
      }
      if (!wave) return;
      const height = z - this.structure.source.z;
      const [above, below] = [step, -step].map((by) => potentialOf(wave, this.setting.k, rho, height + by));
      above.forEach((value, part) => {
        potentials[part] += (value + below[part]) / 2;
        rise[part] += (value - below[part]) / (2 * step);
      });
    });
    return lit;
  }

  liftsOf({ order, height }: Ripple): (Lift | undefined)[] {
    const { structure, step } = this;
    const warped = { ...structure, warp: [{ order: 0, cosine: height, sine: height }] };
    const displacements = new Map(structure.sheets.map((sheet) => [sheet, displacementOf(warped, sheet)]));
    return this.rings.map(({ sheet, point: [rho, z] }) => {
      const displace = sheet && displacements.get(sheet);
      if (!displace) return undefined;
      const liftAt = (x: number, above: number): number => displace([x, 0, above])[2] - above;
      const lift = liftAt(rho, z);
      return [lift, (liftAt(rho + step, z) - lift) / step, (order * lift) / rho, (liftAt(rho, z + step) - lift) / step];
    });
  }

  /** A lifted ring carries h·M further up, and M·∇h along z. */
  tiltedMoments(lit: Lit[], lifts: (Lift | undefined)[]): Float64Array[] {
    return lifts.map((lift, index) => {
      const tilted = eight();
      if (!lift) return tilted;
      addProduct(tilted, 4, lift[1], 0, lit[index].moments, 0);
      addProduct(tilted, 4, 0, lift[2], lit[index].moments, 2);
      addProduct(tilted, 4, lift[3], 0, lit[index].moments, 4);
      return tilted;
    });
  }

  /** A lifted ring meets h ∂A/∂z + Az ∇h more, and each ring meets the change in what the lifted ones send. */
  addLighting(
    lighting: ComplexArray,
    order: number,
    lit: Lit[],
    lifts: (Lift | undefined)[],
    tilted: Float64Array[],
  ): void {
    const change = eight();
    this.rings.forEach(({ shares, highest, partners }, target) => {
      if (Math.abs(order) > highest) return;
      const [height, outward, around, upward] = lifts[target] ?? [0, 0, 0, 0];
      const { potentials, rise } = lit[target];
      for (let part = 0; part < 8; part++) change[part] = height * rise[part];
      addProduct(change, 0, outward, 0, potentials, 4);
      addProduct(change, 2, 0, around, potentials, 4);
      addProduct(change, 4, upward, 0, potentials, 4);
      for (const partner of partners) {
        const lift = lifts[partner.index];
        if (!lift) continue;
        addPotentials(change, partner.rise, order, lit[partner.index].moments, -lift[0]);
        addPotentials(change, partner.green, order, tilted[partner.index], 1);
      }
      for (let part = 0; part < 8; part++) change[part] *= 2 * Math.PI * (part < 6 ? 1 : -1 / this.setting.k ** 2);
      spreadHarmonic(change, shares, order, lighting);
    });
  }

  /** Of the added currents, and of the given ones as they are lifted and tilted. */
  radiate(
    order: number,
    added: ComplexArray,
    lit: Lit[],
    lifts: (Lift | undefined)[],
    tilted: Float64Array[],
  ): Harmonic {
    const { step } = this;
    const ringOf = (rho: number, z: number, m: Float64Array): Ring => ({
      rho,
      z,
      current: { rho: complex(m[0], m[1]), phi: complex(m[2], m[3]), z: complex(m[4], m[5]) },
    });
    const radiators = this.rings.flatMap(({ shares, point: [rho, z] }, index) => {
      const lift = lifts[index];
      const own = tilted[index].slice();
      gatherHarmonic(own, shares, order, added);
      if (!lift) return [ringOf(rho, z, own)];
      const raised = lit[index].moments.map((moment) => (moment * lift[0]) / step);
      return [
        ringOf(
          rho,
          z,
          own.map((moment, part) => moment - raised[part]),
        ),
        ringOf(rho, z + step, raised),
      ];
    });
    return radiate(this.setting, order, radiators);
  }
}

/** In as few groups as will do, none with two items of one order: each group takes one right-hand side for every order. */
function inLayers<Item extends { order: number }>(items: Item[]): Item[][] {
  const counts = new Map<number, number>();
  const layers: Item[][] = [];
  for (const item of items) {
    const layer = counts.get(item.order) ?? 0;
    counts.set(item.order, layer + 1);
    (layers[layer] ??= []).push(item);
  }
  return layers;
}

/** For a structure with no rods, pose or warp. No ripple of an order other than 0 changes the power, to first order. */
export function solveWithRipples(setting: Setting, job: Job, onProgress: OnProgress): Solution {
  const ripples = job.ripples ?? [];
  const drive = driveOf(setting, job);
  const { field, absorbed = 0 } = solveAsDriven(setting, job, drive, () => undefined);
  const power = radiatedPower(field);
  const strong = field.harmonics.filter((one) => radiatedPower({ ...field, harmonics: [one] }) > LEAST_SHARE * power);
  const pairs = ripples.flatMap((ripple, index) =>
    strong.map(({ order: from }) => ({ index, from, order: from + ripple.order })),
  );
  const orders = [...new Set([...drive.orders, ...pairs.map(({ order }) => order)])].sort((a, b) => a - b);
  const respond: Respond = drive.respondWith(drive.factor(orders, (done) => onProgress(FACTOR_SHARE * done)));
  const { coefficients } = respond();
  const surface = new RippledSurface(
    setting,
    job.structure,
    ringsOf(setting, job, drive, Math.max(...orders.map(Math.abs))),
  );
  const lightOf = (order: number): Lit[] =>
    surface.light(
      order,
      coefficients[orders.indexOf(order)],
      drive.waves.find((wave) => wave.order === order),
    );
  const litBy = new Map(strong.map(({ order }) => [order, lightOf(order)]));

  const harmonics = ripples.map((): Harmonic[] => []);
  inLayers(pairs).forEach((layer, done, layers) => {
    onProgress(FACTOR_SHARE + ((1 - FACTOR_SHARE) * done) / layers.length);
    const lighting = orders.map(() => complexArray(vectorLength(drive.mesh)));
    const finishers = layer.map(({ index, from, order }) => {
      const [at, lit, lifts] = [orders.indexOf(order), litBy.get(from) ?? [], surface.liftsOf(ripples[index])];
      const tilted = surface.tiltedMoments(lit, lifts);
      surface.addLighting(lighting[at], order, lit, lifts, tilted);
      return (answer: ComplexArray[]): unknown =>
        harmonics[index].push(
          surface.radiate(order, sumOfArrays(answer[at], coefficients[at], complex(-1)), lit, lifts, tilted),
        );
    });
    const answer = respond(lighting).coefficients;
    for (const finish of finishers) finish(answer);
  });

  const toGain = complex(drive.hasUnitPower ? 1 : 1 / Math.sqrt(power + absorbed));
  const asGain = (some: Harmonic[]): Solution => ({
    field: multiplyField({ ...field, harmonics: some }, () => toGain),
  });
  return { ...asGain(field.harmonics), changes: harmonics.map(asGain) };
}
