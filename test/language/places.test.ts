import { expect, test } from 'vitest';
import { applyEdits, locateWhole, parseSpec, placeFinding, toTextEdits } from '../../server/src/language';
import { PAPER } from './support';

const TEXT = `${PAPER}compare "a" { path: "a.csv" }\ncompare "b" { Path: "b.csv" }\n`;
const shown = ({ start, end }) => TEXT.slice(start, end);
const edited = (text, ...edits) => applyEdits(text, toTextEdits(parseSpec(text), edits));

test.each([
  ['frequency', 'frequency: 8 GHz'],
  ['reflector', 'reflector shaped'],
  ['reflector.distance', 'distance: 15 cm'],
  ['reflector.diameter', 'reflector shaped'],
  ['requirements[2]', 'peak_gain > 5 dBi'],
  ['requirements[9]', 'requirements'],
  ['compare[1].path', 'Path: "b.csv"'],
  ['solver.method', 'name'],
])('%s is at %s', (path, text) => expect(shown(parseSpec(TEXT).locate(path))).toBe(text));

test('a whole block', () => {
  expect(shown(locateWhole(parseSpec(TEXT), 'compare[0]'))).toBe('compare "a" { path: "a.csv" }');
  expect(locateWhole(parseSpec(TEXT), 'orbit')).toBeUndefined();
});

test('setting a field keeps what is around it, and adds what is missing', () => {
  const text = 'frequency: 8 GHz // X\nreflector flat {\n  radius = 1 m // big\n}';
  expect(edited(text, { set: 'frequency', value: '9 GHz' })).toBe(text.replace('8', '9'));
  expect(edited(text, { set: 'bandwidth', value: '1 MHz' })).toBe(text.replace('X', 'X\nbandwidth: 1 MHz'));
  expect(edited(text, { set: 'reflector.distance', value: '1 m' })).toBe(text.replace('big', 'big\n  distance: 1 m'));
  expect(edited(text, { set: 'solver.method', value: 'huygens' })).toBe(`${text}\n\nsolver {\n  method: huygens\n}\n`);
});

test.each(['radius: 1 m', 'edge_angle: 50 deg'])('setting the diameter takes the place of %s', (rival) => {
  const edit = { set: 'reflector.diameter', value: '3 m' };
  expect(edited(`reflector flat { ${rival} }`, edit)).toBe('reflector flat { diameter: 3 m }');
});

test("replacing a block keeps the file's line ends", () => {
  const text = edited(PAPER.replaceAll('\n', '\r\n'), {
    replace: 'reflector',
    text: 'reflector flat {\n  distance: 1 m\n}\n',
  });
  expect(text.endsWith('}\r\n\r\nreflector flat {\r\n  distance: 1 m\r\n}\r\n')).toBe(true);
});

test('a finding becomes a diagnostic, and its remedies fixes', () => {
  const at = 'illuminator.polarization';
  const remedies = [{ title: 'Swap', edits: [{ set: at, value: 'rhcp' }] }];
  const { span, fixes } = placeFinding(parseSpec(TEXT), {
    code: 'wrong-hand',
    severity: 'warning',
    message: '',
    at,
    remedies,
  });
  expect(shown(span)).toBe('polarization: lhcp');
  expect(applyEdits(TEXT, fixes![0].edits)).toBe(TEXT.replace('lhcp', 'rhcp'));
});

test.each([
  ['frequency: 8 GHz', 'frequency: 8 GHz\n\ncompare {\n  path: "a"\n}\n'],
  ['frequency: 8 GHz\r\n', 'frequency: 8 GHz\r\n\r\ncompare {\r\n  path: "a"\r\n}\r\n'],
])('a block is appended to %j after a blank line', (text, expected) => {
  expect(edited(text, { append: 'compare {\n  path: "a"\n}' })).toBe(expected);
});

test('a field is set in one of several blocks of a name', () => {
  expect(edited(TEXT, { set: 'compare[1].path', value: '"c.csv"' })).toBe(TEXT.replace('b.csv', 'c.csv'));
});
