/** Solved fields, and their changes, as the cuts that a search's metrics read. */
import { blendOf, fieldsBetween, type BlendTerm } from '../../fields/between-frequencies';
import { cutAt } from '../../fields/far-field';
import type { FarField, Solution } from '../../fields/types';
import { TrialCut, type AngleGrid, type FieldSink } from '../../metrics/trial';
import { HANDS, type Hand } from '../../model/spec';
import { complex, multiply, phase, polar, type Complex } from '../../numeric/complex';
import { interpolateUniform } from '../../numeric/interpolation';
import { emptyHands, type Hands } from '../../solvers/optics';
import { accumulate } from '../profile-search/pattern-model';

/** Where a pattern is read. Its frequencies may lie between the solved ones. */
export interface Samples {
  frequencies: number[];
  azimuths: number[];
  grid: AngleGrid;
}

/** By frequency, then by azimuth. */
export type SampledFields = Hands[][];

function alongCut(field: FarField, azimuth: number, angles: number[]): Hands {
  const [cut, sampled] = [cutAt(field, azimuth), emptyHands(angles.length)];
  for (const hand of HANDS) {
    angles.forEach((theta, index) => {
      sampled[hand].re[index] = interpolateUniform(cut[hand].re, theta / cut.step);
      sampled[hand].im[index] = interpolateUniform(cut[hand].im, theta / cut.step);
    });
  }
  return sampled;
}

export function sampleFields(solutions: Solution[], { frequencies, azimuths, grid }: Samples): SampledFields {
  const fieldAt = fieldsBetween(solutions.map(({ field }) => field));
  return frequencies.map(fieldAt).map((field) => azimuths.map((azimuth) => alongCut(field, azimuth, grid.angles)));
}

/** arg Σ conj(from) · to */
function turnBetween(from: Hands[], to: Hands[]): number {
  const sum = complex(0);
  from.forEach((cut, which) => {
    for (const hand of HANDS) {
      const [a, b] = [cut[hand], to[which][hand]];
      for (let index = 0; index < a.re.length; index++) {
        sum.re += a.re[index] * b.re[index] + a.im[index] * b.im[index];
        sum.im += a.re[index] * b.im[index] - a.im[index] * b.re[index];
      }
    }
  });
  return phase(sum);
}

/** truth − model, once a phase common to all directions, which no gain depends on, is taken out. */
export const defectsBetween = (model: SampledFields, truth: SampledFields): SampledFields =>
  model.map((cuts, frequency) => {
    const unturn = polar(1, turnBetween(truth[frequency], cuts));
    return cuts.map((own, cut) => {
      const defect = emptyHands(own.rhcp.re.length);
      accumulate(defect, truth[frequency][cut], unturn);
      accumulate(defect, own, complex(-1));
      return defect;
    });
  });

/** One antenna's pattern. Once it is told the solutions' changes, pulling on its numbers adds to `gradient`. */
export class SampledBand {
  readonly cuts: TrialCut[][];
  private varied: Solution[] = [];
  private steps: number[] = [];
  private readonly knownRates = new Map<string, Float64Array>();

  constructor(
    solutions: Solution[],
    private readonly samples: Samples,
    hand: Hand,
    private readonly gradient: Float64Array,
    defects?: SampledFields,
  ) {
    const { frequencies, azimuths, grid } = samples;
    const blendAt = blendOf(solutions.map(({ field }) => field));
    this.cuts = sampleFields(solutions, samples).map((fields, at) =>
      fields.map((field, cut) => {
        if (defects) accumulate(field, defects[at][cut], complex(1));
        return new TrialCut(frequencies[at], hand, grid, field, this.sinkAt(blendAt(frequencies[at]), azimuths[cut]));
      }),
    );
  }

  /** Each change is that of a move by its step. */
  learnChanges(varied: Solution[], steps: number[]): void {
    [this.varied, this.steps] = [varied, steps];
  }

  private sinkAt(terms: BlendTerm[], azimuth: number): FieldSink {
    const { gradient } = this;
    return (hand, angle, re, im) => {
      for (const { index, factor } of terms) {
        const rates = this.ratesAt(index, hand, angle);
        const share = multiply(complex(re, im), factor);
        this.varied[index].field.harmonics.forEach(({ order }, harmonic) => {
          const turned: Complex = multiply(share, polar(1, order * azimuth));
          for (let n = 0, at = 2 * harmonic * gradient.length; n < gradient.length; n++, at += 2) {
            gradient[n] += turned.re * rates[at] - turned.im * rates[at + 1];
          }
        });
      }
    };
  }

  /** The derivatives of one solved field in one direction: by harmonic, then by variable, real then imaginary. */
  private ratesAt(solved: number, hand: Hand, angle: number): Float64Array {
    const key = `${solved} ${hand} ${angle}`;
    const known = this.knownRates.get(key);
    if (known) return known;
    const { field, changes = [] } = this.varied[solved];
    const position = this.samples.grid.angles[angle] / field.step;
    const rates = new Float64Array(2 * field.harmonics.length * changes.length);
    changes.forEach((change, n) =>
      change.field.harmonics.forEach(({ [hand]: { re, im } }, harmonic) => {
        const at = 2 * (harmonic * changes.length + n);
        rates[at] = interpolateUniform(re, position) / this.steps[n];
        rates[at + 1] = interpolateUniform(im, position) / this.steps[n];
      }),
    );
    this.knownRates.set(key, rates);
    return rates;
  }
}
