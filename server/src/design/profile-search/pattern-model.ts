import { cutAt, fieldAt } from '../../fields/far-field';
import type { FarField } from '../../fields/types';
import { HANDS } from '../../model/spec';
import { polar, setElement, type Complex } from '../../numeric/complex';
import { emptyHands, type Hands, type VariedOptics } from '../../solvers/optics';
import type { Surface } from '../../solvers/strips';

const ONE = polar(1, 0);

/** total += factor · part */
export function accumulate(total: Hands, part: Hands, factor: Complex): void {
  for (const hand of HANDS) {
    const { re, im } = part[hand];
    const sum = total[hand];
    for (let index = 0; index < re.length; index++) {
      sum.re[index] += re[index] * factor.re - im[index] * factor.im;
      sum.im[index] += re[index] * factor.im + im[index] * factor.re;
    }
  }
}

function clear(hands: Hands): Hands {
  for (const hand of HANDS) {
    hands[hand].re.fill(0);
    hands[hand].im.fill(0);
  }
  return hands;
}

/** Along one azimuth: what a true solution has beyond physical optics, such as edge currents, a body and struts. */
export interface Defect {
  azimuth: number;
  field?: Hands;
}

/** The pattern at one frequency by physical optics, plus a defect along each cut. Each `radiate` reuses its arrays. */
export class PatternModel {
  /** Along each cut, for the caller to fill between `radiate` and `pullBack`. */
  readonly sensitivities: Hands[];
  private readonly fields: Hands[];
  private readonly ofHarmonic: Hands;
  /** exp(jmφ), by cut and then by harmonic. */
  private readonly turns: Complex[][];

  constructor(
    private readonly harmonics: VariedOptics[],
    private readonly angles: number[],
    private readonly defects: Defect[],
  ) {
    this.sensitivities = defects.map(() => emptyHands(angles.length));
    this.fields = defects.map(() => emptyHands(angles.length));
    this.ofHarmonic = emptyHands(angles.length);
    this.turns = defects.map(({ azimuth }) => harmonics.map(({ order }) => polar(1, order * azimuth)));
  }

  /** The field along each cut. */
  radiate(surface: Surface): Hands[] {
    this.sensitivities.forEach(clear);
    const parts = this.harmonics.map((optics) => optics.radiate(surface));
    return this.defects.map((defect, cut) => {
      const field = clear(this.fields[cut]);
      parts.forEach((part, index) => accumulate(field, part, this.turns[cut][index]));
      if (defect.field) accumulate(field, defect.field, ONE);
      return field;
    });
  }

  /** The adjoint of the last `radiate`. */
  pullBack(surface: Surface, gradient: Surface): void {
    this.harmonics.forEach((optics, index) => {
      const total = clear(this.ofHarmonic);
      this.sensitivities.forEach((part, cut) => accumulate(total, part, this.turns[cut][index]));
      optics.pullBack(surface, total, gradient);
    });
  }

  /** The defects with which this surface gives exactly `truth`. The model itself must have none. */
  defectsFrom(surface: Surface, truth: FarField): Defect[] {
    return this.radiate(surface).map((own, index) => {
      const { azimuth } = this.defects[index];
      const cut = cutAt(truth, azimuth);
      const field = emptyHands(this.angles.length);
      this.angles.forEach((theta, angle) => {
        const sample = fieldAt(cut, theta);
        for (const hand of HANDS) setElement(field[hand], angle, sample[hand]);
      });
      accumulate(field, own, polar(-1, 0));
      return { azimuth, field };
    });
  }
}
