import { HANDS } from '../../model/spec';
import { cutAt, fieldAt } from '../../fields/far-field';
import type { FarField } from '../../fields/types';
import { polar, setElement, type Complex } from '../../numeric/complex';
import { emptyHands, HarmonicModel, type Hands, type Layout, type Surface } from './harmonic-model';

/** total += factor · part */
function accumulate(total: Hands, part: Hands, factor: Complex): void {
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

/** The search's model of the pattern at one frequency, along a few azimuths. Each `radiate` reuses its arrays. */
export class PatternModel {
  readonly frequency: number;
  /** Along each azimuth, for the caller to fill between `radiate` and `pullBack`. */
  readonly sensitivities: Hands[];
  private readonly fields: Hands[];
  private readonly ofHarmonic: Hands;
  private readonly harmonics: HarmonicModel[];
  /** Along each azimuth: the true field less the model's, at the last surface that was checked. */
  private defects: Hands[] = [];

  constructor(
    feed: FarField,
    private readonly layout: Layout,
    private readonly azimuths: number[],
  ) {
    this.frequency = feed.frequency;
    this.sensitivities = azimuths.map(() => emptyHands(layout.angles.length));
    this.fields = azimuths.map(() => emptyHands(layout.angles.length));
    this.ofHarmonic = emptyHands(layout.angles.length);
    this.harmonics = feed.harmonics.map((harmonic) => new HarmonicModel(feed, harmonic, layout));
  }

  /** The field along each azimuth. */
  radiate(surface: Surface): Hands[] {
    this.sensitivities.forEach(clear);
    const parts = this.harmonics.map((model) => model.radiate(surface));
    return this.azimuths.map((azimuth, cut) => {
      const field = clear(this.fields[cut]);
      parts.forEach((part, index) => accumulate(field, part, polar(1, this.harmonics[index].harmonic.order * azimuth)));
      if (cut < this.defects.length) accumulate(field, this.defects[cut], polar(1, 0));
      return field;
    });
  }

  /** The adjoint of the last `radiate`. */
  pullBack(surface: Surface, gradient: Surface): void {
    for (const model of this.harmonics) {
      const total = clear(this.ofHarmonic);
      this.sensitivities.forEach((part, cut) =>
        accumulate(total, part, polar(1, model.harmonic.order * this.azimuths[cut])),
      );
      model.pullBack(surface, total, gradient);
    }
  }

  /**
   * Defect correction: from now on the model gives exactly `truth` for this surface, and its like for surfaces nearby.
   * That takes in edge currents, the feed's body and its near field.
   */
  correct(surface: Surface, truth: FarField): void {
    this.defects = [];
    this.defects = this.radiate(surface).map((own, index) => {
      const cut = cutAt(truth, this.azimuths[index]);
      const defect = emptyHands(this.layout.angles.length);
      this.layout.angles.forEach((theta, angle) => {
        const field = fieldAt(cut, theta);
        for (const hand of HANDS) setElement(defect[hand], angle, field[hand]);
      });
      accumulate(defect, own, polar(-1, 0));
      return defect;
    });
  }
}
