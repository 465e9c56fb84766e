import { expect, test } from 'vitest';
import { formatSpec } from '../../server/src/language';
import { PAPER } from './support';

test('a tidy spec is left alone, whatever its line ends', () => {
  for (const text of [PAPER, PAPER.replaceAll('\n', '\r\n'), '']) expect(formatSpec(text)).toBe(text);
});

test.each([
  ['Frequency=8ghz;bandwidth :200Mhz;', 'frequency: 8 GHz\nbandwidth: 200 MHz'],
  ['name:“A  b”', 'name: "A  b"'],
  ["name: '12\" dish'", "name: '12\" dish'"],
  ['ORBIT{altitude:700km;;min_elevation:10 º;}', 'orbit { altitude: 700 km; min_elevation: 10° }'],
  ['requirements{gain ( 0deg..9deg )≥−4dbi}', 'requirements { gain(0 deg .. 9 deg) >= -4 dBi }'],
  ['requirements{Polarisation=RHCP;depth:1m+/-1mm}', 'requirements { polarisation: rhcp; depth: 1 m ± 1 mm }'],
  ['compare Chamber{ }', 'compare Chamber {}'],
  ['\n\nsolver\n{\n\n\ta: 1; b: 2 }\n\n\n\nc: 3', 'solver {\n  a: 1\n  b: 2\n}\n\nc: 3'],
  ['a: [ 1,2 ,3.50 ]', 'a: [1, 2, 3.50]'],
  ['r {\np:\n[\n[0,0],\n      [1,2] ,\n]\n}', 'r {\n  p: [\n    [0, 0],\n    [1, 2],\n  ]\n}'],
  [
    'r {  # one\n// two  \na: 1/* three */;b: 2\n   // four\n}// five',
    'r { # one\n  // two\n  a: 1 /* three */\n  b: 2\n  // four\n} // five',
  ],
  ['r // one\n{ /* two */\n/* three */ a: 1\n}', 'r // one\n{ /* two */\n  /* three */ a: 1\n}'],
])('%j', (text, formatted) => expect(formatSpec(text)).toBe(`${formatted}\n`));

test.each(['a:1\nb:  [1,', 'a:  8,25 GHz', 'a:  [0,0377,-0,0362]', 'r  {', 'a:1 /* open', 'a:  "open', 'a:1  $'])(
  'the broken %j is not touched',
  (text) => expect(formatSpec(text)).toBe(text),
);
