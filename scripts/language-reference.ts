/** The text of docs/language.md. test/language/reference.test.ts compares the two, and rewrites the page on request. */
import { LANGUAGE_CODES } from '../server/src/language/diagnostics';
import { KEYWORDS } from '../server/src/language/editor/documentation';
import { MOST_DIAGNOSTICS } from '../server/src/language/reading/reader';
import { BLOCK_LIST, rivalsOf, shapesOf, type BlockSchema } from '../server/src/language/schema';
import { code, describeAbsence, describeField, describeType } from '../server/src/language/schema/describe';
import { COVERAGE, METRICS } from '../server/src/language/schema/metrics';
import { TOP_LEVEL } from '../server/src/language/schema/settings';
import type { Field, Shape, ValueType } from '../server/src/language/schema/types';
import { MOST_TOKENS } from '../server/src/language/syntax/parse';
import { DIMENSIONS, unitsOf, type Dimension } from '../server/src/language/units';
import { LIMITS } from '../server/src/model/limits';

const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

function table(head: string[], rows: string[][]): string {
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function takes(type: ValueType): string {
  const single = type.form === 'list' ? type.item : type;
  if (single.form !== 'word') return capital(describeType(type));
  const words = Object.entries(single.words).map(([word, meaning]) => `${code(word)}: ${meaning}`);
  return [...(type === single ? [] : ['A list of:']), ...words].join('<br>');
}

/** A field that was described under an earlier kind is only named. */
function fieldTable({ fields }: Shape, described: Map<string, string>, header: string): string {
  const rows: string[][] = [];
  const repeats = new Map<string, string[]>();
  for (const [name, field] of Object.entries<Field>(fields)) {
    const row = [code(name), describeField(field), takes(field.type), capital(describeAbsence(field))];
    const home = described.get(row.join());
    if (home) repeats.set(home, [...(repeats.get(home) ?? []), code(name)]);
    else {
      described.set(row.join(), header);
      rows.push(row);
    }
  }
  const shared = [...repeats].map(([home, names]) => `As in ${code(home)}: ${names.join(', ')}.`).join(' ');
  const own = rows.length > 0 ? table(['Field', 'Meaning', 'Takes', 'If left out'], rows) : '';
  return [own, shared].filter(Boolean).join('\n\n');
}

function blockSection(name: string, schema: BlockSchema, described: Map<string, string>): string[] {
  const title = `## ${code(schema.labelled ? `${name} "label"` : name)}`;
  const parts = shapesOf(name, schema).flatMap(([header, shape]) => [
    ...(schema.kinds ? [`### ${code(header)}`, shape.meaning] : []),
    fieldTable(shape, described, header),
  ]);
  return [
    title,
    schema.meaning +
      (schema.required ? ` Every spec has one, unless it has ${rivalsOf(name).map(code).join(' or ')}.` : ''),
    ...(parts.length > 0 ? parts : REQUIREMENTS),
  ];
}

const REQUIREMENTS = [
  `A line is \`metric < limit\` (or \`<=\`, \`>\`, \`>=\`), \`metric: value ± tolerance\` or \`metric: low .. high\`. A metric may
appear many times. Gain is gain in the wanted hand. A requirement that cannot be judged is reported as unchecked, never as
met. [Requirements](requirements.md) says how each is judged, and lists the built-in rules.`,
  table(
    ['Example', 'Meaning', 'Limits', 'Needs'],
    Object.entries(METRICS).map(([name, metric]) => [
      code(name + metric.condition),
      metric.meaning,
      capital(describeType(metric.type)),
      capital(metric.needs ?? ''),
    ]),
  ),
];

const INTRODUCTION = `<!-- Generated from the schema by scripts/language-reference.ts. -->

# The language

One \`.isoflux\` file describes one antenna. It needs a \`frequency\` or a \`band\`, an \`illuminator\` and a \`reflector\`.

\`\`\`isoflux
frequency: 8 GHz
bandwidth: 200 MHz

requirements {
  polarization: rhcp
  peak_angle: 60 deg ± 5 deg
  peak_gain > 5 dBi
}

illuminator ideal { beamwidth: 110 deg; diameter: 44 mm }
reflector shaped { distance: 15 cm; target_peak: 60 deg }
\`\`\`

Blocks and fields come in any order, a field to a line or parted by \`;\`. Blocks do not nest. Comments are \`//\`, \`#\` and
\`/* */\`. A list stands in brackets, with commas between its items, and may span lines. Text stands in quotes on one line
and has no escapes, so a Windows path reads as typed; put single quotes around text that holds a \`"\`.`;

const VALUES = `## Names, arithmetic and free values

Wherever a quantity stands, in a list too, so may a name or arithmetic. [Names, free values and sweeps](sweeps.md) has
the rules, and what to do with them.

${table(
  ['Written', 'Meaning'],
  [
    ['`let`', KEYWORDS.let],
    ['`+ - * /`, parentheses', 'Arithmetic, with its units checked: `(guide + 2 mm) / 2`.'],
    ['`wavelength`', KEYWORDS.wavelength],
    ['`free`', KEYWORDS.free],
    [code(COVERAGE.name), COVERAGE.meaning],
  ],
)}`;

const TYPED_FORMS = `## Typed and pasted forms

| Written | Read as |
| --- | --- |
| \`RHCP\`, \`Peak_Gain\`, \`200Mhz\`, \`8 ghz\` | Any letter case, and no space before a unit |
| \`polarisation\`, \`optimised\`, \`maximise\`, \`phase_centre\` | The American spelling |
| \`feed\` | \`illuminator\` |
| \`=\` | \`:\` |
| \`+-\`, \`+/-\` | \`±\` |
| \`≤\`, \`≥\`, \`−\`, \`×\`, \`º\` | \`<=\`, \`>=\`, \`-\`, \`*\`, \`°\` |
| Curly quotes, no-break spaces | Straight quotes, spaces |
| A byte-order mark, UTF-16, Windows-1252, CRLF | The same text |

Forms with two readings are errors, with a fix for each reading:

| Written | Write |
| --- | --- |
| \`8,25 GHz\` | \`8.25 GHz\` |
| \`8,250 MHz\`, \`8 250 MHz\` | \`8250 MHz\` |
| \`7,63·10^-5\` | \`7.63e-5\` |
| \`[0,0377, -0,0362]\` | \`[0.0377, -0.0362]\` |
| \`[1,2, 3]\` | \`[1.2, 3]\` or \`[1, 2, 3]\` |
| \`500 MW\`, \`20 MBps\` | \`500 mW\`, \`20 Mbps\`, if milliwatts and bits are meant |

\`[1,2,3]\` and \`[[0,0],[10,5]]\` are ordinary lists. In a list, a comma between digits is taken for a decimal comma when
other items are parted by spaces, or when the two halves make no sense as values (\`0377\`, \`-0\`). So a list of decimal
commas with no spaces and no such half, like \`[1,5,2,5]\`, cannot be told from four whole numbers, and is read as those.`;

function unitSection(): string[] {
  const rows = (Object.keys(DIMENSIONS) as Dimension[]).flatMap((dimension) => {
    const units = unitsOf(dimension);
    const spellings = [units.map(({ name }) => name), units.flatMap(({ aliases }) => aliases)];
    return units.length === 0
      ? []
      : [[capital(DIMENSIONS[dimension]), ...spellings.map((names) => names.map(code).join(' '))]];
  });
  return [
    '## Units',
    'Every quantity carries a unit, at both ends of a range too. The tolerance on a gain is in `dB`.',
    table(['Quantity', 'Units', 'Also read'], rows),
  ];
}

const FORMATTING = `## Formatting

The formatter settles spaces, indentation, letter case and the spelling of signs and units. It keeps comments, order,
digits, a list's line breaks, one-line blocks and the file's line ends. It leaves a spec with a syntax error untouched.`;

export function languageReference(): string {
  const described = new Map<string, string>();
  const sections = [
    INTRODUCTION,
    VALUES,
    '## Outside any block',
    fieldTable(TOP_LEVEL, new Map(), ''),
    ...BLOCK_LIST.flatMap(([name, schema]) => blockSection(name, schema, described)),
    ...unitSection(),
    TYPED_FORMS,
    FORMATTING,
    '## Diagnostic codes',
    `These come from reading the text, and are errors unless they say otherwise. The first ${MOST_DIAGNOSTICS} are shown. A spec holds at most
${LIMITS.statements} fields, requirements and blocks, and ${MOST_TOKENS} words, numbers, signs and lines.
[Limits](limits.md) has the other limits.`,
    table(
      ['Code', 'Cause'],
      Object.entries(LANGUAGE_CODES).map(([name, cause]) => [code(name), cause]),
    ),
  ];
  return `${sections.join('\n\n')}\n`;
}
