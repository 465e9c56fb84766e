// The Galerkin matrix of the electric-field equation on a body of revolution, without its factor jkη.
// With ρJ = (T t̂ + jρP φ̂) exp(jmφ), T a triangle and P a pulse, the charge is ρ∇·J = T′ − mP, and
//   Z = ∬ [ TT (uρuρ c + uzuz gₘ) + (T uρ ρP + ρP T uρ) s + ρPρP c − (T′ − mP)(T′ − mP) gₘ/k² ] dt dt′
// where c = (gₘ₋₁ + gₘ₊₁)/2 and s = (gₘ₋₁ − gₘ₊₁)/2. It is symmetric, so each pair of segments is met once.
import { orderCount, ringGreen, wavenumber } from './ring-green';
import { addTo, COMPLEX_BYTES, rowStart, scaled } from './simd';

// A segment: ρ and z of its start and end, its length, then the unknowns of its two half triangles and its pulse.
export const SEGMENT_BYTES: usize = 64;
export const MAX_ORDERS = 256;
// For each order, ∬ g, ∬ g·t, ∬ g·t′ and ∬ g·t·t′ over the unit square. Every weight above is linear in t and t′.
export const MOMENT_BYTES: usize = 64;
export const MOMENTS = memory.data(64 * (MAX_ORDERS + 2), 16);
const COSINE_MOMENTS = MOMENTS + MOMENT_BYTES * MAX_ORDERS;
const SINE_MOMENTS = COSINE_MOMENTS + MOMENT_BYTES;
const GREENS = memory.data(16 * MAX_ORDERS, 16);

export function field(segment: usize, index: usize): f64 {
  return load<f64>(segment + 8 * index);
}

function sharesEnd(a: usize, endA: usize, b: usize, endB: usize): bool {
  return field(a, 2 * endA) == field(b, 2 * endB) && field(a, 2 * endA + 1) == field(b, 2 * endB + 1);
}

/** Which of four Gauss rules a segment needs, given the gap to the other in its own lengths. */
function closeness(gap: f64): i32 {
  return gap > 1.9 ? 0 : gap > 0.9 ? 1 : gap > 0.4 ? 2 : 3;
}

export const FAR_RULE = 5;

/** Rule 0 is half of a segment with itself, 1–4 are for a shared end, and 5–20 are products of Gauss rules. */
export function ruleIndex(a: usize, b: usize): i32 {
  if (a == b) return 0;
  const dRho = 0.5 * (field(a, 0) + field(a, 2) - field(b, 0) - field(b, 2));
  const dz = 0.5 * (field(a, 1) + field(a, 3) - field(b, 1) - field(b, 3));
  const gap = Math.sqrt(dRho * dRho + dz * dz) - 0.5 * (field(a, 4) + field(b, 4));
  if (gap < 1e-6 * field(a, 4)) {
    for (let ends = 0; ends < 4; ends++) if (sharesEnd(a, ends >> 1, b, ends & 1)) return 1 + ends;
  }
  return FAR_RULE + 4 * closeness(gap / field(a, 4)) + closeness(gap / field(b, 4));
}

/** A rule is its point count, then (t, t′, weight) for each point. */
export function integrateMoments(a: usize, b: usize, rule: usize): void {
  for (let at: usize = 0; at < MOMENT_BYTES * orderCount; at += 16) v128.store(MOMENTS + at, f64x2.splat(0));
  const end = rule + 8 + 24 * <usize>(<i32>load<f64>(rule));
  for (let point = rule + 8; point < end; point += 24) {
    const t = load<f64>(point);
    const u = load<f64>(point, 8);
    ringGreen(
      field(a, 0) + t * (field(a, 2) - field(a, 0)),
      field(b, 0) + u * (field(b, 2) - field(b, 0)),
      field(a, 1) - field(b, 1) + t * (field(a, 3) - field(a, 1)) - u * (field(b, 3) - field(b, 1)),
      GREENS,
    );
    for (let order = 0; order < orderCount; order++) {
      const green = scaled(v128.load(GREENS + COMPLEX_BYTES * order), load<f64>(point, 16));
      const moments = MOMENTS + MOMENT_BYTES * order;
      addTo(moments, green);
      addTo(moments + 16, scaled(green, t));
      addTo(moments + 32, scaled(green, u));
      addTo(moments + 48, scaled(green, t * u));
    }
  }
}

