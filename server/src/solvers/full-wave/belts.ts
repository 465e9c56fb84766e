// Every current of the method of moments lies on a belt: a straight line, turned about the axis, that carries up to
// three unknowns. Each unknown has a share, linear along the belt, in the four terms of server/kernels/fill.ts.
import type { Point } from '../../geometry/curves';
import type { Mesh, PortRing, Segment } from './mesh';

/** Where each part of a belt lies among its doubles. The anchor is the segment by which its quadrature is chosen. */
export const BELT = {
  ends: 0,
  anchor: 4,
  length: 8,
  highestMode: 9,
  partners: 10,
  unknowns: 12,
  blur: 15,
  shares: 16,
  size: 64,
};
/** From a share to the part of it that is multiplied by the mode. */
export const PER_MODE = 24;
/** Of a function's shares, each at the belt's start and then at its end. */
export const TERM = { plus: 0, minus: 2, axial: 4, charge: 6, size: 8 };

const ALL_MODES = 1e6;
/**
 * A wall may stand on metal between two nodes, where a point of one belt can fall on a point of the other. So close
 * pairs keep this share of their length apart, a third of the points' spacing, and the field is smooth as the foot slides.
 */
const WALL_BLUR = 1 / 16;

export interface Belts {
  table: Float64Array;
  /** The segment that each is made from; ports, and then their images, count on from the last segment. */
  owners: number[];
  /** The first so many are real currents. The others only stand for terms of the matrix. */
  radiating: number;
}

type Line = Pick<Segment, 'start' | 'end' | 'length' | 'dielectric'>;
type Dielectric = NonNullable<Segment['dielectric']>;

class BeltWriter {
  readonly table: Float64Array;
  readonly owners: number[] = [];
  private at = -BELT.size;

  constructor(count: number) {
    this.table = new Float64Array(BELT.size * count);
  }

  get count(): number {
    return this.owners.length;
  }

  /** It reacts with the belts from `first` to `last`. */
  begin(owner: number, { start, end, length, dielectric }: Line, first: number, last: number): void {
    const { table } = this;
    const at = (this.at += BELT.size);
    this.owners.push(owner);
    for (let axis = 0; axis < 2; axis++) {
      table[at + BELT.ends + axis] = table[at + BELT.anchor + axis] = start[axis];
      table[at + BELT.ends + 2 + axis] = table[at + BELT.anchor + 2 + axis] = end[axis];
    }
    table[at + BELT.length] = length;
    table[at + BELT.blur] = dielectric ? WALL_BLUR : 0;
    table[at + BELT.highestMode] = ALL_MODES;
    table[at + BELT.partners] = first;
    table[at + BELT.partners + 1] = last + 1;
  }

  carry(first: number, second: number, third: number): void {
    this.table[this.at + BELT.unknowns] = first;
    this.table[this.at + BELT.unknowns + 1] = second;
    this.table[this.at + BELT.unknowns + 2] = third;
  }

  limitModes(highest: number): void {
    this.table[this.at + BELT.highestMode] = highest;
  }

  shift(dRho: number, dz: number): void {
    for (let index = 0; index < 4; index++) this.table[this.at + BELT.ends + index] += index % 2 ? dz : dRho;
  }

  /** What a function has at one end: ρJ dt along ρ, jφ̂ and z, and ρ∇·J dt. */
  share(index: number, end: number, rho: number, around: number, z: number, charge: number, offset = 0): void {
    const at = this.at + BELT.shares + offset + TERM.size * index + end;
    this.table[at + TERM.plus] = (rho + around) * Math.SQRT1_2;
    this.table[at + TERM.minus] = (rho - around) * Math.SQRT1_2;
    this.table[at + TERM.axial] = z;
    this.table[at + TERM.charge] = charge;
  }
}

