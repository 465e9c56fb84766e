import { describe, expect, test } from 'vitest';
import { toCurve } from '../../server/src/formats/curve';
import { readPatternFile } from '../../server/src/formats/read-pattern';
import { encodeText } from '../../server/src/formats/text';
import { bytes, range } from './feed';
import { refusal } from './support';

const ANGLES = range(-90, 90, 7.5);
/** Lopsided, so that a mirrored reading shows. */
const levelAt = (theta) => Number((6.25 - ((theta - 15) / 25) ** 2).toFixed(2));
const comma = (value) => String(value).replace('.', ',');
const table = (header, row, angles = ANGLES) =>
  `${[...header, ...angles.map((theta, i) => row(theta, levelAt(theta), i))].join('\n')}\n`;
const plain = (theta, level) => `${theta},${level}`;
const CLEAN = table(['theta_deg,gain_dbi'], plain);

const read = (content, hints = {}) => readPatternFile(typeof content === 'string' ? bytes(content) : content, hints);

function expectCleanCurve(pattern, scale = 'dbi') {
  const curve = toCurve(pattern);
  expect(curve.scale).toBe(scale);
  expect(curve.thetaDeg).toEqual(ANGLES.map((theta) => expect.closeTo(theta, 6)));
  expect(curve.levelsDb.level ?? curve.levelsDb.rhcp).toEqual(ANGLES.map((theta) => expect.closeTo(levelAt(theta), 4)));
}

describe('a table gives the same curve', () => {
  test.each([
    ['when clean', CLEAN],
    ['with semicolons and decimal commas', table(['Winkel [°];Gewinn [dBi]'], (t, l) => `${comma(t)};${comma(l)}`)],
    ['with quoted decimal commas', table(['"Ángulo (°)","Ganancia (dBi)"'], (t, l) => `"${comma(t)}","${comma(l)}"`)],
    ['with double tabs', table(['Angle\tGain (dBi)'], (t, l) => `${comma(t)}\t\t${comma(l)}`)],
    ['aligned with blanks', table(['Theta (deg) Gain (dBi)', '----- -----'], (t, l) => `  ${comma(t)}   ${comma(l)}`)],
    ['as Markdown', table(['| θ / ° | G / dBi |', '|---|---|'], (t, l) => `| ${t} | ${l} |`)],
    ['under a title', table(['Chamber 2, run 17,', 'Date,2024,5', ',', 'theta,gain_dbi'], plain)],
    ['under a line of counts', table(['25,2', 'theta,gain_dbi'], plain)],
    ['under a header in a comment', table(['# theta gain_dbi', '# second run'], (t, l) => `${t} ${l}`)],
    ['with a row of units', table(['Angle,Level', 'deg,dBi'], plain)],
    ['with wrapped headings', table(['"Gain\n(dBi)","Angle\n(deg)"'], (t, l) => `${l},${t}`)],
    ['with units in its cells', table([], (t, l) => `${t}°;${l} dBi`.replaceAll('-', '−'))],
    ['with blank rows and a footer', `${table(['sep=;', 'theta;dBi'], (t, l) => `${t};${l}\n;\n`)}Maximum;6.25\n`],
    ['with its header before every row', table([], (t, l) => `Theta [deg],dB(GainTotal) []\n${t},${l}`)],
    [
      'with other columns, in any order',
      table([',Notes,Gain [dBi],Axial ratio [dB],Theta'], (t, l, i) => `${i},"a, b",${l},2,${t}`),
    ],
    ['with words after the units', table(['Direction (deg),Gain (dBi) V'], plain)],
    ['backward', table(['theta,dBi'], plain, ANGLES.toReversed())],
    ['with angles to 360°', table(['theta,dBi'], (t, l) => plain((t + 360) % 360, l))],
    ['in radians', table(['theta (rad),dBi'], (t, l) => plain(((t * Math.PI) / 180).toFixed(5), l))],
    ['in linear gain', table(['Theta[deg],mag(GainTotal)'], (t, l) => plain(t, 10 ** (l / 10)))],
    ['with both hands', table(['theta,LHCP dBic,RHCP dBic'], (t, l) => `${t},-inf,${l}`)],
    ['with a positioner axis at rest', table(['Elevation,Azimuth,Gain (dB)'], (t, l) => `0,${t},${l}`)],
    ['with old Mac line ends', CLEAN.replaceAll('\n', '\r')],
    ['in Windows-1252', encodeText(table(['Ángulo [°],Ganancia [dBi]'], plain), 'windows-1252')],
    ['in UTF-16 without a mark', encodeText(CLEAN.replaceAll(',', '\t'), 'utf-16le')],
  ])('%s', (_, content) => {
    const { patterns } = read(content);
    expect(patterns).toHaveLength(1);
    expectCleanCurve(patterns[0]);
  });

  test.each([
    ['as two bare columns', table([], plain)],
    ['as two bare columns, the level first', table([], (t, l) => `${l}\t${t}`)],
    ['in dBm', table(['Position,Power (dBm)'], plain)],
  ])('%s, on a relative scale', (_, content) => {
    expectCleanCurve(read(content).patterns[0], 'relative');
  });
});

