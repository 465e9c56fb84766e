import type { Report } from '../../model/report';
import type { Method } from '../../model/spec';
import { listed } from '../../model/wording';
import { atMost } from '../wording';

const METHODS_IN_BRIEF: Record<Method, string> = {
  huygens:
    'The pattern is a scalar Huygens integral over the reflector, in the forward half only. It has no cross-polar ' +
    'field or axial ratio, and leaves out the illuminator’s direct radiation, its body and the currents at the rim.',
  physical_optics:
    'The pattern is by vector physical optics, with the illuminator’s direct radiation added. It leaves out the ' +
    'illuminator’s body, second reflections and the currents at the rim, which matter most at nadir and in the shadow.',
  full_wave:
    'The pattern is a full-wave solution: the method of moments, with edge currents and ' +
    'every reflection between the parts of the model.',
};

/** How the result was reached and what it leaves out, a paragraph each. */
export function methodNotes(report: Report): string[] {
  const { method, gainErrorDb, geometry, illuminator, patterns, model, solvedFrequencies = patterns.length } = report;
  const notes = [METHODS_IN_BRIEF[method]];
  if (method === 'full_wave' && geometry) {
    notes.push(
      illuminator.outlineMm.length > 0
        ? 'The illuminator’s metal is part of the model, and so is the blockage that it causes.'
        : 'The illuminator has no body in the model, so its blockage is not in the stated figures.',
    );
  }
  if (report.requirements.some(({ standIn }) => standIn)) {
    notes.push(
      'Each requirement that is met was also tried with a stand-in for a real horn of the illuminator’s size.',
    );
  }
  if (gainErrorDb !== undefined) {
    notes.push(
      `Gains within 15 dB of the peak have an estimated mesh error of ${atMost(gainErrorDb, 'dB', 2)}. ` +
        'That is the error of the arithmetic, not the difference between the model and a built antenna.',
    );
  }
  const band =
    patterns.length > 1
      ? `at its worst over the band, from ${solvedFrequencies} solved frequencies`
      : 'at one frequency';
  return [
    ...notes,
    `Each requirement is judged ${band}${patterns[0].spread ? ', at the worst azimuth' : ''}.`,
    `Metal is perfectly conducting${model.leftOut.length > 0 ? `, and the model has ${listed(model.leftOut)}` : ''}. ` +
      'Expect a built antenna to measure lower by its losses and by what is left out.',
  ];
}
