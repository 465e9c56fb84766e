import { expect } from 'vitest';
import { illuminatorOf } from '../../server/src/assessment/solve';
import { cutAt, fieldAt } from '../../server/src/fields/far-field';
import { parseSpec } from '../../server/src/language';
import { squaredMagnitude } from '../../server/src/numeric/complex';
import { testEngine } from '../support/engine';

export function specOf(text) {
  const { spec, diagnostics } = parseSpec(text);
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return spec!;
}

export const fileSpec = (fields = '', band = 'frequency: 8 GHz') =>
  specOf(`${band}\nilluminator file { path: "feed"; ${fields} }\nreflector flat { distance: 15 cm; diameter: 40 cm }`);

export const illuminatorFrom = (content, fields = '', band = undefined) =>
  illuminatorOf(fileSpec(fields, band), testEngine({ feed: content }));

export function gainDbi(field, hand, thetaDeg, phiDeg = 0) {
  const value = fieldAt(cutAt(field, (phiDeg * Math.PI) / 180), (thetaDeg * Math.PI) / 180)[hand];
  return 10 * Math.log10(squaredMagnitude(value));
}

/** The error that `action` throws. */
export function refusal(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was refused.');
}