/** Two half triangles T along the segment and a pulse P around it: ρJ = T t̂ + jρP φ̂, whose charge is T′ − mP. */
function writeSurface(belts: BeltWriter, { start, end, unknowns }: Segment): void {
  belts.carry(unknowns[0], unknowns[1], unknowns[2]);
  for (let side = 0; side < 2; side++) {
    belts.share(side, side, end[0] - start[0], 0, end[1] - start[1], 2 * side - 1);
    belts.share(side, 1 - side, 0, 0, 0, 2 * side - 1);
    belts.share(2, side, 0, (side ? end : start)[0], 0, 0);
    belts.share(2, side, 0, 0, 0, -1, PER_MODE);
  }
}

/** The current across a wall, ρJ = N n̂ with N a triangle, lies half on each face, where it leaves its charge. */
function writeFace(
  belts: BeltWriter,
  { start, end, length }: Segment,
  { wall, across }: Dielectric,
  face: number,
): void {
  const [normalRho, normalZ] = [end[1] - start[1], start[0] - end[0]];
  const offset = (face * wall.thickness) / (2 * length);
  belts.carry(across[0], across[1], -1);
  belts.shift(offset * normalRho, offset * normalZ);
  for (let side = 0; side < 2; side++) {
    belts.share(side, side, normalRho / 2, 0, normalZ / 2, (-face * length) / wall.thickness);
  }
}

/** Two currents across walls react as ∬ (∇×J)·(∇×J′) g/k². That curl is a surface current: mN/ρ along, (N/ρ)′ around. */
function writeCurl(belts: BeltWriter, { start, end }: Segment, { across }: Dielectric, k: number): void {
  belts.carry(across[0], across[1], -1);
  for (let side = 0; side < 2; side++) {
    if (across[side] < 0) continue;
    const size = 1 / (k * (side ? end : start)[0]);
    belts.share(side, side, size * (end[0] - start[0]), 0, size * (end[1] - start[1]), 0, PER_MODE);
    belts.share(side, 0, 0, size * (2 * side - 1) * start[0], 0, 0);
    belts.share(side, 1, 0, size * (2 * side - 1) * end[0], 0, 0);
  }
}

function writePort(belts: BeltWriter, { unknowns, highestMode }: PortRing, axial: number, others: number): void {
  belts.carry(unknowns[0], unknowns[1], unknowns[2]);
  belts.limitModes(highestMode);
  for (let side = 0; side < 2; side++) {
    belts.share(0, side, 0, 0, axial, 0);
    belts.share(1, side, 0, others, 0, 0);
    belts.share(2, side, 0, 0, 0, others);
  }
}

const ringAt = (point: Point): Line => ({ start: point, end: point, length: 0 });

function layOutBelts({ segments, ports }: Mesh, k: number): Belts {
  const walls = segments.filter(({ dielectric }) => dielectric).length;
  const belts = new BeltWriter(segments.length + 3 * walls + 2 * ports.length);
  const lastPort = segments.length + ports.length - 1;
  segments.forEach((segment, index) => {
    belts.begin(index, segment, 0, index);
    writeSurface(belts, segment);
  });
  ports.forEach((port, index) => {
    belts.begin(segments.length + index, ringAt(port.point), 0, segments.length - 1);
    writePort(belts, port, 1, 1);
  });
  segments.forEach((segment, index) => {
    for (let face = 1; segment.dielectric && face >= -1; face -= 2) {
      belts.begin(index, segment, 0, lastPort);
      writeFace(belts, segment, segment.dielectric, face);
    }
  });
  const radiating = belts.count;
  segments.forEach((segment, index) => {
    if (!segment.dielectric) return;
    belts.begin(index, segment, radiating, belts.count);
    writeCurl(belts, segment, segment.dielectric, k);
  });
  // The ports react with minus their images. Each pair of ports is met twice, so these are at half strength.
  ports.forEach((port, index) => {
    belts.begin(lastPort + 1 + index, ringAt(port.image), segments.length, lastPort);
    writePort(belts, port, -0.5, 0.5);
  });
  return { table: belts.table, owners: belts.owners, radiating };
}

const known = new WeakMap<Mesh, Belts>();

/** A mesh serves one frequency. */
export function beltsOf(mesh: Mesh, k: number): Belts {
  const belts = known.get(mesh) ?? layOutBelts(mesh, k);
  known.set(mesh, belts);
  return belts;
}
