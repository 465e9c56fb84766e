/** The axis of the surface of revolution that lies closest to the points, whatever strays are among them. */
import { inverse, Matrix } from 'ml-matrix';
import { plus, type Position } from '../../geometry/pose';
import { evaluate, type PiecewisePolynomial } from '../../numeric/piecewise';
import { smooth } from '../../numeric/smoothing';
import { quantile } from '../arrays';
import {
  distancesFrom,
  frameAlong,
  inFile,
  median,
  middleOf,
  principalAxes,
  radiiOf,
  rimCentre,
  rowsOf,
  rowsWhere,
  scatterOf,
  seenFrom,
  thinned,
  type Cloud,
  type Frame,
} from './cloud';

export interface AxisFit {
  frame: Frame;
  /** In that frame, and only roughly. */
  profile: PiecewisePolynomial;
  /** Of the points about the fit, and each one's weight in it. */
  scatter: number;
  trust: Float64Array;
  /** How far off the axis may lie, as a share of the radius. */
  doubt: number;
}

/** The unknowns: two shifts, two tilts, and two of ovality, which would pull at the axis of an uneven scan. */
const UNKNOWNS = { all: [0, 1, 2, 3, 4, 5], ofSection: [0, 2] };
const SHIFTS = 2;
const ROUGH = { points: 600, spans: 8, steps: 12 };
const FINE = { points: 10_000, spans: 32, steps: 20 };
/** Shares of the radius. */
export const FINEST = 1e-7;
const LONGEST_STEP = 0.2;
const LARGEST_DOUBT = 0.01;
/** Errors of shape do not average out as noise does, so more points than this add no certainty. */
const INDEPENDENT_POINTS = 100;
/** In standard deviations: where Cauchy's weight is a half. */
const HALF_TRUST = 2.4;

/** A feed that was scanned too outnumbers the points below it, and a profile would rise to it unless it starts out shunned. */
function firstTrust([x, y, z]: Cloud): Float64Array {
  const middle = median(z);
  const heights = z.map((height) => height - middle);
  const bound = Math.max(5 * scatterOf(heights), 0.3 * median(radiiOf([x, y])));
  return heights.map((height) => Number(Math.abs(height) <= bound));
}

/** Gauss–Newton steps on the frame. The profile is refitted at each, so only what it cannot absorb moves the frame. */
function refine(cloud: Cloud, start: Frame, unknowns: number[], { spans, steps }: typeof ROUGH): AxisFit {
  let frame = start;
  let trust = firstTrust(seenFrom(start, cloud));
  let oval = [0, 0];
  for (let step = 0; ; step++) {
    const [x, y, z] = seenFrom(frame, cloud);
    const rho = radiiOf([x, y]);
    const reach = quantile(rho, 0.95);
    const ovals = [x.map((_, i) => (x[i] * x[i] - y[i] * y[i]) / reach), x.map((_, i) => (2 * x[i] * y[i]) / reach)];
    const heights = z.map((_, i) => z[i] - oval[0] * ovals[0][i] - oval[1] * ovals[1][i]);
    const weights = trust.map((weight, i) => (rho[i] <= reach ? weight : 0));
    const fit = smooth(rho, heights, weights, { reach, spans, finest: FINEST * reach });
    const slopes = rho.map((radius) => evaluate(fit.curves[0], radius, 1));
    const misses = heights.map((height, i) => height - fit.fitted[i]);
    const stretches = slopes.map((slope) => 1 + slope * slope);
    const distances = misses.map((miss, i) => miss / Math.sqrt(stretches[i]));
    const scatter = Math.max(scatterOf(distances), FINEST * reach);
    trust = distances.map(
      (distance, i) => 1 / (1 + (distance * distance) / (HALF_TRUST * HALF_TRUST * scatter * scatter)) / stretches[i],
    );

    // The miss is z − f(ρ). A shift s toward x adds s f′ cos φ to it, and a tilt α adds α (x + z f′ cos φ).
    const leans = [x, y].map((across) => across.map((value, i) => (rho[i] > 0 ? (slopes[i] * value) / rho[i] : 0)));
    const rates = [
      ...leans.map((lean) => lean.map((value) => value * reach)),
      ...[x, y].map((across, side) => across.map((value, i) => value + z[i] * leans[side][i])),
      ...ovals.map((term) => term.map((value) => -value)),
    ];
    const columns = unknowns.map((unknown) =>
      fit.apply(rates[unknown]).map((absorbed, i) => rates[unknown][i] - absorbed),
    );
    const total = weights.reduce((sum, weight) => sum + weight) * reach * reach;
    const mean = (a: Float64Array, b: Float64Array): number =>
      a.reduce((sum, value, i) => sum + weights[i] * value * b[i], 0) / total;
    const normal = new Matrix(columns.map((a) => columns.map((b) => mean(a, b))));
    const covariance = inverse(normal.add(Matrix.eye(columns.length, columns.length, FINEST * FINEST * 100)));
    const solved = covariance.mmul(Matrix.columnVector(columns.map((column) => -mean(column, misses)))).to1DArray();
    const length = Math.max(...solved.map(Math.abs));
    if (step >= steps || !(length > FINEST + (0.002 * scatter) / reach)) {
      const variance = Math.max(
        ...unknowns.map((unknown, index) => (unknown < SHIFTS ? covariance.get(index, index) : 0)),
      );
      const doubt = (scatter / reach) * Math.sqrt(variance / Math.min(x.length, INDEPENDENT_POINTS));
      return { frame, profile: fit.curves[0], scatter, trust, doubt };
    }
    const change = rates.map(
      (_, unknown) => (solved[unknowns.indexOf(unknown)] ?? 0) * Math.min(1, LONGEST_STEP / length),
    );
    const direction = plus(plus(frame.axes[2], frame.axes[0], change[2]), frame.axes[1], change[3]);
    frame = frameAlong(inFile(frame, [change[0] * reach, change[1] * reach, 0]), direction);
    oval = [oval[0] + change[4], oval[1] + change[5]];
  }
}

