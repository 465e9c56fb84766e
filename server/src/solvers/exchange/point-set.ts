import type { Position } from '../../geometry/pose';
import type { Address } from '../../numeric/kernels';
import type { Setting } from '../radiation';

/** Real and imaginary parts along x, y and z, then those of the charge or its potential. */
export const VALUES_PER_POINT = 8;

/** Points in the kernels' memory, each a source and a target; server/kernels/points.ts sums over them. */
export class PointSet {
  private readonly count: number;
  private readonly addresses: Record<'positions' | 'moments' | 'potentials', Address>;

  constructor(
    private readonly setting: Setting,
    positions: Position[],
  ) {
    const { workspace } = setting;
    this.count = positions.length;
    const room = (values: number): Address => workspace.allocate((values * (this.count + 4)) / 2);
    this.addresses = { positions: room(4), moments: room(VALUES_PER_POINT), potentials: room(VALUES_PER_POINT) };
    const stored = new Float32Array(workspace.doubles.buffer, this.addresses.positions);
    for (let at = 0; at < 3 * this.count; at++) stored[at] = positions[Math.floor(at / 3)][at % 3];
  }

  /** Like `potentials`, good until the next allocation. */
  get moments(): Float32Array {
    return this.view(this.addresses.moments);
  }

  get potentials(): Float32Array {
    return this.view(this.addresses.potentials);
  }

  /** Adds factor · Σ moment · exp(−jkR)/R. With `isFar` these points are directions, and the sum is of exp(jk r̂·r). */
  addFrom(source: PointSet, factor: number, isFar = false): void {
    const { workspace, k } = this.setting;
    const [from, to] = [source.addresses, this.addresses];
    workspace.kernels.addPotentials(
      from.positions,
      from.moments,
      source.count,
      to.positions,
      to.potentials,
      this.count,
      k,
      factor,
      isFar,
    );
  }

  private view(address: Address): Float32Array {
    return new Float32Array(this.setting.workspace.doubles.buffer, address, VALUES_PER_POINT * this.count);
  }
}
