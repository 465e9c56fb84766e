import { toDegrees } from '../model/units';
import { normalName } from './spelling';

/** Each kind of quantity, as messages name it. */
export const DIMENSIONS = {
  frequency: 'a frequency',
  length: 'a length',
  angle: 'an angle',
  ratio: 'a ratio in decibels',
  gain: 'a gain',
  share: 'a percentage',
  power: 'a power',
  merit: 'a figure of merit',
  flux: 'a power flux density',
  impedance: 'an impedance',
  rate: 'a data rate',
  number: 'a plain number',
} as const;

export type Dimension = keyof typeof DIMENSIONS;

export interface Unit {
  name: string;
  dimension: Dimension;
  /** To the dimension's base: Hz, m, deg, W, bps, or its only unit. */
  toBase: (value: number) => number;
  /** Other spellings, which the formatter replaces with `name`. */
  aliases: string[];
}

function unit(name: string, dimension: Dimension, scale: number | Unit['toBase'] = 1, aliases = ''): Unit {
  const toBase = typeof scale === 'number' ? (value: number): number => value * scale : scale;
  return { name, dimension, toBase, aliases: aliases.split(' ').filter(Boolean) };
}

export const UNITS: readonly Unit[] = [
  unit('Hz', 'frequency'),
  unit('kHz', 'frequency', 1e3),
  unit('MHz', 'frequency', 1e6),
  unit('GHz', 'frequency', 1e9),
  unit('um', 'length', 1e-6),
  unit('µm', 'length', 1e-6, 'μm'),
  unit('mm', 'length', 1e-3, 'millimeter millimeters'),
  unit('cm', 'length', 1e-2, 'centimeter centimeters'),
  unit('m', 'length', 1, 'meter meters'),
  unit('km', 'length', 1e3, 'kilometer kilometers'),
  unit('in', 'length', 0.0254, 'inch inches'),
  unit('deg', 'angle', 1, 'degree degrees'),
  unit('°', 'angle', 1, 'º ˚'),
  unit('rad', 'angle', toDegrees, 'radian radians'),
  unit('dB', 'ratio'),
  unit('dBi', 'gain'),
  unit('dBic', 'gain'),
  unit('%', 'share'),
  unit('mW', 'power', 1e-3),
  unit('W', 'power', 1, 'watt watts'),
  unit('dBW', 'power', (level) => 10 ** (level / 10)),
  unit('dBm', 'power', (level) => 10 ** (level / 10 - 3)),
  unit('dB/K', 'merit'),
  unit('dBW/m2', 'flux', 1, 'dBW/m² dBW/m^2 dB(W/m2) dB(W/m²) dB(W/m^2)'),
  unit('ohm', 'impedance', 1, 'ohms Ω'),
  unit('bps', 'rate', 1, 'bit/s'),
  unit('kbps', 'rate', 1e3, 'kbit/s'),
  unit('Mbps', 'rate', 1e6, 'Mbit/s'),
  unit('Gbps', 'rate', 1e9, 'Gbit/s'),
];

const BY_SPELLING = new Map(
  UNITS.flatMap((known) => [known.name, ...known.aliases].map((name) => [normalName(name), known] as const)),
);

/** Here the case is the meaning: megawatts are not milliwatts, nor bytes bits. */
const OTHER_READING = /^(M[Ww]|[kKmMgG]?Bps)$/;

export function findUnit(written: string): Unit | undefined {
  return OTHER_READING.test(written) ? undefined : BY_SPELLING.get(normalName(written));
}

/** The unit whose size is set by the spec's centre frequency. Alone, it is one of itself. */
export const WAVELENGTH = { name: 'wavelength', symbol: 'λ' } as const;
export const isWavelength = (written: string): boolean => /^(wavelengths?|λ)$/i.test(written);

export function unitsOf(dimension: Dimension): Unit[] {
  return UNITS.filter((known) => known.dimension === dimension);
}

/** Drops the rounding error of a conversion, so that 15 cm and 150 mm are the same double. */
export function tidy(value: number): number {
  return Number(value.toPrecision(14));
}

const DISPLAY_UNITS: Partial<Record<Dimension, string[]>> = {
  frequency: ['Hz', 'kHz', 'MHz', 'GHz'],
  length: ['µm', 'mm', 'm', 'km'],
  power: ['mW', 'W'],
  rate: ['bps', 'kbps', 'Mbps', 'Gbps'],
};

/** A value in base units as spec text, in the unit that keeps it short. */
export function showQuantity(value: number, dimension: Dimension): string {
  const all = unitsOf(dimension);
  const rising = all.filter(({ name }) => DISPLAY_UNITS[dimension]?.includes(name) ?? name === all[0].name);
  if (rising.length === 0) return String(value);
  const shown = rising.findLast(({ toBase }) => toBase(1) <= (Math.abs(value) || 1)) ?? rising[0];
  return `${Number((value / shown.toBase(1)).toPrecision(6))} ${shown.name}`;
}

/** A value in base units as spec text, in a unit that scales it, or as a plain number if there is none. */
export function writeQuantity(value: number, unitName: string, digits = 12): string {
  const number = Number((value / (findUnit(unitName)?.toBase(1) ?? 1)).toPrecision(digits));
  return unitName === '' || unitName === '°' ? `${number}${unitName}` : `${number} ${unitName}`;
}
