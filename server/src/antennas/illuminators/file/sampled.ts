// An illuminator that is known only by samples of its far field.
import type { Hand, PatternFileSpec } from '../../../model/spec';
import { toDecibels, wavenumber } from '../../../model/units';
import {
  add,
  complex,
  conjugate,
  elementAt,
  multiply,
  phase,
  polar,
  scale,
  tabulate,
  type ComplexArray,
} from '../../../numeric/complex';
import { interpolateCubic } from '../../../numeric/local-cubic';
import { meanGains, radiatedPower, referTo, withPower } from '../../../fields/far-field';
import type { FarField, Harmonic } from '../../../fields/types';
import type { Illuminator } from '../../types';
import { describeBeam } from '../from-pattern';

/** In the illuminator's own frame, with its phase referred to any point of its axis. */
export interface SampledField {
  frequency: number;
  /** Rising, in steps of any size. Beyond the last there is no field. */
  theta: number[];
  /** On any scale, if `power` is given. Every frequency has the same orders. */
  harmonics: Harmonic[];
  /** The share of the illuminator's power that they hold. If absent, their squares are gains as they stand. */
  power?: number;
}

/** Referred to its own phase centre, where it changes least from one frequency to the next. */
interface CentredField {
  field: FarField;
  phaseCenter: number;
  power: number;
}

const HALF_DEGREE = Math.PI / 360;
const MOST_SAMPLES_PER_HALF_DEGREE = 10;
/** Hands that differ by less than this on the axis are those of a linear field. */
const EQUAL_HANDS_DB = 0.5;

const mapHands = (harmonic: Harmonic, change: (values: ComplexArray, hand: Hand) => ComplexArray): Harmonic => ({
  order: harmonic.order,
  rhcp: change(harmonic.rhcp, 'rhcp'),
  lhcp: change(harmonic.lhcp, 'lhcp'),
});

function stepFor(samples: SampledField[]): number {
  const finest = Math.min(...samples.map(({ theta }) => (theta[theta.length - 1] - theta[0]) / (theta.length - 1)));
  return HALF_DEGREE / Math.min(MOST_SAMPLES_PER_HALF_DEGREE, Math.ceil(HALF_DEGREE / finest - 1e-3));
}

/** The phase is referred to z first: the nearer that is to the source, the smoother the samples. */
function resample({ frequency, theta, harmonics }: SampledField, step: number, z: number): FarField {
  const last = theta[theta.length - 1];
  const onGrid = (values: ComplexArray): ComplexArray => {
    const { re, im } = tabulate(theta.length, (i) =>
      multiply(elementAt(values, i), polar(1, -wavenumber(frequency) * z * Math.cos(theta[i]))),
    );
    return tabulate(Math.round(Math.PI / step) + 1, (index) => {
      const angle = index * step;
      // A grid that stops one step short of the pole behind is whole.
      const isCovered = angle <= last + 1e-6 || 2 * last - theta[theta.length - 2] >= Math.PI - 1e-6;
      return isCovered ? complex(interpolateCubic(theta, re, angle), interpolateCubic(theta, im, angle)) : complex(0);
    });
  };
  return { frequency, step, harmonics: harmonics.map((harmonic) => mapHands(harmonic, onGrid)) };
}

function centre(samples: SampledField, step: number): CentredField {
  const rough = describeBeam(resample(samples, step, 0)).phaseCenter;
  const field = resample(samples, step, rough);
  const correction = describeBeam(field).phaseCenter;
  const { power = radiatedPower(field) } = samples;
  return { field: withPower(referTo(field, correction), power), phaseCenter: rough + correction, power };
}

/** The phase that all directions share is set aside first: a cable's length makes it anything. */
function blend(low: CentredField, high: CentredField, share: number): CentredField {
  let overlap = complex(0);
  low.field.harmonics.forEach((harmonic, index) => {
    for (const hand of ['rhcp', 'lhcp'] as const) {
      const other = high.field.harmonics[index][hand];
      other.re.forEach((_, i) => {
        overlap = add(overlap, multiply(elementAt(harmonic[hand], i), conjugate(elementAt(other, i))));
      });
    }
  });
  const highWeight = polar(share, phase(overlap));
  const harmonics = low.field.harmonics.map((harmonic, index) =>
    mapHands(harmonic, (values, hand) =>
      tabulate(values.re.length, (i) =>
        add(
          scale(elementAt(values, i), 1 - share),
          multiply(elementAt(high.field.harmonics[index][hand], i), highWeight),
        ),
      ),
    ),
  );
  const between = (from: number, to: number): number => from + share * (to - from);
  const power = between(low.power, high.power);
  return {
    field: withPower({ ...low.field, harmonics }, power),
    phaseCenter: between(low.phaseCenter, high.phaseCenter),
    power,
  };
}

/** Between the frequencies of the file; beyond them, the nearest pattern holds. */
function interpolate(known: CentredField[], frequency: number): CentredField {
  const above = known.findIndex(({ field }) => field.frequency >= frequency);
  if (above <= 0 || known[above].field.frequency === frequency) return known.at(above) ?? known[0];
  const [low, high] = [known[above - 1], known[above]];
  return blend(low, high, (frequency - low.field.frequency) / (high.field.frequency - low.field.frequency));
}

/** `samples` are by rising frequency. */
export function fileIlluminator(
  spec: Pick<PatternFileSpec, 'hand' | 'diameter' | 'phaseCenter'>,
  samples: SampledField[],
  centreFrequency: number,
): Illuminator {
  const step = stepFor(samples);
  const known = samples.map((field) => centre(field, step));
  const phaseCenter = spec.phaseCenter ?? interpolate(known, centreFrequency).phaseCenter;

  const fields = new Map<number, FarField>();
  const fieldAt = (frequency: number): FarField => {
    let field = fields.get(frequency);
    if (!field) {
      const centred = interpolate(known, frequency);
      field = referTo({ ...centred.field, frequency }, phaseCenter - centred.phaseCenter);
      fields.set(frequency, field);
    }
    return field;
  };

  const beam = describeBeam(fieldAt(centreFrequency));
  const { rhcp, lhcp } = meanGains(fieldAt(centreFrequency));
  return {
    kind: 'file',
    hand: Math.abs(toDecibels(rhcp[0]) - toDecibels(lhcp[0])) < EQUAL_HANDS_DB ? spec.hand : beam.hand,
    diameter: spec.diameter,
    diameterField: 'diameter',
    tenDbAngle: beam.tenDbAngle,
    phaseCenter,
    outline: [],
    wire: [],
    findings: [],
    sampledAt: samples.map(({ frequency }) => frequency),
    solve: (frequency) => Promise.resolve({ field: fieldAt(frequency) }),
    pointSource: (frequency) => Promise.resolve({ form: 'sampled', ...fieldAt(frequency) }),
  };
}