/** ∬ g (a₀ + a₁t)(b₀ + b₁t′) */
export function weighted(moments: usize, a0: f64, a1: f64, b0: f64, b1: f64): v128 {
  return f64x2.add(
    f64x2.add(scaled(v128.load(moments), a0 * b0), scaled(v128.load(moments, 16), a1 * b0)),
    f64x2.add(scaled(v128.load(moments, 32), a0 * b1), scaled(v128.load(moments, 48), a1 * b1)),
  );
}

/** Adds an entry and its mirror image; an unknown of −1 is a half triangle at a free end, which carries nothing. */
export function scatter(matrix: usize, row: i32, column: i32, value: v128): void {
  if (row < 0 || column < 0) return;
  const address = rowStart(matrix, max(row, column)) + COMPLEX_BYTES * min(row, column);
  addTo(address, row == column ? f64x2.add(value, value) : value);
}

/** Readies the moments c and s of a mode, and returns those of gₘ. */
export function useMode(mode: i32, lowestOrder: i32): usize {
  const own = MOMENTS + MOMENT_BYTES * (mode - lowestOrder);
  const below = MOMENTS + MOMENT_BYTES * (abs(mode - 1) - lowestOrder);
  for (let at: usize = 0; at < MOMENT_BYTES; at += 16) {
    const lower = scaled(v128.load(below + at), 0.5);
    const upper = scaled(v128.load(own + MOMENT_BYTES + at), 0.5);
    v128.store(COSINE_MOMENTS + at, f64x2.add(lower, upper));
    v128.store(SINE_MOMENTS + at, f64x2.sub(lower, upper));
  }
  return own;
}

/**
 * The reaction of two currents, without their charges. Functions 0 and 1 are the half triangles 1 − t and t; function 2
 * is the pulse, over its length, times ρ. The triangles of `a` point along (`dRhoA`, `dzA`).
 */
export function currentsReaction(a: usize, p: i32, dRhoA: f64, dzA: f64, b: usize, q: i32, own: usize): v128 {
  const dRhoB = field(b, 2) - field(b, 0);
  const a0: f64 = p == 2 ? field(a, 0) : 1 - p;
  const a1: f64 = p == 2 ? field(a, 2) - field(a, 0) : 2 * p - 1;
  const b0: f64 = q == 2 ? field(b, 0) : 1 - q;
  const b1: f64 = q == 2 ? dRhoB : 2 * q - 1;
  const across = weighted((p == 2) == (q == 2) ? COSINE_MOMENTS : SINE_MOMENTS, a0, a1, b0, b1);
  const value = scaled(across, (p == 2 ? 1 : dRhoA) * (q == 2 ? 1 : dRhoB));
  if (p == 2 || q == 2) return value;
  return f64x2.add(value, scaled(weighted(own, a0, a1, b0, b1), dzA * (field(b, 3) - field(b, 1))));
}

function assemble(a: usize, b: usize, mode: i32, lowestOrder: i32, matrix: usize): void {
  const own = useMode(mode, lowestOrder);
  const potential = scaled(v128.load(own), -1 / (wavenumber * wavenumber));
  const dRho = field(a, 2) - field(a, 0);
  const dz = field(a, 3) - field(a, 1);
  for (let p = 0; p < 3; p++) {
    const chargeA: f64 = p == 2 ? -mode : 2 * p - 1;
    for (let q = 0; q < 3; q++) {
      const chargeB: f64 = q == 2 ? -mode : 2 * q - 1;
      const value = f64x2.add(
        inline.always(currentsReaction(a, p, dRho, dz, b, q, own)),
        scaled(potential, chargeA * chargeB),
      );
      scatter(matrix, <i32>field(a, 5 + p), <i32>field(b, 5 + q), value);
    }
  }
}

/** Adds a segment's reactions with itself and all before it, for the modes from `firstMode` up that have a matrix. */
export function fillRow(segments: usize, row: i32, rules: usize, firstMode: i32, modes: i32, matrices: usize): void {
  const a = segments + SEGMENT_BYTES * row;
  for (let b = segments; b <= a; b += SEGMENT_BYTES) {
    integrateMoments(a, b, load<u32>(rules + 4 * ruleIndex(a, b)));
    for (let index = 0; index < modes; index++) {
      const matrix = load<u32>(matrices + 4 * index);
      if (matrix != 0) assemble(a, b, firstMode + index, max(firstMode - 1, 0), matrix);
    }
  }
}
