import { axialRatioDb, azimuthsInSector, cutAt, fieldAt, radiatedPower, sampleCount, type Cut } from './far-field';
import type { FarField, Solution } from './types';
import { oppositeHand, type Hand } from '../model/spec';
import { fromDecibels } from '../model/units';
import { squaredMagnitude } from '../numeric/complex';
import { fieldsBetween } from './between-frequencies';
import { extremeAlong, searchAngles, type AngleSearch, type Reading, type Side } from './extremes';
import { ScannedCuts } from './scanned-cuts';

/** Lobes this close in height all count as the peak: between two scanned frequencies, either may be on top. */
const TIED_LOBES_DB = 0.02;

/** Samples past an angle that its interpolation may read. */
const INTERPOLATION_REACH = 6;

const FORWARD_HALF: [number, number] = [0, Math.PI / 2];

export interface ConeSearch extends AngleSearch {
  /** Names a search that several metrics share, so that its results are kept. */
  key?: string;
}

export interface Peak {
  angle: number;
  /** A power ratio. */
  gain: number;
  /** In the other hand. */
  otherGain: number;
  axialRatioDb: number;
}

interface Summit {
  peaks: Peak[];
  strongest: Record<Hand, number>;
}

function remembered<Value>(known: Map<string, Value>, key: string, compute: () => Value): Value {
  const value = known.get(key) ?? compute();
  known.set(key, value);
  return value;
}

/** A pattern as a continuous function of frequency, azimuth and angle, seen in one hand. */
export class BandPattern {
  readonly solvedFrequencies: number[];
  /** Huygens' method gives one hand only, and only the forward half. */
  readonly isScalar: boolean;
  readonly step: number;
  readonly scannedFrequencies: number[];
  private readonly scannedAzimuths: number[];
  private readonly scannedCuts?: ScannedCuts;
  private readonly interpolate: (frequency: number) => FarField;
  private readonly findPeaks: ReturnType<typeof searchAngles>;
  private readonly findStrongest: ReturnType<typeof searchAngles>;
  private readonly knownSummits = new Map<string, Summit>();
  private readonly knownCones = new Map<string, Reading>();
  private readonly knownPowers = new Map<string, number>();
  private latestField: FarField;

  constructor(
    fields: FarField[],
    readonly hand: Hand,
  ) {
    const [first] = fields;
    this.solvedFrequencies = fields.map(({ frequency }) => frequency);
    this.isScalar = first.step * sampleCount(first) < Math.PI;
    this.step = first.step;
    this.scannedFrequencies = this.solvedFrequencies.flatMap((frequency, index, all) =>
      index === 0 ? [frequency] : [(all[index - 1] + frequency) / 2, frequency],
    );
    this.scannedAzimuths = azimuthsInSector(first);
    if (ScannedCuts.paysFor(first))
      this.scannedCuts = new ScannedCuts(fields, this.scannedAzimuths, this.samplesUpTo(Math.PI / 2));
    this.interpolate = fieldsBetween(fields);
    const tie = 1 - fromDecibels(-TIED_LOBES_DB);
    this.findPeaks = searchAngles(first.step, hand, 'high', { angles: FORWARD_HALF, tie });
    this.findStrongest = searchAngles(first.step, hand, 'high', { angles: FORWARD_HALF, formula: Math.max });
    this.latestField = first;
  }

  field(frequency: number): FarField {
    if (this.latestField.frequency !== frequency) this.latestField = this.interpolate(frequency);
    return this.latestField;
  }

  /** Only as far from nadir as is needed, since summing the harmonics is most of the cost of a search. */
  cut(frequency: number, azimuth: number, upTo = Math.PI / 2): Cut {
    const samples = this.samplesUpTo(upTo);
    return this.scannedCuts?.at(frequency, azimuth, samples) ?? cutAt(this.field(frequency), azimuth, samples);
  }

  private samplesUpTo(theta: number): number {
    return Math.ceil(theta / this.step) + INTERPOLATION_REACH;
  }

