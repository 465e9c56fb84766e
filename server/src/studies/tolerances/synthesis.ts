/**
 * The gains of a field plus any weighted sum of changes. About the strongest order m, a field is
 * exp(jmφ) Σ (Cₙ cos nφ + Sₙ sin nφ), so one sum of the C and one of the S give the cuts at both φ and −φ.
 */
import type { Grid } from '../../fields/gridded-pattern';
import type { FarField, Harmonic } from '../../fields/types';
import { type Hand, oppositeHand } from '../../model/spec';
import type { Address, Workspace } from '../../numeric/kernels';

/** Of a harmonic's largest field, whose square is gain. A fainter one is dropped; a faint one sets no azimuths. */
const AMPLITUDES = { negligible: 1e-5, faint: 2e-3 };
const AZIMUTHS = { least: 16, toAPeriod: 4 };
const FLOAT_BYTES = 4;

/** The kernel takes rows of 32 numbers, and a row has four to an angle. */
export const wholeRows = (angles: number): number => 8 * Math.ceil(angles / 8);

function amplitudeOf({ rhcp, lhcp }: Harmonic): number {
  let most = 0;
  for (const { re, im } of [rhcp, lhcp]) {
    for (let index = 0; index < re.length; index++)
      most = Math.max(most, re[index] * re[index] + im[index] * im[index]);
  }
  return Math.sqrt(most);
}

const strongestOrder = ({ harmonics }: FarField): number =>
  harmonics.reduce((best, one) => (amplitudeOf(one) > amplitudeOf(best) ? one : best)).order;

/** Enough to follow the fields and their changes; one if nothing varies with azimuth. */
export function azimuthsFor(fields: FarField[], changes: FarField[][]): number {
  const own = strongestOrder(fields[0]);
  const gaps = [...fields, ...changes.flat()].flatMap(({ harmonics }) =>
    harmonics.flatMap((one) =>
      one.order === own ? [] : [amplitudeOf(one) > AMPLITUDES.faint ? Math.abs(one.order - own) : 0],
    ),
  );
  return gaps.length === 0 ? 1 : gaps.reduce((most, gap) => Math.max(most, AZIMUTHS.toAPeriod * gap), AZIMUTHS.least);
}

/** Cₙ or Sₙ: its rows at each frequency, and the changes that they come from. */
interface Coefficient {
  gap: number;
  isSine: boolean;
  sources: number[];
  rows: Address[];
  weights: Address;
  sum: Address;
}

/** The coefficients that go with the cosines, or with the sines, and their weights at each azimuth. */
interface Series {
  count: number;
  rows: Address;
  weights: Address[];
}

export class Synthesis {
  private readonly rowBytes: number;
  private readonly zeros: Address;
  private readonly coefficients: Coefficient[];
  private readonly series: Series[];
  /** The fields' own even and odd parts, by frequency and azimuth. */
  private readonly starts: Address[][][];
  private readonly parts: Address[];
  private readonly gains: Address;

  /** All are on the grid's angles. `changes` are by change, then by frequency. */
  constructor(
    private readonly workspace: Workspace,
    private readonly grid: Grid,
    private readonly hand: Hand,
    fields: FarField[],
    changes: FarField[][],
  ) {
    const own = strongestOrder(fields[0]);
    this.rowBytes = 4 * grid.angles * FLOAT_BYTES;
    this.zeros = this.newRow();
    const fixed = this.coefficientsOf([fields], own);
    const fixedSeries = this.seriesOf(fixed);
    this.weigh(fixed, [1]);
    this.starts = fields.map((_, frequency) => {
      this.sumAt(fixed, frequency);
      return this.halfCircle().map((azimuth) =>
        fixedSeries.map((one) => this.sumSeries(this.newRow(), this.zeros, one, azimuth)),
      );
    });
    this.coefficients = this.coefficientsOf(changes, own);
    this.series = this.seriesOf(this.coefficients);
    this.parts = [this.newRow(), this.newRow()];
    this.gains = workspace.allocate(grid.frequencies.length * grid.azimuths * grid.angles);
  }