function aboutTheRim(cloud: Cloud, frame: Frame): Frame {
  return { ...frame, origin: inFile(frame, rimCentre(seenFrom(frame, cloud))) };
}

/** A plane or a shallow dish fits about any axis, and then the middle of the rim says which is meant. */
function settle(cloud: Cloud, starts: Frame[], unknowns: number[]): AxisFit {
  const [few, many] = [ROUGH, FINE].map(({ points }) => thinned(cloud, points));
  const trials = starts.map((start) => refine(few, start, unknowns, ROUGH));
  // The starts come in order of likelihood, and a later one must be plainly better.
  const rough = trials.reduce((best, trial) => (trial.scatter < 0.7 * best.scatter ? trial : best));
  const free = refine(many, rough.frame, unknowns, FINE);
  if (free.doubt < LARGEST_DOUBT) return free;
  const trusted = rowsOf(
    many,
    rowsWhere(free.trust, (trust) => trust > 0.1),
  );
  const tilts = unknowns.filter((unknown) => unknown >= SHIFTS);
  const held = (frame: Frame): AxisFit => refine(many, aboutTheRim(trusted, frame), tilts, FINE);
  const fit = held(held(free.frame).frame);
  return fit.scatter < 1.5 * free.scatter ? fit : free;
}

/** Without the points that lie far from all the others. */
export function coreOf(cloud: Cloud): Cloud {
  const distances = distancesFrom(middleOf(cloud), cloud);
  const bound = 2.5 * quantile(distances, 0.75);
  return rowsOf(
    cloud,
    rowsWhere(distances, (distance) => distance <= bound),
  );
}

/** Its z may point either way. */
export function axisOfScan(cloud: Cloud): AxisFit {
  const core = coreOf(thinned(cloud, FINE.points));
  const [middle, axes] = [middleOf(core), principalAxes(core)];
  const likely = [axes[0], [0, 0, 1] as Position].map((direction) => frameAlong(middle, direction));
  // A dish as deep as it is wide does not spread least along its axis.
  const deep = axes.slice(1).map((direction) => frameAlong(middle, direction));
  return settle(core, [...likely.map((frame) => aboutTheRim(core, frame)), ...likely, ...deep], UNKNOWNS.all);
}

/** Of points in the plane y = 0 that lie on both sides of the axis. */
export function axisOfSection(cloud: Cloud): AxisFit {
  const level = frameAlong([0, 0, cloud[2][0]], [0, 0, 1]);
  return settle(cloud, [aboutTheRim(cloud, level), level], UNKNOWNS.ofSection);
}