  gain(frequency: number, azimuth: number, theta: number): number {
    return squaredMagnitude(fieldAt(this.cut(frequency, azimuth, theta), theta)[this.hand]);
  }

  /** Of the power in both hands, the share within an angle of the axis. */
  shareWithin(frequency: number, theta: number): number {
    const field = this.field(frequency);
    return radiatedPower(field, theta) / remembered(this.knownPowers, `${frequency}`, () => radiatedPower(field));
  }

  /** The highest lobe from nadir to 90°, then any that tie with it. */
  peaks(frequency: number, azimuth: number): Peak[] {
    return this.summit(frequency, azimuth).peaks;
  }

  /** The gains in both hands, as power ratios, where either of them is highest from nadir to 90°. */
  strongest(frequency: number, azimuth: number): Record<Hand, number> {
    return this.summit(frequency, azimuth).strongest;
  }

  private summit(frequency: number, azimuth: number): Summit {
    return remembered(this.knownSummits, `${frequency} ${azimuth}`, () => {
      const cut = this.cut(frequency, azimuth);
      const peaks = this.findPeaks(cut).map(({ angle, value }): Peak => {
        if (Number.isNaN(value)) return { angle, gain: NaN, otherGain: NaN, axialRatioDb: NaN };
        const hands = fieldAt(cut, angle);
        const otherGain = squaredMagnitude(hands[oppositeHand(this.hand)]);
        return { angle, gain: value, otherGain, axialRatioDb: axialRatioDb(hands) };
      });
      const { rhcp, lhcp } = fieldAt(cut, this.findStrongest(cut)[0].angle);
      return { peaks, strongest: { rhcp: squaredMagnitude(rhcp), lhcp: squaredMagnitude(lhcp) } };
    });
  }

  overBand(side: Side, read: (frequency: number) => Reading): Reading {
    return extremeAlong(this.scannedFrequencies, side, (frequency) => ({ ...read(frequency), frequency }));
  }

  overAzimuth(side: Side, read: (azimuth: number) => Reading): Reading {
    return extremeAlong(this.scannedAzimuths, side, read);
  }

  overBandAndAzimuth(side: Side, read: (frequency: number, azimuth: number) => Reading): Reading {
    return this.overBand(side, (frequency) => this.overAzimuth(side, (azimuth) => read(frequency, azimuth)));
  }

  /** Prepares a search over a range of angles and all azimuths, to run at many frequencies. */
  overCone(side: Side, cone: ConeSearch): (frequency: number) => Reading {
    const find = searchAngles(this.step, this.hand, side, cone);
    const search = (frequency: number): Reading =>
      this.overAzimuth(side, (azimuth) => ({ ...find(this.cut(frequency, azimuth, cone.angles[1]))[0], azimuth }));
    if (cone.key === undefined) return search;
    return (frequency) => remembered(this.knownCones, `${side} ${frequency} ${cone.key}`, () => search(frequency));
  }

  overEverything(side: Side, search: ConeSearch): Reading {
    return this.overBand(side, this.overCone(side, search));
  }
}

/** All that a metric may ask of the antenna's pattern. */
export type PatternReader = Pick<
  BandPattern,
  | 'hand'
  | 'isScalar'
  | 'gain'
  | 'peaks'
  | 'strongest'
  | 'overBand'
  | 'overAzimuth'
  | 'overBandAndAzimuth'
  | 'overCone'
  | 'overEverything'
>;

const known = new WeakMap<Solution[], Partial<Record<Hand, BandPattern>>>();

/** One for each list of solutions, so that the peaks are found once however often it is judged. */
export function bandPattern(solutions: Solution[], hand: Hand): BandPattern {
  const byHand = known.get(solutions) ?? {};
  known.set(solutions, byHand);
  return (byHand[hand] ??= new BandPattern(
    solutions.map(({ field }) => field),
    hand,
  ));
}
