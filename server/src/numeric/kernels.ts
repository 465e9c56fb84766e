import { KERNELS_BASE64 } from '../../../build/kernels';

/** A byte offset into the kernels' memory. */
export type Address = number;

type RingsAndDirections = [rings: Address, pairs: number, directions: Address, count: number];

/** The exports of server/kernels, where each is described. */
interface Kernels {
  memory: WebAssembly.Memory;
  heapBase(): Address;
  useAzimuthRules(k: number, directory: Address, rowLength: number, lowest: number, scratch: Address): void;
  ringGreen(rhoA: number, rhoB: number, dz: number, highest: number, out: Address): void;
  fillRow(belts: Address, row: number, rules: Address, matrices: Address, count: number): void;
  fillMotionRow(belts: Address, motions: Address, row: number, rules: Address, orders: Address, count: number): void;
  addColumn(column: Address, length: number, factor: number, sums: Address): void;
  fourierSum(
    values: Address,
    count: number,
    first: number,
    stride: number,
    turns: Address,
    period: number,
    out: Address,
  ): void;
  fitSeries(samples: Address, count: number, angles: Address, isSine: boolean, coefficients: Address): void;
  sumSeries(coefficients: Address, count: number, angles: Address, last: number, isSine: boolean, out: Address): void;
  addPotentials(
    sources: Address,
    moments: Address,
    count: number,
    targets: Address,
    potentials: Address,
    targetCount: number,
    k: number,
    factor: number,
    isFar: boolean,
  ): void;
  eliminateRows(matrix: Address, first: number, last: number, pivots: number, inversePivots: Address): void;
  forwardSubstitute(matrix: Address, size: number, pivots: number, inversePivots: Address, values: Address): void;
  backSubstitute(matrix: Address, size: number, pivots: number, values: Address): void;
  tabulateRings(...sum: [...RingsAndDirections, table: Address, intervalsPerMetre: number, bessel: Address]): void;
  radiateRings(...sum: [...RingsAndDirections, k: number, bessel: Address, phasors: Address, out: Address]): void;
  pullOnRings(
    ...sum: [...RingsAndDirections, k: number, bessel: Address, phasors: Address, pulls: Address, byRings: Address]
  ): void;
  sumRows(out: Address, start: Address, rows: Address, weights: Address, count: number, bytes: number): void;
  powerOfRows(out: Address, even: Address, odd: Address, sign: number, bytes: number): void;
  ringSums(
    rings: Address,
    count: number,
    table: Address,
    intervalsPerMetre: number,
    kz: number,
    scratch: Address,
    out: Address,
  ): void;
}

const PAGE_BYTES = 65_536;
/** WebAssembly memory never shrinks, so an instance that has grown past this is dropped after use. */
const KEPT_BYTES = 64 * 2 ** 20;

/** The kernels and their memory, handed out front to back for the length of one computation. */
export class Workspace {
  private top: Address;
  private view: Float64Array;

  constructor(readonly kernels: Kernels) {
    this.top = Math.ceil(kernels.heapBase() / 16) * 16;
    this.view = new Float64Array(kernels.memory.buffer);
  }

  /** All of the memory, indexed by address / 8. Do not hold it across an allocation. */
  get doubles(): Float64Array {
    return this.view;
  }

  /** Room for so many doubles, all zero. */
  allocate(count: number): Address {
    const { memory } = this.kernels;
    const address = this.top;
    this.top += Math.ceil(count / 2) * 16;
    this.view.fill(0, address / 8, this.top / 8);
    if (this.top > memory.buffer.byteLength) {
      memory.grow(Math.ceil((this.top - memory.buffer.byteLength) / PAGE_BYTES));
      this.view = new Float64Array(memory.buffer);
    }
    return address;
  }

  store(values: ArrayLike<number>): Address {
    const address = this.allocate(values.length);
    this.view.set(values, address / 8);
    return address;
  }

  storeFloats(values: ArrayLike<number>): Address {
    const address = this.allocate(Math.ceil(values.length / 2));
    new Float32Array(this.view.buffer, address).set(values);
    return address;
  }

  /** Takes back, once `compute` returns, all that it allocated. */
  briefly<Result>(compute: () => Result): Result {
    const top = this.top;
    const result = compute();
    this.top = top;
    return result;
  }

  storeAddresses(addresses: ArrayLike<Address>): Address {
    const address = this.allocate(Math.ceil(addresses.length / 2));
    new Uint32Array(this.view.buffer, address).set(addresses);
    return address;
  }
}

let compiled: WebAssembly.Module | undefined;
let idle: Kernels | undefined;

export function withWorkspace<Result>(compute: (workspace: Workspace) => Result): Result {
  compiled ??= new WebAssembly.Module(Uint8Array.from(atob(KERNELS_BASE64), (byte) => byte.charCodeAt(0)));
  const kernels = idle ?? (new WebAssembly.Instance(compiled).exports as unknown as Kernels);
  idle = undefined;
  try {
    return compute(new Workspace(kernels));
  } finally {
    if (kernels.memory.buffer.byteLength <= KEPT_BYTES) idle = kernels;
  }
}
