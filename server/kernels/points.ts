// Sums over point sources, for parts that share no axis. Four targets go side by side.
import { plusTimes, reciprocal, storePhasors, times } from './lanes';

const POSITION_BYTES: usize = 12;
// A source's current along x, y and z, then its charge, each complex. A target's sums lie in the same order.
const MOMENT_BYTES: usize = 32;

const BLOCK = 64;
const PHASORS = memory.data(32 * BLOCK, 16);
const SUMS = memory.data(128, 16);

function coordinate(positions: usize): v128 {
  return f32x4(load<f32>(positions), load<f32>(positions, 12), load<f32>(positions, 24), load<f32>(positions, 36));
}

/** exp(−jkR)/R from each source to four targets; or, toward four directions, exp(jk r̂·r). */
function fillPhasors(sources: usize, count: i32, targets: usize, k: f32, isFar: bool): void {
  const perMetre = k / <f32>Math.PI;
  const x = coordinate(targets);
  const y = coordinate(targets + 4);
  const z = coordinate(targets + 8);
  for (let index: usize = 0; index < <usize>count; index++) {
    const source = sources + POSITION_BYTES * index;
    const sourceX = v128.load32_splat(source);
    const sourceY = v128.load32_splat(source, 4);
    const sourceZ = v128.load32_splat(source, 8);
    if (isFar) {
      const lead = plusTimes(plusTimes(f32x4.mul(x, sourceX), y, sourceY), z, sourceZ);
      inline.always(storePhasors(PHASORS + 32 * index, times(lead, perMetre), f32x4.splat(1)));
    } else {
      const dx = f32x4.sub(x, sourceX);
      const dy = f32x4.sub(y, sourceY);
      const dz = f32x4.sub(z, sourceZ);
      const distance = f32x4.sqrt(plusTimes(plusTimes(f32x4.mul(dx, dx), dy, dy), dz, dz));
      inline.always(storePhasors(PHASORS + 32 * index, times(distance, -perMetre), reciprocal(distance)));
    }
  }
}

/** Adds phasor × moment to the sums, for two of the four moments. */
function addProducts(moments: usize, count: i32, sums: usize): void {
  let firstRe = v128.load(sums);
  let firstIm = v128.load(sums, 16);
  let secondRe = v128.load(sums, 32);
  let secondIm = v128.load(sums, 48);
  for (let at: usize = 0; at < MOMENT_BYTES * count; at += MOMENT_BYTES) {
    const cos = v128.load(PHASORS + at);
    const sin = v128.load(PHASORS + at, 16);
    let re = v128.load32_splat(moments + at);
    let im = v128.load32_splat(moments + at, 4);
    firstRe = f32x4.add(firstRe, f32x4.sub(f32x4.mul(cos, re), f32x4.mul(sin, im)));
    firstIm = f32x4.add(firstIm, plusTimes(f32x4.mul(cos, im), sin, re));
    re = v128.load32_splat(moments + at, 8);
    im = v128.load32_splat(moments + at, 12);
    secondRe = f32x4.add(secondRe, f32x4.sub(f32x4.mul(cos, re), f32x4.mul(sin, im)));
    secondIm = f32x4.add(secondIm, plusTimes(f32x4.mul(cos, im), sin, re));
  }
  v128.store(sums, firstRe);
  v128.store(sums, firstIm, 16);
  v128.store(sums, secondRe, 32);
  v128.store(sums, secondIm, 48);
}

/** Adds `factor` times the potentials of the sources to those of the targets, which come in fours. */
export function addPotentials(
  sources: usize,
  moments: usize,
  count: i32,
  targets: usize,
  potentials: usize,
  targetCount: i32,
  k: f32,
  factor: f32,
  isFar: bool,
): void {
  for (let target: usize = 0; target < <usize>targetCount; target += 4) {
    for (let at: usize = 0; at < 128; at += 16) v128.store(SUMS + at, f32x4.splat(0));
    for (let first = 0; first < count; first += BLOCK) {
      const some = min(BLOCK, count - first);
      fillPhasors(sources + POSITION_BYTES * first, some, targets + POSITION_BYTES * target, k, isFar);
      addProducts(moments + MOMENT_BYTES * first, some, SUMS);
      addProducts(moments + MOMENT_BYTES * first + 16, some, SUMS + 64);
    }
    for (let lane: usize = 0; lane < 4; lane++) {
      for (let part: usize = 0; part < 8; part++) {
        const at = potentials + MOMENT_BYTES * (target + lane) + 4 * part;
        store<f32>(at, load<f32>(at) + factor * load<f32>(SUMS + 16 * part + 4 * lane));
      }
    }
  }
}
