// Sums over point sources, for parts that share no axis. Four targets go side by side in single precision, whose
// 1e-7 is far below the error of standing points in for a surface.
const POSITION_BYTES: usize = 12;
// A source's current along x, y and z, then its charge, each complex. A target's sums lie in the same order.
const MOMENT_BYTES: usize = 32;

// Adding 1.5·2²³ rounds to a whole number, and leaves its parity in the lowest bit. The series are good to 4e-6.
const TERMS = memory.data<f32>([
  12582912.0,
  <f32>(1.0 / Math.PI),
  <f32>Math.PI,
  1.0,
  -1.0 / 2,
  1.0 / 24,
  -1.0 / 720,
  1.0 / 40320,
  -1.0 / 3628800,
  -1.0 / 6,
  1.0 / 120,
  -1.0 / 5040,
  1.0 / 362880,
]);
const BLOCK = 64;
const PHASORS = memory.data(32 * BLOCK, 16);
const SUMS = memory.data(128, 16);

function term(index: usize): v128 {
  return v128.load32_splat(TERMS + 4 * index);
}

function plusTimes(sum: v128, a: v128, b: v128): v128 {
  return f32x4.add(sum, f32x4.mul(a, b));
}

function coordinate(positions: usize): v128 {
  return f32x4(load<f32>(positions), load<f32>(positions, 12), load<f32>(positions, 24), load<f32>(positions, 36));
}

function storePhasor(at: usize, angle: v128, size: v128): void {
  const halfTurns = plusTimes(term(0), angle, term(1));
  const signed = v128.xor(size, i32x4.shl(halfTurns, 31));
  const x = f32x4.sub(angle, f32x4.mul(f32x4.sub(halfTurns, term(0)), term(2)));
  const x2 = f32x4.mul(x, x);
  let cos = plusTimes(term(6), plusTimes(term(7), term(8), x2), x2);
  cos = plusTimes(term(3), plusTimes(term(4), plusTimes(term(5), cos, x2), x2), x2);
  let sin = plusTimes(term(10), plusTimes(term(11), term(12), x2), x2);
  sin = plusTimes(term(3), plusTimes(term(9), sin, x2), x2);
  v128.store(at, f32x4.mul(cos, signed));
  v128.store(at, f32x4.mul(sin, f32x4.mul(x, signed)), 16);
}

/** exp(−jkR)/R from each source to four targets; or, toward four directions, exp(jk r̂·r). */
function fillPhasors(sources: usize, count: i32, targets: usize, k: f32, isFar: bool): void {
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
      storePhasor(PHASORS + 32 * index, f32x4.mul(lead, f32x4.splat(k)), term(3));
    } else {
      const dx = f32x4.sub(x, sourceX);
      const dy = f32x4.sub(y, sourceY);
      const dz = f32x4.sub(z, sourceZ);
      const distance = f32x4.sqrt(plusTimes(plusTimes(f32x4.mul(dx, dx), dy, dy), dz, dz));
      storePhasor(PHASORS + 32 * index, f32x4.mul(distance, f32x4.splat(-k)), f32x4.div(term(3), distance));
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
