// Structures that are not bodies of revolution. The coaxial parts and each rod keep their own factors, and light one
// another in turn until nothing changes. A build that is out of true lights itself, by what its errors change.
import { reachOf, type Structure } from '../../geometry/structure';
import { SpecError } from '../../model/finding';
import { type ComplexArray, complexArray, polar, sumOfArrays } from '../../numeric/complex';
import { settle } from '../../numeric/fixed-point';
import type { Job } from '../engine';
import { type OnProgress, vectorLength } from '../full-wave/body';
import type { Currents, Drive, Respond, Solved } from '../full-wave/drive';
import { absorbedPower } from '../full-wave/walls';
import type { Setting } from '../radiation';
import { Cloud } from './cloud';
import { type CoaxialPart, coaxialParts, moveAsOne } from './coaxial';
import { farField, nearField, UNMOVED } from './posed-waves';
import { radiatePoints } from './far-field';
import type { PointSet } from './point-set';
import { ordersUpTo, reachOfOrders, resolutionOf, spreadOf, symmetryOf } from './resolution';
import { factorRods, type Rod } from './rods';

/** Of the currents, on the standard mesh. */
const TOLERANCE = 5e-4;
const MOST_EXCHANGES = 80;
/** Of the time. */
const FACTOR_SHARE = 0.7;

interface PlacedPart extends CoaxialPart {
  drawn: Cloud;
  built: Cloud;
}

const zerosFor = (orders: number[], length: number): ComplexArray[] => orders.map(() => complexArray(length));

function joined(vectors: ComplexArray[]): ComplexArray {
  const whole = complexArray(vectors.reduce((sum, { re }) => sum + re.length, 0));
  vectors.reduce((first, { re, im }) => (whole.re.set(re, first), whole.im.set(im, first), first + re.length), 0);
  return whole;
}

/** The reverse of `joined`, into vectors as long as those of `like`. */
function split({ re, im }: ComplexArray, like: ComplexArray[][]): ComplexArray[][] {
  let end = 0;
  return like.map((vectors) =>
    vectors.map(
      ({ re: { length } }) => (
        (end += length),
        { re: re.subarray(end - length, end), im: im.subarray(end - length, end) }
      ),
    ),
  );
}

class Exchange {
  readonly orders: number[];
  readonly parts: PlacedPart[];
  readonly rods: Rod[];
  readonly symmetry: number;
  private readonly respond: Respond;
  /** What the source's own waves add: on the coaxial parts by their being out of place, and on each rod. */
  private readonly direct: ComplexArray[][];
  currents: Currents = { coefficients: [] };
  rodCurrents: ComplexArray[][] = [];

  constructor(
    setting: Setting,
    job: Job,
    private readonly drive: Drive,
    onProgress: OnProgress,
  ) {
    const { structure } = job;
    const resolution = resolutionOf(job);
    const reach = reachOfOrders(structure, resolution, drive.orders);
    this.symmetry = symmetryOf(structure, drive.orders);
    const parts = coaxialParts(structure, drive.mesh, resolution, reach, this.symmetry);
    const highest = parts.flatMap(({ rings }) => rings).reduce((most, ring) => Math.max(most, ring.highest), reach);
    this.orders = ordersUpTo(highest, drive.orders[0], this.symmetry);
    this.respond = drive.respondWith(drive.factor(this.orders, onProgress));
    this.rods = structure.rods.flatMap((rods) => factorRods(setting, job, resolution, rods, this.symmetry));
    this.parts = parts.map((part) => {
      const drawn = new Cloud(setting, part.rings, this.orders, (position) => position);
      return {
        ...part,
        drawn,
        built: part.displace ? new Cloud(setting, part.rings, this.orders, part.displace) : drawn,
      };
    });
    this.direct = this.lightDirectly(structure);
  }

  /** The coaxial parts answer the currents of `state`, and then each rod answers all that is known by then. */
  sweep(state?: ComplexArray): ComplexArray {
    const lighting = this.direct[0].map((vector) => sumOfArrays(vector, complexArray(0)));
    if (state) {
      const [coaxial, ...rods] = split(state, [this.currents.coefficients, ...this.rodCurrents]);
      rods.forEach((currents, index) => this.carryOnRod(index, currents));
      this.lightCoaxial(coaxial, lighting);
    }
    this.currents = this.respond(lighting);
    if (this.rods.length > 0) for (const { built } of this.parts) built.carry(this.currents.coefficients);
    this.rods.forEach((_, index) => this.solveRod(index));
    return joined([...this.currents.coefficients, ...this.rodCurrents.flat()]);
  }

  /** Each with the factor by which it adds to the far field of the coaxial currents as drawn. */
  radiators(): [PointSet, number][] {
    const moved = this.parts.filter(({ displace }) => displace);
    for (const { drawn, built } of moved) for (const cloud of [drawn, built]) cloud.carry(this.currents.coefficients);
    return [
      ...moved.flatMap(({ drawn, built }): [PointSet, number][] => [
        [built.points, 1],
        [drawn.points, -1],
      ]),
      ...this.rods.map(({ clouds }): [PointSet, number] => [clouds[0].points, this.symmetry]),
    ];
  }

