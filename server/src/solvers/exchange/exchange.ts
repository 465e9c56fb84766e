// The coaxial parts and each rod keep their own factors, and light one another in turn. A build that is out of true
// lights itself, by what its errors change.
import type { Structure } from '../../geometry/structure';
import { type ComplexArray, complexArray, polar, sumOfArrays } from '../../numeric/complex';
import { type Job, templateOf } from '../engine';
import { type ModeLimits, type OnProgress, vectorLength } from '../full-wave/body';
import type { Currents, Drive, Factors, Respond } from '../full-wave/drive';
import type { Setting } from '../radiation';
import { Cloud } from './cloud';
import { type CoaxialPart, coaxialParts, moveAsOne } from './coaxial';
import type { PointSet } from './point-set';
import { nearField, UNMOVED } from './posed-waves';
import { ordersUpTo, reachOfOrders, resolutionOf, symmetryOf } from './resolution';
import { factorRods, type Rod } from './rods';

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

/** The reverse of `joined`, into vectors of these lengths. */
function split({ re, im }: ComplexArray, lengths: number[][]): ComplexArray[][] {
  let end = 0;
  const next = (length: number): ComplexArray => {
    end += length;
    return { re: re.subarray(end - length, end), im: im.subarray(end - length, end) };
  };
  return lengths.map((ofPart) => ofPart.map(next));
}

export class Exchange {
  readonly orders: number[];
  readonly parts: PlacedPart[];
  readonly rods: Rod[];
  readonly symmetry: number;
  readonly limits: ModeLimits;
  private readonly factors: Factors;
  private readonly respond: Respond;
  /** What the source's own waves add: on the coaxial parts by their being out of place, and on each rod. */
  private direct: ComplexArray[][];
  currents: Currents = { coefficients: [] };
  rodCurrents: ComplexArray[][] = [];

  /** With `nearby`, an exchange of the same template, it takes that one's factors. */
  constructor(
    setting: Setting,
    job: Job,
    private readonly drive: Drive,
    onProgress: OnProgress,
    nearby?: Exchange,
  ) {
    const [{ structure }, template] = [job, templateOf(job)];
    const resolution = resolutionOf(job);
    const reach = reachOfOrders(template, resolution, drive.orders);
    this.symmetry = symmetryOf(structure, drive.orders);
    const parts = coaxialParts(structure, drive.mesh, resolution, reach, this.symmetry, template);
    const highest = parts.flatMap(({ rings }) => rings).reduce((most, ring) => Math.max(most, ring.highest), reach);
    const ofSource = Math.max(...drive.orders.map(Math.abs));
    this.limits = parts.flatMap(({ limits }) => limits).map((limit) => Math.max(limit, ofSource));
    this.orders = nearby?.orders ?? ordersUpTo(highest, drive.orders[0], this.symmetry);
    this.factors = nearby?.factors ?? drive.factor(this.orders, onProgress, this.limits);
    this.respond = drive.respondWith(this.factors);
    this.rods = structure.rods.flatMap((_, set) => {
      const factored = nearby?.rods.find((rod) => rod.set === set);
      return factorRods(setting, job, set, this.symmetry, factored);
    });
    this.parts = parts.map((part) => {
      const drawn = new Cloud(setting, part.rings, this.orders);
      const built = part.displace ? new Cloud(setting, part.rings, this.orders, part.displace) : drawn;
      return { ...part, drawn, built };
    });
    this.direct = this.lightDirectly(structure);
  }

  /** From now on: for the coaxial parts and then for each rod, a vector for each order. */
  addLighting(more: ComplexArray[][]): void {
    this.direct = this.direct.map((vectors, part) =>
      vectors.map((vector, order) => sumOfArrays(vector, more[part][order])),
    );
  }

  /** The coaxial parts answer the currents of `state`, and then each rod answers all that is known by then. */
  sweep(state?: ComplexArray): ComplexArray {
    const lighting = this.direct[0].map((vector) => sumOfArrays(vector, complexArray(0)));
    if (state) {
      const [coaxial, ...rods] = split(state, [
        this.orders.map((_, index) => this.factors.matrices[index].size),
        ...this.rods.map(({ matrices }) => matrices.map(({ size }) => size)),
      ]);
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
