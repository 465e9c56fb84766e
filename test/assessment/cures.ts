import { firstCure } from '../../server/src/api/remedies';
import { assess } from '../../server/src/assessment/assess';
import { proposeRemedies } from '../../server/src/assessment/remedies';
import { parseSpec } from '../../server/src/language';
import { testEngine } from '../support/engine';
import { edited } from './support';

/** The fixes that the editor would offer, each with the text that it leaves. `isTried` picks ideas by their title. */
export async function curesOf(text: string, isTried = /./) {
  const engine = testEngine();
  const solve = async (source: string) => {
    const { spec } = parseSpec(source);
    return spec && assess(spec, engine).catch(() => undefined);
  };
  const parsed = parseSpec(text);
  const report = await assess(parsed.spec!, engine);
  const cures = [];
  for (const { requirement, candidates } of proposeRemedies(parsed.spec!, report)) {
    for (const ladder of candidates.filter(([{ title }]) => isTried.test(title))) {
      const cure = await firstCure({ text, parsed }, report, { requirement, ladder }, solve);
      if (cure) cures.push({ title: cure.title.replaceAll('\u00a0', ' '), text: edited(text, cure.edits) });
    }
  }
  return cures;
}
