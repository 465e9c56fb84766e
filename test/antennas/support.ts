import { assess } from '../../server/src/assessment/assess';
import { reviewSpec } from '../../server/src/assessment/review';
import { parseSpec } from '../../server/src/language';
import { specOf } from '../formats/support';
import { testEngine } from '../support/engine';

export const ORBIT = 'orbit { altitude: 700 km; min_elevation: 10 deg }';

export const reportOf = (text, files = {}) => assess(specOf(text), testEngine(files));

/** Those of the language, and then those of the rules that need no solving. */
export function codesIn(text) {
  const { spec, diagnostics } = parseSpec(text);
  return [...diagnostics, ...(spec ? reviewSpec(spec) : [])].map(({ code }) => code);
}

export const valueOf = ({ summary }, metric) => summary.find((span) => span.metric === metric)?.low;