  /** Laid out as `GriddedPattern` takes them, and good until the next call. */
  gainsAt(weights: number[]): Float32Array {
    const { workspace, grid, rowBytes, parts } = this;
    this.weigh(this.coefficients, weights);
    this.starts.forEach((starts, frequency) => {
      this.sumAt(this.coefficients, frequency);
      const cutAt = (azimuth: number): Address => this.gains + ((frequency * grid.azimuths + azimuth) * rowBytes) / 2;
      starts.forEach((start, azimuth) => {
        for (let odd = 0; odd < 2; odd++) this.sumSeries(parts[odd], start[odd], this.series[odd], azimuth);
        workspace.kernels.powerOfRows(cutAt(azimuth), parts[0], parts[1], 1, rowBytes);
        if (azimuth > 0)
          workspace.kernels.powerOfRows(cutAt(grid.azimuths - azimuth), parts[0], parts[1], -1, rowBytes);
      });
    });
    return this.floats(this.gains, 2 * grid.frequencies.length * grid.azimuths * grid.angles);
  }

  private halfCircle(): number[] {
    return Array.from({ length: Math.floor(this.grid.azimuths / 2) + 1 }, (_, index) => index);
  }

  private floats(address: Address, length: number): Float32Array {
    return new Float32Array(this.workspace.doubles.buffer, address, length);
  }

  private newRow(): Address {
    return this.workspace.allocate(this.rowBytes / 8);
  }

  private storeFloats(values: number[]): Address {
    const address = this.workspace.allocate(Math.ceil(values.length / 2));
    this.floats(address, values.length).set(values);
    return address;
  }

  /** Cₙ = Eₘ₊ₙ + Eₘ₋ₙ and Sₙ = j(Eₘ₊ₙ − Eₘ₋ₙ): the real parts of both hands, then the imaginary ones. */
  private rowOf({ harmonics }: FarField, own: number, gap: number, isSine: boolean): Address {
    const { angles } = this.grid;
    const address = this.newRow();
    const row = this.floats(address, 4 * angles);
    for (const harmonic of harmonics.filter(({ order }) => Math.abs(order - own) === gap)) {
      const sign = Math.sign(harmonic.order - own);
      [this.hand, oppositeHand(this.hand)].forEach((hand, half) => {
        const { re, im } = harmonic[hand];
        for (let index = 0; index < angles; index++) {
          row[half * angles + index] += isSine ? -sign * im[index] : re[index];
          row[(2 + half) * angles + index] += isSine ? sign * re[index] : im[index];
        }
      });
    }
    return address;
  }

  private coefficientsOf(changes: FarField[][], own: number): Coefficient[] {
    const gapsOf = changes.map((fields) => {
      const harmonics = fields
        .flatMap((field) => field.harmonics)
        .filter((one) => amplitudeOf(one) > AMPLITUDES.negligible);
      return new Set(harmonics.map(({ order }) => Math.abs(order - own)));
    });
    return [...new Set(gapsOf.flatMap((gaps) => [...gaps]))].flatMap((gap) => {
      const sources = gapsOf.flatMap((gaps, index) => (gaps.has(gap) ? [index] : []));
      return (gap === 0 ? [false] : [false, true]).map((isSine) => ({
        gap,
        isSine,
        sources,
        rows: this.grid.frequencies.map((_, frequency) =>
          this.workspace.storeAddresses(
            sources.map((source) => this.rowOf(changes[source][frequency], own, gap, isSine)),
          ),
        ),
        weights: this.storeFloats(sources.map(() => 0)),
        sum: this.newRow(),
      }));
    });
  }

  private seriesOf(coefficients: Coefficient[]): Series[] {
    return [Math.cos, Math.sin].map((wave, odd) => {
      const some = coefficients.filter(({ isSine }) => isSine === (odd === 1));
      const weights = this.halfCircle().map((azimuth) =>
        this.storeFloats(some.map(({ gap }) => wave((2 * Math.PI * gap * azimuth) / this.grid.azimuths))),
      );
      return { count: some.length, rows: this.workspace.storeAddresses(some.map(({ sum }) => sum)), weights };
    });
  }

  private weigh(coefficients: Coefficient[], weights: number[]): void {
    const memory = this.floats(0, this.workspace.doubles.length * 2);
    for (const { sources, weights: address } of coefficients) {
      for (let index = 0; index < sources.length; index++)
        memory[address / FLOAT_BYTES + index] = weights[sources[index]];
    }
  }

  private sumAt(coefficients: Coefficient[], frequency: number): void {
    for (const { sum, rows, weights, sources } of coefficients) {
      this.workspace.kernels.sumRows(sum, this.zeros, rows[frequency], weights, sources.length, this.rowBytes);
    }
  }

  private sumSeries(out: Address, start: Address, { rows, weights, count }: Series, azimuth: number): Address {
    this.workspace.kernels.sumRows(out, start, rows, weights[azimuth], count, this.rowBytes);
    return out;
  }
}
