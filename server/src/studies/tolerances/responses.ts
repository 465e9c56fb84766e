/** What each tolerance adds to the field. A build's field is the nominal one plus the weighted sum of these. */
import type { Build } from '../../antennas/build';
import { sumOfFields } from '../../fields/sums';
import type { Change, FarField, Solution } from '../../fields/types';
import { radiusOf } from '../../geometry/profile';
import type { ToleranceName } from '../../model/tolerances';
import { complex, type Complex, polar, scale, subtract } from '../../numeric/complex';
import { lagrangeWeights } from '../../numeric/interpolation';
import type { PiecewisePolynomial } from '../../numeric/piecewise';
import { cubicSpline } from '../../numeric/spline';
import { givenBack, inPhaseWith, lessCommonPhase } from './common-phase';
import { type Draw, type Drawing, errorsOf } from './draws';
import { coefficientsOf } from './rough-surface';
import { shortestWavelengthOf, type Trials } from './trials';

export interface Response {
  tolerance: ToleranceName;
  /** From that tolerance's errors in a draw. */
  weight(errors: number[]): number;
  /** At each frequency. */
  changes: Change[];
}

/** A response to first order, with the mean square of the phase that was taken out of each change. */
type Linear = (Change & { meanSquare: number[] })[];

interface Context {
  trials: Trials;
  drawing: Drawing;
  /** At the top of the band. */
  k: number;
  radius: number;
  /** The symmetric parts with no errors. */
  base: Promise<Solution[]>;
}

/** In radians: the phase of a derivative's step, of a step that is solved as it stands, and from one such node to the next. */
const PHASES = { nudge: 6e-5, step: 0.01, node: 0.3 };

const wavenumberOf = ({ nominal }: Trials): number => (2 * Math.PI) / shortestWavelengthOf(nominal);

function linear(base: FarField, change: Change, order: number, factor = 1): Linear[number] {
  const { change: field, meanSquare } = lessCommonPhase(base, sumOfFields([[change.field, complex(factor)]]), order);
  return { field, meanSquare, impedance: change.impedance && scale(change.impedance, factor) };
}

const difference = (base: Solution, field: FarField, impedance?: Complex): Change => ({
  field: sumOfFields([
    [field, complex(1)],
    [base.field, complex(-1)],
  ]),
  impedance: impedance && base.impedance && subtract(impedance, base.impedance),
});

const inTurn = (tolerance: ToleranceName, all: Change[][]): Response[] =>
  all.map((changes, index) => ({ tolerance, changes, weight: (errors) => errors[index] }));

/** An error that keeps the symmetry and may be large is solved at Chebyshev's nodes, and interpolated. */
async function throughNodes(
  { trials, drawing, k, base }: Context,
  tolerance: ToleranceName,
  reach: number,
): Promise<Response[]> {
  const eachSide = Math.ceil((2 * k * reach) / PHASES.node);
  const shares = Array.from({ length: eachSide }, (_, index) => Math.sin((Math.PI * (index + 1)) / (2 * eachSide)));
  const nodes = [...shares, ...shares.map((share) => -share)];
  const [drawn, ...solved] = await Promise.all([
    base,
    ...nodes.map((node) => trials.solve(errorsOf(drawing, { [tolerance]: [node] }))),
  ]);
  return solved.map((solutions, node) => ({
    tolerance,
    weight: ([share]) => lagrangeWeights([...nodes, 0], share)[node],
    changes: solutions.map(({ field, impedance }, at) =>
      difference(drawn[at], inPhaseWith(drawn[at].field, field), impedance),
    ),
  }));
}

/** For errors that keep the symmetry: each build is `share` of the whole error. */
async function byDerivatives(trials: Trials, nudges: Build[], share: number): Promise<Linear[]> {
  const solutions = await trials.solve({}, { nudges });
  return nudges.map((_, index) =>
    solutions.map(({ field, changes = [] }) => linear(field, changes[index], 0, 1 / share)),
  );
}

/** Toward x and toward y. Where the source has one harmonic, the second is the first turned by 90°. */
async function byPose(
  { trials, drawing, k, base }: Context,
  tolerance: ToleranceName,
  reach: number,
): Promise<Response[]> {
  const share = PHASES.step / (k * reach);
  const solve = (errors: number[]): Promise<Solution[]> => trials.solve(errorsOf(drawing, { [tolerance]: errors }));
  const [drawn, towardX] = await Promise.all([base, solve([share, 0])]);
  const [{ order: own }, ...others] = drawn[0].field.harmonics;
  const changesOf = (solutions: Solution[]): FarField[] =>
    solutions.map(({ field }, at) => difference(drawn[at], field).field);
  const turned = (field: FarField, angle: number): FarField =>
    sumOfFields(
      field.harmonics
        .filter(({ order }) => Math.abs(order - own) === 1)
        .map((one) => [{ ...field, harmonics: [one] }, polar(1, (own - one.order) * angle)]),
    );
  const both =
    others.length > 0
      ? [towardX, await solve([0, share])].map(changesOf)
      : [0, Math.PI / 2].map((angle) => changesOf(towardX).map((field) => turned(field, angle)));
  return inTurn(
    tolerance,
    both.map((fields) => fields.map((field, at) => linear(drawn[at].field, { field }, 1, 1 / share))),
  );
}

