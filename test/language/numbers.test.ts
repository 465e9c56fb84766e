import { expect, test } from 'vitest';
import { check, codesOf, diagnosticsOf, fixed, specOf } from './support';

const polynomial = (list) => `reflector polynomial { distance: 15 cm; unit: m; coefficients: ${list} }`;
const points = (list) => `reflector points { distance: 15 cm; unit: cm; points: ${list} }`;

test('a decimal comma is underlined whole', () =>
  check(`
    frequency: 8,25 GHz
               ^^^^ decimal-comma
    requirements { vswr < 1,5; gain(7,5 deg) > 0 dBi }
                          ^^^ decimal-comma
                                    ^^^ decimal-comma`));

test.each([
  ['8,25 GHz', 'decimal-comma', '8.25 GHz'],
  ['8,250 GHz', 'decimal-comma', '8.250 GHz'],
  ['8.250,5 MHz', 'decimal-comma', '8250.5 MHz'],
  ['8 250,5 MHz', 'decimal-comma', '8250.5 MHz'],
  ['8,25e9 Hz', 'decimal-comma', '8.25e9 Hz'],
  ['8,25·10^9 Hz', 'decimal-comma', '8.25e9 Hz'],
  ['8,250.5 MHz', 'thousands-separator', '8250.5 MHz'],
  ['8,250,000 kHz', 'thousands-separator', '8250000 kHz'],
  ['8.250.000 kHz', 'thousands-separator', '8250000 kHz'],
  ['8 250 MHz', 'thousands-separator', '8250 MHz'],
  ['8\u202f250 MHz', 'thousands-separator', '8250 MHz'],
  ["8'250 MHz", 'thousands-separator', '8250 MHz'],
  ['8_250 MHz', 'thousands-separator', '8250 MHz'],
  ['8.25·10^9 Hz', 'malformed-number', '8.25e9 Hz'],
  ['8.25 × 10⁹ Hz', 'malformed-number', '8.25e9 Hz'],
  ['8250*10^(-3) GHz', 'malformed-number', '8250e-3 GHz'],
  ['8250x10⁻³ GHz', 'malformed-number', '8250e-3 GHz'],
  ['8250·10-3 GHz', 'malformed-number', '8250e-3 GHz'],
  ['10^10 Hz', 'malformed-number', '1e10 Hz'],
  ['10¹⁰ Hz', 'malformed-number', '1e10 Hz'],
])('%s is refused as %s and mended to %s', (written, code, mended) => {
  expect(codesOf(`frequency: ${written}`)).toEqual([code]);
  expect(fixed(`frequency: ${written}`)).toBe(`frequency: ${mended}`);
});

test('a comma that may mark thousands offers both readings', () => {
  const [{ message }] = diagnosticsOf('frequency: 8,250 MHz');
  expect(message).toBe(
    '`8,250` has a decimal comma. Write `8.250` with a point, or `8250` if the comma marks thousands.',
  );
  expect(fixed('frequency: 8,250 MHz', '8250')).toBe('frequency: 8250 MHz');
});

test.each([
  '8.2.5 GHz',
  '8, 25 GHz',
  '8 25 GHz',
  ',825 GHz',
  '8·25 GHz',
  '2^33 Hz',
  '0x8 GHz',
  '8/2 GHz',
  '- 8 GHz',
  '٨ GHz',
  '8 GHz 250 MHz',
  'NaN GHz',
  'Infinity',
  '1e999 Hz',
  '1e-999 Hz',
])('%s is one error', (written) =>
  expect(diagnosticsOf(`frequency: ${written}`)).toMatchObject([{ severity: 'error' }]),
);

test.each([
  ['[1,2,3]', [1, 2, 3]],
  ['[1,2]', [1, 2]],
  ['[0,0,-1,20,300]', [0, 0, -1, 20, 300]],
  ['[1,2,3,\n4,5,6]', [1, 2, 3, 4, 5, 6]],
  ['[0,0.5, 1.5,2]', [0, 0.5, 1.5, 2]],
  ['[-0.006,-0.0478,1,2e-3]', [-0.006, -0.0478, 1, 0.002]],
  ['[0, 0377]', [0, 377]],
])('%s is an ordinary list', (list, values) => {
  expect(specOf(polynomial(list)).reflector.coefficients).toEqual(values);
});

test.each(['[[0,0],[10,5],[20,7]]', '[[0,0], [10,5], [20,7]]'])('%s is a list of pairs', (list) => {
  expect(specOf(points(list)).reflector.source.points).toEqual([
    [0, 0],
    [0.1, 0.05],
    [0.2, 0.07],
  ]);
});

test.each([
  ['[0,0377, -0,0362]', '[0.0377, -0.0362]'],
  ['[0,0377,-0,0362,0,0028]', '[0.0377,-0.0362,0.0028]'],
  ['[0,0377,1,5]', '[0.0377,1.5]'],
  ['[1,5, 2,5]', '[1.5, 2.5]'],
  ['[1,5,\n2,5]', '[1.5,\n2.5]'],
  ['[1,5;2,5]', '[1.5,2.5]'],
  ['[-9,13e-5,9,62e-7]', '[-9.13e-5,9.62e-7]'],
  ['[0,0377; −0,0362; 0,0028; −7,63·10^-5]', '[0.0377, -0.0362, 0.0028, -7.63e-5]'],
])('%s has decimal commas, mended at once to %s', (list, mended) => {
  expect(codesOf(polynomial(list))[0]).toBe('decimal-comma');
  expect(fixed(polynomial(list), 'Mend all')).toBe(polynomial(mended));
});

test.each(['[0,0377]', '[-0,5]', '[0,5]', '[0.1, 2,5]', '[1,2, 3]'])('%s is not read as separate values', (list) => {
  expect(codesOf(polynomial(list))).toEqual(['decimal-comma']);
});

test('an ambiguous comma in a list can be mended into two values', () => {
  expect(fixed(polynomial('[1,2, 3]'), '1, 2')).toBe(polynomial('[1, 2, 3]'));
});

test('decimal commas in pairs', () => {
  expect(codesOf(points('[[0, 0], [2,5, -0,3]]'))).toEqual(['decimal-comma', 'decimal-comma']);
  expect(codesOf('requirements { mask > [[0 deg,1,5 dBi],[9 deg,2 dBi]] }')).toEqual(['decimal-comma']);
  expect(diagnosticsOf(points('[[0,0],[2,5,1,3]]'))[0].message).toMatch(/point, not a comma/);
});
