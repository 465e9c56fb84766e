/** What the heading of a column says, in the words of HFSS reports and of English, German, Spanish and French. */
import { frequenciesIn } from '../frequency';

/** A `positioner` may turn θ or φ. `polarization` is that of the probe, in a table with one level in a row. */
export type Axis = 'theta' | 'phi' | 'azimuth' | 'elevation' | 'positioner' | 'frequency' | 'polarization';
/** `level` does not say whether it is the total or the co-polar level. */
export type Component = 'level' | 'total' | 'co' | 'cross' | 'rhcp' | 'lhcp' | LinearComponent;
type LinearComponent = 'etheta' | 'ephi' | 'ex' | 'ey' | 'vertical' | 'horizontal' | 'probe0' | 'probe90';
export type Part = 'magnitude' | 'phase' | 're' | 'im';
export type Coordinate = 'rho' | 'diameter' | 'x' | 'y' | 'z';

/** Values that hold for a whole column or section, as in `Phi='90deg'`. Degrees and hertz. */
export interface Settings {
  theta?: number;
  phi?: number;
  frequency?: number;
}

export interface Heading {
  /** Lower case, without accents, unit and settings, with blanks between its words. */
  name: string;
  unit?: string;
  /** What stands where a unit would, and is none that is known. */
  strangeUnit?: string;
  settings: Settings;
}

