/** Well-known files that are not read. Their numbers would pass for a table, so each is refused by its name. */
import { FormatError } from './error';

export type Wanted = 'pattern' | 'points';

const NUMBER = String.raw`[-+]?[\d.]+(?:[eEdD][-+]?\d+)?`;
const lineOf = (count: number, value = NUMBER): string =>
  String.raw`[ \t]*${value}(?:[ \t,]+${value}){${count - 1}}[ \t]*[\r\n]+`;

/** By the start of the text: what the file is, and what its own program can export instead. */
const FOREIGN: [signature: RegExp, name: string, instead?: string][] = [
  [
    /^[ \t]*(#[ \t]*([kmg]?hz[ \t]+)?[syzgh][ \t]+(ma|db|ri)\b|#[ \t]*[kmg]?hz\b.*\bR[ \t]+\d|\[Number of Ports\])/im,
    'a Touchstone file, which holds network parameters',
  ],
  [/^CITIFILE\b/m, "a CITIfile, which holds a network analyser's traces"],
  [
    /^[ \t]*(HORIZONTAL|VERTICAL)[ \t]+(360|720)[ \t]*$/im,
    'a Planet (MSI) file, whose two planes are counted from the horizon',
    'Save the plane through the beam as a table of θ and gain',
  ],
  [/^(REVNUM|PATCUT):/m, 'an NSMA (TIA-804) file', 'Save each cut as a table of θ and gain'],
  [
    /MINI-? ?NUMERICAL ELECTROMAGNETICS CODE|^[ \t*]*MININEC\b/im,
    'a MININEC listing',
    'Run the model in NEC-2, or save the pattern as a table of θ, φ and gain',
  ],
  [
    /^[ \t]*EZNEC(\+| Pro| ver)/m,
    'an EZNEC table, whose angles are counted from the horizon',
    'Run the model in NEC-2, and use its output',
  ],
  [/^(C[ME]\b.*[\r\n]+)+\s*(GW|GH|GA|SY)\b/, 'a NEC input deck', 'Run it with an RP card, and use the output'],
  [
    /^[ \t]*(Phi|Theta|Frequency|Azimuth|Elevation)[ \t]*[\r\n]+[ \t]*\d+[ \t]+\d+[ \t]+\S+[ \t]+\S+[ \t]+(LIN|LIST)\b|^E ?\((Phi|Theta)\) ?\. Real part[ \t]*$/m,
    "MVG's .trx format",
    'Export it from SatEnv as text, or as a TICRA .cut',
  ],
  [/begin_<parameters>/, 'a Remcom .uan file', 'Save its rows as a table, with a heading for each column'],
  [/^[ \t]*>[ \t]*Gen\. no\./m, 'a WIPL-D .ra1 file', 'Save its rows as a table, with a heading for each column'],
  [/ANTEX VERSION/, 'an ANTEX file, which holds phase centres'],
  [/^[ \t]*\+{4}00\d\d/m, 'a SATSOFT .pat file', 'Export a TICRA .grd or .cut'],
  [/NearFieldHeader|\bEx ?\(real, ?imag\)/i, 'an HFSS near field', 'Export the far field as .ffd'],
  [/^\W*x ?\[\w+\].*\b[EH]x ?Re\b/im, 'a CST near field', 'Export a far-field source (.ffs)'],
  [
    /^\w+[ \t]+(coor_sys|frequency|reflector|spherical_cut)\s*\(/m,
    'a GRASP project (.tor)',
    'Run it, and use its .cut or .grd',
  ],
  [
    new RegExp(
      String.raw`^[^\r\n]*[\r\n]+${lineOf(4)}(${lineOf(2, String.raw`\d+`)}|[ \t]*\d+[ \t,]+\d+[ \t,]+[01][ \t]*[\r\n])`,
    ),
    'a GRASP surface (.sfc)',
  ],
  [/^\s*solid\b[^]*\bfacet normal/, 'an STL mesh'],
  [/^ISO-10303-21;/, 'a STEP model'],
  [/^.{72}S[ 0]{6}1\s/, 'an IGES model'],
  [/^\s*0\s+SECTION\s+2\s/, 'a DXF drawing'],
  [/^ply\s+format\b/, 'a PLY mesh'],
  [/^v \S+ \S+ \S+\s+v \S+ \S+ \S+/m, 'an OBJ mesh'],
  [/^\s*<(\?xml|!doctype|html)/i, 'XML or a web page'],
];

const OTHERWISE: Record<Wanted, string> = {
  pattern: 'Export the far field, as a TICRA .cut or a table of θ, φ and gain',
  points: 'Export the points of the lit face as a table of x, y and z',
};

export function refuseForeignFormat(start: string, wanted: Wanted): void {
  const found = FOREIGN.find(([signature]) => signature.test(start));
  if (!found) return;
  const [, name, instead] = found;
  throw new FormatError(
    'file-unknown-format',
    `This is ${name}. ${(wanted === 'pattern' && instead) || OTHERWISE[wanted]}.`,
  );
}