/** For each height, as it goes round with cos nφ and with sin nφ. */
async function byRipples(
  { trials }: Context,
  shapes: { order: number; height: PiecewisePolynomial }[],
): Promise<Linear[][]> {
  if (shapes.length === 0) return [];
  const ripples = shapes.flatMap(({ order, height }) => [order, -order].map((signed) => ({ order: signed, height })));
  const solutions = await trials.solve({}, { ripples });
  const halves = [
    [complex(0.5), complex(0.5)],
    [complex(0, -0.5), complex(0, 0.5)],
  ];
  return shapes.map(({ order }, index) =>
    halves.map(([forward, backward]) =>
      solutions.map(({ field, changes = [] }) => {
        const [ahead, behind] = [changes[2 * index].field, changes[2 * index + 1].field];
        const harmonics = field.harmonics.filter((own) =>
          ahead.harmonics.some((one) => one.order === own.order + order),
        );
        return linear(
          { ...field, harmonics },
          {
            field: sumOfFields([
              [ahead, forward],
              [behind, backward],
            ]),
          },
          order,
        );
      }),
    ),
  );
}

/**
 * A rough surface also takes power from the beam, by the square of its error: Ruze's loss. That is the mean of the
 * fields of the surface moved by its rms to either side, and it follows each build's own mean square.
 */
async function ofSurface(context: Context, ovality: Parameters<typeof byRipples>[1]): Promise<Response[]> {
  const { trials, drawing, k, base } = context;
  const { knots = [], modes = [], offset = [] } = drawing.surface ?? {};
  const curveOf = (heights: number[], factor = 1): PiecewisePolynomial =>
    cubicSpline(
      knots,
      heights.map((height) => factor * height),
    );
  const [round, wavy] = [true, false].map((isRound) => modes.filter(({ order }) => (order === 0) === isRound));
  const share = PHASES.nudge / (k * (drawing.limits.surface_rms ?? 0));
  const [rippled, drawn, ofRound, ...sides] = await Promise.all([
    byRipples(context, [...wavy.map(({ order, heights }) => ({ order, height: curveOf(heights) })), ...ovality]),
    base,
    round.length > 0
      ? byDerivatives(
          trials,
          round.map(({ heights }) => ({ addedHeight: curveOf(heights, share) })),
          share,
        )
      : [],
    ...(modes.length > 0 ? [1, -1] : []).map((side) => trials.solve({ addedHeight: curveOf(offset, side) })),
  ]);
  const ofOvality = inTurn('ovality', rippled[wavy.length] ?? []);
  if (modes.length === 0) return ofOvality;

  const all = modes.flatMap((mode) =>
    mode.order === 0 ? [ofRound[round.indexOf(mode)]] : rippled[wavy.indexOf(mode)],
  );
  const shares = modes.flatMap((mode) => Array<number>(coefficientsOf(mode)).fill(mode.share));
  const changes = drawn.map(({ field }, at): Change => {
    const turn = all[0][at].meanSquare.map((_, angle) => all.reduce((sum, one) => sum + one[at].meanSquare[angle], 0));
    const halves = sides.map((side): [FarField, Complex] => [side[at].field, complex(0.5)]);
    return { field: sumOfFields([...halves, [field, complex(-1)], [givenBack(field, turn), complex(1)]]) };
  });
  const weight = (errors: number[]): number =>
    errors.reduce((sum, error, index) => sum + shares[index] * error * error, 0);
  return [...ofOvality, ...inTurn('surface_rms', all), { tolerance: 'surface_rms', weight, changes }];
}

async function ofDimensions({ trials, drawing, k }: Context, limit: number): Promise<Response[]> {
  const share = PHASES.nudge / (k * limit);
  const none = Array<number>(drawing.dimensions).fill(0);
  const nudges = none.map((_, index): Draw => ({ dimensions: none.with(index, share) }));
  return inTurn(
    'dimensions',
    await byDerivatives(
      trials,
      nudges.map((draw) => errorsOf(drawing, draw)),
      share,
    ),
  );
}

/** To first order, for errors of one length that keep the symmetry and move together. */
export async function responseTo(
  trials: Trials,
  drawing: Drawing,
  tolerance: ToleranceName,
  errors: number[],
): Promise<Response> {
  const share = PHASES.nudge / (wavenumberOf(trials) * (drawing.limits[tolerance] ?? 0));
  const nudge = errorsOf(drawing, { [tolerance]: errors.map((error) => share * error) });
  return inTurn(tolerance, await byDerivatives(trials, [nudge], share))[0];
}

export async function responsesOf(trials: Trials, drawing: Drawing): Promise<Response[]> {
  const { reflector } = trials.nominal.antenna;
  const k = wavenumberOf(trials);
  const radius = reflector ? radiusOf(reflector.profile) : 0;
  const context = { trials, drawing, k, radius, base: trials.solve({}) };
  const having = (name: ToleranceName, respond: (limit: number) => Promise<Response[]>): Promise<Response[]> | [] =>
    drawing.names.includes(name) ? respond(drawing.limits[name] ?? 0) : [];
  const ovality = drawing.names.includes('ovality') ? (drawing.limits.ovality ?? 0) : 0;
  const oval = { order: 2, height: { breaks: [0, radius], pieces: [[0, 0, ovality / radius ** 2]] } };
  const all = await Promise.all([
    ofSurface(context, ovality > 0 ? [oval] : []),
    having('lateral', (limit) => byPose(context, 'lateral', limit)),
    having('tilt', (limit) => byPose(context, 'tilt', (limit * 2 * Math.PI) / k)),
    having('axial', (limit) => throughNodes(context, 'axial', limit)),
    having('scale', (limit) => throughNodes(context, 'scale', limit * radius)),
    having('dimensions', (limit) => ofDimensions(context, limit)),
  ]);
  return all.flat();
}