  private lightDirectly({ source, pose }: Structure): ComplexArray[][] {
    const { mesh, waves } = this.drive;
    const coaxial = zerosFor(this.orders, vectorLength(mesh));
    const rods = this.rods.map(({ orders, mesh }) => zerosFor(orders, mesh.unknowns));
    if (waves.length === 0) return [coaxial, ...rods];
    const [asDrawn, asBuilt] = [UNMOVED, pose ?? UNMOVED].map((placed) => nearField(waves, source.z, placed));
    for (const { mount, displace, drawn, built } of this.parts) {
      if (mount === 'source' || (!pose && !displace)) continue;
      built.addField(asBuilt, 1);
      drawn.addField(asDrawn, -1);
      for (const cloud of new Set([drawn, built])) cloud.test(coaxial);
    }
    this.rods.forEach(({ clouds: [own] }, index) => (own.addField(asBuilt, 1), own.test(rods[index])));
    return [coaxial, ...rods];
  }

  private lightCoaxial(coefficients: ComplexArray[], lighting: ComplexArray[]): void {
    const clouds = new Set(
      this.parts.flatMap(({ drawn, built }) =>
        this.parts.some(({ displace }) => displace) ? [drawn, built] : [built],
      ),
    );
    if (this.parts.some(({ displace }) => displace)) for (const cloud of clouds) cloud.carry(coefficients);
    for (const part of this.parts) {
      // Only the orders of the symmetry are tested, and in those a rod's copies all add alike.
      for (const {
        clouds: [own],
      } of this.rods)
        part.built.points.addFrom(own.points, this.symmetry);
      for (const other of this.parts) {
        if (other === part || moveAsOne(other.mount, part.mount) || !(other.displace ?? part.displace)) continue;
        part.built.points.addFrom(other.built.points, 1);
        part.drawn.points.addFrom(other.drawn.points, -1);
      }
    }
    for (const cloud of clouds) cloud.test(lighting);
  }

  private solveRod(index: number): void {
    const {
      clouds: [own],
      matrices,
    } = this.rods[index];
    const others = [...this.parts.map(({ built }) => built), ...this.rods.flatMap(({ clouds }) => clouds)];
    for (const cloud of others) if (cloud !== own) own.points.addFrom(cloud.points, 1);
    const lighting = this.direct[index + 1].map((vector) => sumOfArrays(vector, complexArray(0)));
    own.test(lighting);
    this.rodCurrents[index] = matrices.map((matrix, order) => matrix.solve(lighting[order]));
    this.carryOnRod(index, this.rodCurrents[index]);
  }

  private carryOnRod(index: number, currents: ComplexArray[]): void {
    this.rods[index].clouds.forEach((cloud, copy) => {
      const delay = polar(1, (2 * Math.PI * copy * this.drive.orders[0]) / this.symmetry);
      cloud.carry(currents.map((vector) => sumOfArrays(complexArray(0), vector, delay)));
    });
  }
}

/** The source's waves are among what is added only if it has been moved. */
export function solveByExchange(setting: Setting, job: Job, drive: Drive, onProgress: OnProgress): Solved {
  const { structure } = job;
  const resolution = resolutionOf(job);
  const exchange = new Exchange(setting, job, drive, (done) => onProgress(FACTOR_SHARE * done));
  let sweeps = 0;
  const sweep = (state?: ComplexArray): ComplexArray => {
    onProgress(1 - (1 - FACTOR_SHARE) * Math.exp(-sweeps++ / 5));
    return exchange.sweep(state);
  };
  if (!settle(sweep, TOLERANCE / resolution.fineness ** 2, MOST_EXCHANGES)) {
    const message =
      'The fields between the parts do not settle, as when they form a resonant gap. Move them further apart.';
    throw new SpecError('solver-failed', structure.rods[0]?.place ?? 'as_built', message);
  }
  const { orders, rods, rodCurrents, symmetry } = exchange;
  const added = radiatePoints(setting, exchange.radiators(), reachOf(structure) + resolution.wavelength / 4, orders);
  if (structure.pose && drive.waves.length > 0) {
    const highest = Math.max(...drive.orders.map(Math.abs)) + spreadOf({ ...structure, warp: undefined }, resolution);
    added.push(...farField(setting, drive.waves, structure.source.z, structure.pose, highest));
  }
  const absorbed = rods.reduce(
    (sum, { mesh }, index) => sum + symmetry * absorbedPower(mesh, setting.k, rodCurrents[index]),
    0,
  );
  return {
    ...exchange.currents,
    orders,
    added,
    absorbed,
    prepareVariations: () => (other) => solveByExchange(setting, other.job, other.drive, () => undefined),
  };
}