const UNITS: [unit: string, spellings: RegExp][] = [
  ['deg', /^(°|degs?|degrees?|grad|grados?|degres?)$/],
  ['rad', /^(rad|radians?|radianes)$/],
  ['dbi', /^db(i|ic|il)$/],
  ['dbd', /^dbd$/],
  ['db', /^db(m|w|r|c|[muμ]?v(\/?m)?|fs)?$/],
  ['um', /^([uμ]m|microns?)$/],
  ['in', /^(in|inch|inches|zoll|")$/],
  ['mm', /^millimet(er|re)s?$/],
  ['m', /^met(er|re)s?$/],
  ['', /^([kmgt]?hz|[cm]?m|[mu]?v(\/m)?|[mu]?w|lin|linear)$/],
];

function unitOf(word: string): string | undefined {
  const spelling = word.replace(/[[\]()\s.]/g, '');
  const entry = UNITS.find(([, spellings]) => spellings.test(spelling));
  return entry && (entry[0] || spelling);
}

export const plain = (text: string): string =>
  text
    .slice(0, 2000)
    .replace(/[º˚]/g, '°')
    .replace(/−/g, '-')
    .normalize('NFKD')
    .replace(/[\p{M}\p{Cf}]/gu, '')
    .toLowerCase()
    .replace(/θ/g, 'theta')
    .replace(/φ/g, 'phi')
    .replace(/ρ/g, 'rho');

export const isUnit = (cell: string): boolean => unitOf(plain(cell)) !== undefined;

const ANGLE_SETTING = /(?<![a-z])(theta|phi)[\s_]*[=:]?\s*'?(-?\d+(?:[.,]\d+)?(?:e-?\d+)?)\s*(deg|°|rad)?'?/g;
const FREQUENCY_SETTING = /(freq[a-z]*\s*[=:]\s*)?'?(?<![\d.,])\d[\d.,]*(e[-+]?\d+)?\s*[kmgt]?hz'?/g;
/** A range of frequencies, or a setting of the receiver. */
const NOT_THE_CARRIER =
  /\d\s*(-|–|to|bis|\.\.)\s*[\d.,]+\s*[kmg]hz|bandw|bandbreite|\b([rv]|if ?)?bw\b|\b(if|span|step|rate)\b/;

export function settingsIn(text: string): Settings {
  const settings: Settings = {};
  for (const [, angle, value, unit] of plain(text).matchAll(ANGLE_SETTING)) {
    settings[angle as 'theta' | 'phi'] = Number(value.replace(',', '.')) * (unit === 'rad' ? 180 / Math.PI : 1);
  }
  const plane = /(?<![a-z])([eh])[\s_-]?(plane|ebene)/.exec(plain(text))?.[1];
  if (plane) settings.phi ??= plane === 'e' ? 0 : 90;
  const frequencies = new Set(frequenciesIn(text));
  if (frequencies.size === 1 && !NOT_THE_CARRIER.test(plain(text))) [settings.frequency] = frequencies;
  return settings;
}

/** Other decibels, other measures of angle, of level and of length, and counts of an encoder. */
const STRANGE_UNIT =
  /(?<![a-z])(db(?!\d|norm)[a-z]+|[muμ]rad|gons?|gradians?|arc ?(min|sec)[a-z]*|mils?|thou|ft|feet|[knp][vwm]|np|nepers?)(?![a-z])|(?<=[[(]) *(steps|counts|ticks|pulses|revs?|turns|%|percent|px) *(?=[\])])/;

export function parseHeading(heading: string): Heading {
  const text = plain(heading)
    .replace(ANGLE_SETTING, ' ')
    .replace(FREQUENCY_SETTING, ' ')
    .replace(/[\w$]+='[^']*'/g, ' ')
    .replace(/(?<![a-z])([hv])[\s_-]?pol[a-z]*|(?<![a-z])pol[\s._-]*([hv])(?![a-z])/g, ' $1$2pol ');
  const wordsIn = (part: string): string[] => part.match(/[a-zμ\d]+(\/m)?|°/g) ?? [];
  const words = wordsIn(text);
  const bracketed = wordsIn(text.match(/[[(][^[\]()]*[\])]/g)?.join() ?? '');
  // A unit in brackets counts, or else the last, so that `in` is only a word in "z in mm".
  const units = [...words, ...bracketed].flatMap((word) => unitOf(word) ?? []);
  // Beside another unit, V is the vertical polarisation.
  const written = units.findLast((candidate) => candidate !== 'v') ?? units.at(-1);
  const unit = written ?? (/^\s*db\d*(normalize)?\(/.test(text) ? 'db' : undefined);
  const name = words.filter((word) => !unitOf(word) || (word === 'v' && unit !== 'v')).join(' ');
  return {
    name,
    unit: unit ?? (/^\s*mag\(|\[\s*\]/.test(text) ? 'linear' : undefined),
    strangeUnit: unit ? undefined : STRANGE_UNIT.exec(text)?.[0],
    settings: settingsIn(heading),
  };
}

const firstMatch = <Key>(table: [Key, RegExp][], name: string): Key | undefined =>
  table.find(([, pattern]) => pattern.test(name))?.[0];

const ASIDES =
  /axial|\bratio\b|tilt|\bar\b|vswr|s11|uncertain|error|sigma|\bstd|deviation|toleran|\btemp|\btime|\bindex/;
/** Not a level, although in decibels and named after one. */
const DIFFERENCES = /discrimin|\bxp[di]\b|isolat|entkoppl|rejection|purity|\bnoise|\bsnr\b|return loss|mismatch/;
/** Decibels down. */
export const ATTENUATION = /attenu|\batt(en|n)?\b|\bloss\b|dampf|daempf|atenua|perdida|affaibl|\bdown\b|\bbelow\b/;
export const LEVEL_WORDS =
  /messwert|\b(eirp|rssi|signal|response|pattern)|gain|gewinn|ganancia|level|pegel|nivel|niveau|\bamp|\bmag|\babs\b|power|leistung|potencia|\bdir(?!ec[tc]ion)|\bs(21|12)\b|field|\bre?total/;
const PARTS: [Part, RegExp][] = [
  ['phase', /phase|\bfase\b|\barg\b|^c?ang (re|e)/],
  ['re', /\b(re|real)\b/],
  ['im', /\b(im|imag|imaginary)\b/],
];
const COMPONENTS: [Component, RegExp][] = [
  ['rhcp', /rhc|\brcp?\b|\brh\b|right|rechts|derech|droit/],
  ['lhcp', /lhc|\blcp?\b|\blh\b|left|links|izquierd|gauche/],
  ['cross', /cross|\bx ?pol|\bcx|\bxp\b|kreuz|cruzad|contrapolar/],
  ['co', /\bco\b|copol/],
  ['ex', /l3x|\bex\b/],
  ['ey', /l3y|\bey\b/],
  ['etheta', /(\br?e ?|gain|\bdir[a-z]*)theta|\beth\b/],
  ['ephi', /(\br?e ?|gain|\bdir[a-z]*)phi|\beph\b/],
  ['total', /total/],
  ['vertical', /\b(vpol|v|ev|vert|verti[ck]ale?)\b/],
  ['horizontal', /\b(hpol|h|eh|hor|horiz|horizontale?)\b/],
];
const AXES: [Axis, RegExp][] = [
  ['frequency', /^f$|\bfre[qc]|frequenz/],
  ['polarization', /\bpol\b|polari[sz]|\bprobe\b|\bsonde\b|\bchi\b|^hand$|^sense$|^component/],
  ['theta', /theta|\bteta\b|nadir/],
  ['phi', /\bphi/],
  ['azimuth', /\bazim|\baz\b|acimut/],
  ['elevation', /\belev|\bel\b/],
  ['theta', /angle|winkel|angulo|direc[tc]ion|^ang$/],
  ['positioner', /position|turntable|dreh(scheibe|tisch|teller)|\b(axis|achse|roll|mast|rotation)\b/],
];
const COORDINATES: [Coordinate, RegExp][] = [
  ['rho', /\b(rho|r|radius|radial|radio|rayon)\b/],
  ['diameter', /diamet|durchmesser/],
  ['x', /\bx\b/],
  ['y', /\by\b/],
  ['z', /\b(z|height|hohe|hoehe|altura|hauteur|sag)\b/],
];

export type Meaning = { axis: Axis } | { component: Component; part: Part } | 'aside';

/** In a table of a pattern. Absent for a heading that is not understood. */
export function meaningOf({ name, unit = '', settings }: Heading): Meaning | undefined {
  if (ASIDES.test(name) || DIFFERENCES.test(name)) return 'aside';
  const part = firstMatch(PARTS, name);
  const isLevel = LEVEL_WORDS.test(name) || ATTENUATION.test(name) || /^(db|[mu]?[vw]|lin)/.test(unit);
  const axis = firstMatch(AXES, name);
  const named = firstMatch(COMPONENTS, name);
  // A vertical angle is no polarisation.
  const component = axis && !isLevel && !part && (named === 'vertical' || named === 'horizontal') ? undefined : named;
  if (part || component || (isLevel && (unit !== 'linear' || !axis))) {
    const spherical = axis === 'theta' ? 'etheta' : axis === 'phi' ? 'ephi' : undefined;
    const isAngle = unit === 'deg' || unit === 'rad';
    return { component: component ?? spherical ?? 'level', part: part ?? (isAngle ? 'phase' : 'magnitude') };
  }
  if (axis) return { axis };
  if (Object.keys(settings).length > 0) return { component: 'level', part: 'magnitude' };
  if (name === '' && unit.endsWith('hz')) return { axis: 'frequency' };
  return name === '' && (unit === 'deg' || unit === 'rad') ? { axis: 'theta' } : undefined;
}

const PROBES: [Component, RegExp][] = [
  ['rhcp', /^r$/],
  ['lhcp', /^l$/],
  ['etheta', /^(theta|th)$/],
  ['ephi', /^phi$/],
  ['vertical', /^(pv|vp|vv)$/],
  ['horizontal', /^(ph|hp|hh)$/],
  ...COMPONENTS,
];

/** The polarisation that a cell or a line names, such as `RHCP` or `H-pol`. */
export const componentNamed = (text: string): Component | undefined =>
  firstMatch(PROBES, (plain(text).match(/[a-z\d]+/g) ?? []).join(' '));

/** In a table of points. */
export const coordinateOf = ({ name }: Heading): Coordinate | undefined =>
  ASIDES.test(name) ? undefined : firstMatch(COORDINATES, name);

export function isKnownHeading(cell: string): boolean {
  const heading = parseHeading(cell);
  return (meaningOf(heading) ?? coordinateOf(heading)) !== undefined;
}
