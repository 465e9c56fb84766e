// What moving the mesh does to the voltages that its own currents make: −δZ x. The change with each coordinate is
// filled once, by server/kernels/motion.ts, and a variation then only weights those columns.
import { type ComplexArray, complexArray } from '../../numeric/complex';
import type { Address } from '../../numeric/kernels';
import { BELT, type Belts, beltsOf, PER_MODE, TERM } from '../full-wave/belts';
import { type ModeLimits, modesOf, storeBelts, type OnProgress, preparePairs, vectorLength } from '../full-wave/body';
import type { Mesh } from '../full-wave/mesh';
import { addWallVoltages } from '../full-wave/walls';
import type { Setting } from '../radiation';
import { columnsOf, COORDINATES, coordinatesOf, nudged } from './coordinates';

/** In metres, for the change of a belt with a coordinate. */
const NUDGE = 1e-10;
/** In floats, as the kernel lays them out. */
const [MOTION, STATE] = [32, 40];

/** For each belt the coordinates that move it, each with the change of the belt's table. */
type Motions = { column: number; slopes: Float64Array }[][];

function motionsOf(mesh: Mesh, k: number, columns: Int32Array): Motions {
  const { table, owners } = beltsOf(mesh, k);
  const slopes: Float64Array[] = [];
  const slopesOf = (coordinate: number): Float64Array => {
    const { table: moved } = beltsOf(nudged(mesh, coordinate, NUDGE), k);
    for (let index = 0; index < moved.length; index++) moved[index] = (moved[index] - table[index]) / NUDGE;
    return moved;
  };
  return owners.map((owner) =>
    Array.from(columns.subarray(COORDINATES * owner, COORDINATES * (owner + 1))).flatMap((column, coordinate) =>
      column < 0 ? [] : [{ column, slopes: (slopes[coordinate] ??= slopesOf(coordinate)) }],
    ),
  );
}

function storeMotions({ workspace }: Setting, motions: Motions, columnBytes: number): Address {
  const address = workspace.allocate((MOTION * motions.length) / 2);
  const [floats, words] = [Float32Array, Int32Array].map(
    (View) => new View(workspace.doubles.buffer as ArrayBuffer, address),
  );
  motions.forEach((motion, belt) => {
    words[MOTION * belt] = motion.length;
    motion.forEach(({ column, slopes }, index) => {
      const [at, ends] = [MOTION * belt + 1 + 5 * index, BELT.size * belt + BELT.ends];
      words[at] = column * columnBytes;
      for (let axis = 0; axis < 2; axis++) {
        floats[at + 1 + 2 * axis] = slopes[ends + axis];
        floats[at + 2 + 2 * axis] = slopes[ends + 2 + axis] - slopes[ends + axis];
      }
    });
  });
  return address;
}

/** A belt's shares in a mode, or their change, and the current that `carried` makes of them, with the charge's −1/k². */
function writeState(
  state: Float32Array,
  at: number,
  table: Float64Array,
  belt: number,
  mode: number,
  carried: Float64Array,
  k: number,
): void {
  for (let term = 0; term < TERM.size; term += 2, at += 10) {
    const factor = term === TERM.charge ? -1 / (k * k) : 1;
    for (let index = 0; index < 3; index++) {
      const share = BELT.size * belt + BELT.shares + TERM.size * index + term;
      const start = table[share] + mode * table[share + PER_MODE];
      const rise = table[share + 1] + mode * table[share + 1 + PER_MODE] - start;
      state[at + 2 * index] = start;
      state[at + 2 * index + 1] = rise;
      for (let part = 0; part < 2; part++) {
        state[at + 6 + 2 * part] += factor * start * carried[2 * index + part];
        state[at + 7 + 2 * part] += factor * rise * carried[2 * index + part];
      }
    }
  }
}

function storeStates(
  setting: Setting,
  { table }: Belts,
  motions: Motions,
  mode: number,
  { re, im }: ComplexArray,
): Address {
  const { workspace, k } = setting;
  const perBelt = STATE * (COORDINATES + 1);
  const address = workspace.allocate((perBelt * motions.length) / 2);
  const state = new Float32Array(workspace.doubles.buffer, address);
  const carried = new Float64Array(6);
  motions.forEach((motion, belt) => {
    for (let index = 0; index < 3; index++) {
      const unknown = table[BELT.size * belt + BELT.unknowns + index];
      const isCarried = unknown >= 0 && unknown < re.length;
      carried[2 * index] = isCarried ? re[unknown] : 0;
      carried[2 * index + 1] = isCarried ? im[unknown] : 0;
    }
    writeState(state, perBelt * belt, table, belt, mode, carried, k);
    motion.forEach(({ slopes }, i) =>
      writeState(state, perBelt * belt + STATE * (i + 1), slopes, belt, mode, carried, k),
    );
  });
  return address;
}

/** For each order, what lights the mesh in place of a varied one's own matrix. */
export type MotionLighting = (varied: Mesh) => ComplexArray[];

/** It serves the meshes in `varied`, which have the segments of this one. */
export function prepareMotion(
  setting: Setting,
  mesh: Mesh,
  varied: Mesh[],
  orders: number[],
  coefficients: ComplexArray[],
  onProgress: OnProgress,
  limits: ModeLimits = [],
): MotionLighting {
  const { workspace, k } = setting;
  const coordinates = coordinatesOf(mesh);
  const { columns, firsts } = columnsOf(mesh, coordinates, varied.map(coordinatesOf));
  const length = vectorLength(mesh) + 1;
  const results = orders.map(() => workspace.allocate(length * firsts.length));

  workspace.briefly(() => {
    const motions = motionsOf(mesh, k, columns);
    const { belts } = storeBelts(setting, mesh, limits);
    const list = orders
      .map((order, index) => ({ mode: Math.abs(order), index }))
      .sort((a, b) => a.mode - b.mode)
      .flatMap(({ mode, index }) => [
        mode,
        storeStates(setting, beltsOf(mesh, k), motions, mode, coefficients[index]),
        results[index],
      ]);
    const [listed, moves] = [workspace.storeAddresses(list), storeMotions(setting, motions, 8 * length)];
    const rules = preparePairs(setting, mesh, modesOf(orders));
    for (let row = 0; row < motions.length; row++) {
      if (row % 8 === 0) onProgress((row / motions.length) ** 2);
      workspace.kernels.fillMotionRow(belts, moves, row, rules, listed, orders.length);
    }
  });

  return (other) => {
    const moved = coordinatesOf(other);
    const lighting = results.map((result) =>
      workspace.briefly(() => {
        const sums = workspace.allocate(2 * length);
        firsts.forEach((first, column) => {
          const move = moved[first] - coordinates[first];
          if (move !== 0) workspace.kernels.addColumn(result + 8 * length * column, length, -move, sums);
        });
        const [{ re, im }, values] = [complexArray(length - 1), workspace.doubles.subarray(sums / 8 + 2)];
        for (let unknown = 0; unknown < re.length; unknown++) {
          re[unknown] = values[2 * unknown];
          im[unknown] = values[2 * unknown + 1];
        }
        return { re, im };
      }),
    );
    addWallVoltages(lighting, mesh, k, coefficients, 1);
    addWallVoltages(lighting, other, k, coefficients, -1);
    return lighting;
  };
}
