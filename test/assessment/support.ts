import { readFileSync } from 'node:fs';
import { assemble } from '../../server/src/antennas/assemble';
import { illuminatorOf } from '../../server/src/assessment/solve';
import { sampleHarmonic } from '../../server/src/fields/far-field';
import { polynomialProfile } from '../../server/src/antennas/reflectors/polynomial';
import type { Antenna } from '../../server/src/antennas/types';
import type { Solution } from '../../server/src/fields/types';
import { assess } from '../../server/src/assessment/assess';
import { judge } from '../../server/src/metrics/judge';
import { applyEdits, parseSpec, toTextEdits } from '../../server/src/language';
import type { SpecEdit } from '../../server/src/model/finding';
import { toDegrees } from '../../server/src/model/units';
import { complex, type Complex } from '../../server/src/numeric/complex';
import { testEngine } from '../support/engine';

export const IDEAL = 'illuminator ideal { beamwidth: 110 deg; diameter: 44 mm }';
export const BUILT = 'reflector table { distance: 15 cm; target_peak: 60 deg }';
export const ORBIT = 'orbit { altitude: 700 km; min_elevation: 10 deg }';
export const OPTICS = 'solver { method: physical_optics }';

export const readProjectFile = (path: string) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');

export const requiring = (...lines: string[]) => `requirements {\n${lines.join('\n')}\n}`;

/** A whole spec from the given parts, with the paper's frequency, feed and built reflector where they are left out. */
export function textOf(...parts: string[]) {
  const needs = (given: RegExp) => !parts.some((part) => given.test(part));
  const defaults = [
    ...(needs(/frequency:|^band:/m) ? ['frequency: 8 GHz'] : []),
    ...(needs(/illuminator|^antenna /m) ? [IDEAL] : []),
    ...(needs(/reflector|^antenna /m) ? [BUILT] : []),
  ];
  return [...defaults, ...parts].join('\n');
}

export function specOf(...parts: string[]) {
  const { spec, diagnostics } = parseSpec(textOf(...parts));
  if (!spec) throw new Error(diagnostics.map(({ message }) => message).join('\n'));
  return spec;
}

export const reportOf = (...parts: string[]) => assess(specOf(...parts), testEngine());

export const edited = (text: string, edits: SpecEdit[]) => applyEdits(text, toTextEdits(parseSpec(text), edits));

export const codesOf = (findings: { code: string }[]) => findings.map(({ code }) => code);

/** The right hand's field, or both hands', by the angle from nadir in degrees and the frequency. */
export type Formula = (thetaDeg: number, frequency: number) => number | Complex | { rhcp: number; lhcp: number };

/** A made-up pattern, every half degree, whose extremes are known in closed form. Each formula is one harmonic. */
export function madeUp(frequencies: number[], ...formulas: Formula[]): Solution[] {
  const step = Math.PI / 360;
  const hands = (value: ReturnType<Formula>) => {
    if (typeof value === 'number') return { rhcp: complex(value), lhcp: complex(0) };
    return 're' in value ? { rhcp: value, lhcp: complex(0) } : { rhcp: complex(value.rhcp), lhcp: complex(value.lhcp) };
  };
  return frequencies.map((frequency) => ({
    field: {
      frequency,
      step,
      harmonics: formulas.map((formula, index) =>
        sampleHarmonic(index - 1, 361, (sample) => hands(formula(toDegrees(sample * step), frequency))),
      ),
    },
  }));
}

/** A flat 60 cm dish under the paper's feed, to go with a made-up pattern. */
export const DISH: Antenna = assemble(
  specOf(),
  await illuminatorOf(specOf(), testEngine()),
  polynomialProfile([0], 0.3),
);

export const verdictOn = (solutions: Solution[], requirement: string, ...parts: string[]) =>
  judge(specOf(requiring(requirement), ...parts), DISH, solutions)[0];