describe('what is ambiguous names the field that settles it', () => {
  test.each([
    ['columns', table([], (t, l) => `${l},3,${t}`), { columns: ['level', 'skip', 'theta'], levelUnit: 'dbi' }],
    [
      'columns',
      table(['theta,Run 1 (dBi),Run 2 (dBi)'], (t, l) => `${t},0,${l}`),
      { columns: ['theta', 'skip', 'level'] },
    ],
    ['angle_unit', table(['theta,dBi'], (t, l) => plain((t * Math.PI) / 180, l)), { angleUnit: 'rad' }],
    ['level_unit', table(['theta,gain'], (t, l) => plain(t, 10 ** (l / 20))), { levelUnit: 'field' }, 'relative'],
  ])('%s (%#)', (field, content, hints, scale = undefined) => {
    expect(refusal(() => read(content))).toMatchObject({
      code: 'file-ambiguous',
      field,
      message: expect.stringContaining(field),
    });
    expectCleanCurve(read(content, hints).patterns[0], scale);
  });

  test('decimal', () => {
    const content = 'theta\tdBi\n0\t1,250\n10\t-1,500\n20\t-3,125\n';
    expect(refusal(() => read(content))).toMatchObject({ field: 'decimal', line: 2 });
    expect(toCurve(read(content, { decimal: 'comma' }).patterns[0]).levelsDb.level[2]).toBeCloseTo(-3.125, 9);
  });

  test('two sweeps that nothing tells apart', () => {
    const content = table(['theta,dBi'], plain) + table([], (t, l) => plain(t, l - 0.5));
    expect(refusal(() => read(content)).message).toMatch(/several patterns/);
  });
});

describe('what is wrong is refused at its line', () => {
  test.each([
    ['a slip in a level', CLEAN.replace('\n0,5.89', '\n0,5.B9'), 14],
    ['a slip in an angle', CLEAN.replace('\n0,', '\nO,'), 14],
    ['a slip in the first row', CLEAN.replace('-90,', '-9O,'), 2],
    ['a decimal comma among commas', CLEAN.replace('\n0,5.89', '\n0,5,89'), 14],
    ['mixed decimal marks', table(['theta;dBi'], (t, l) => `${t};${t === 0 ? comma(l) : l}`), 14],
    ['a column with the other decimal mark', table(['theta;rhcp_db;lhcp_db'], (t, l) => `${t};${l};-30,5`), 2],
    ['a second table', `${CLEAN}gain_dbi,theta_deg\n1,100\n`, 27],
    ['a last row cut short', CLEAN.replace(/,[^,]*$/, ''), 26],
  ])('%s', (_, content, line) => {
    expect(refusal(() => read(content)).line).toBe(line);
  });

  test('commas that mark both decimals and columns', () => {
    expect(refusal(() => read(table(['theta,dBi'], (t, l) => `${comma(t)},${comma(l)}`))).message).toMatch(
      /semicolons/,
    );
  });
});

describe('several cuts and frequencies', () => {
  const wide = [7.9, 8.1].flatMap((f) =>
    [0, 90].map((phi) => `"dB(RealizedGainRHCP) [] - Freq='${f}GHz' Phi='${phi}deg'"`),
  );
  const offsetAt = (f, phi) => (f > 8 ? 1 : 0) - phi / 45;
  const each = (make) => [7.9, 8.1].flatMap((f) => [0, 90].map((phi) => make(f, phi)));

  test.each([
    [
      'a column for each',
      table([`"Theta [deg]",${wide.join()}`], (t, l) => [t, ...each((f, phi) => l + offsetAt(f, phi))].join()),
    ],
    [
      'columns of their own',
      `f (MHz),phi,theta,dBi\n${each((f, phi) => table([], (t, l) => [f * 1000, phi, t, l + offsetAt(f, phi)].join())).join('')}`,
    ],
    [
      'a section for each',
      each((f, phi) =>
        table([`Frequency: ${f} GHz`, `Phi = ${phi}`, 'theta,dBi'], (t, l) => plain(t, l + offsetAt(f, phi))),
      ).join(''),
    ],
  ])('in %s', (_, content) => {
    const { patterns } = read(content);
    expect(patterns.map(({ frequency }) => frequency)).toEqual([7.9e9, 8.1e9]);
    for (const { frequency, theta, phi, power } of patterns) {
      expect(new Set(phi)).toEqual(new Set([0, 90]));
      theta.forEach((angle, i) =>
        expect(10 * Math.log10(power[i])).toBeCloseTo(levelAt(angle) + offsetAt(frequency / 1e9, phi[i]), 6),
      );
    }
  });
});

test.each([
  ['Measured at 8,25 GHz', 8.25e9],
  ['Horn for 7.9-8.1 GHz', undefined],
  ['IF bandwidth: 100 Hz', undefined],
])('the title "%s" gives the frequency %s', (title, frequency) => {
  expect(read(table([title, 'theta,dBi'], plain)).patterns[0].frequency).toBe(frequency);
});

test('a blank level is left out, and said to be', () => {
  const { patterns, notes } = read(CLEAN.replace('\n0,5.89', '\n0,'));
  expect(patterns[0].theta).toHaveLength(ANGLES.length - 1);
  expect(notes).toEqual(['1 sample(s) with a blank cell are left out.']);
});

test('a column that is not understood is said to be left aside', () => {
  const { notes } = read(table(['No.,theta,Measured,Simulated (dBi)'], (t, l, i) => [i, t, l - 1, l].join()));
  expect(notes).toEqual([expect.stringContaining('"Measured"')]);
});

test('a gain that peaks at exactly 0 dB is relative', () => {
  expect(read(table(['theta,Gain (dB)'], (t, l) => plain(t, l - 6.25))).patterns[0].scale).toBe('relative');
});
