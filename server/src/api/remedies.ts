import { marginText, valueText } from '../figures/parts/verdict';
import { metricName } from '../figures/wording';
import { applyEdits, fittedEdits, toTextEdits } from '../language';
import { isWithinError } from '../model/bounds';
import type { Remedy } from '../model/finding';
import type { Report, Verdict } from '../model/report';
import { readDraft, type Draft } from './draft';
import { scheduler, type TaskOptions } from './scheduler';

/** What a change of design must not bring about, although no requirement forbids it. */
const NO_CURE = ['feed-impossible', 'pfd-over-limit', 'pfd-beyond-coverage'];

/** `after` meets the requirement by more than its error, and every one that `before` met. */
export function isCured(requirement: number, before: Report, after: Report): boolean {
  const has = ({ findings }: Report, code: string): boolean => findings.some((finding) => finding.code === code);
  return (
    before.requirements.every(
      ({ status }, index) => (status !== 'met' && index !== requirement) || after.requirements[index]?.status === 'met',
    ) &&
    !isWithinError(after.requirements[requirement]) &&
    NO_CURE.every((code) => has(before, code) || !has(after, code))
  );
}

function prediction(verdict: Verdict): string {
  const margin = typeof verdict.value === 'number' ? `, margin ${marginText(verdict)}` : '';
  return `${metricName(verdict.metric)} ${valueText(verdict)}${margin}`;
}

/** Tries one idea, from its smallest change to its largest. The first that works comes back with what it gives. */
export async function firstCure(
  { text, parsed }: Pick<Draft, 'text' | 'parsed'>,
  report: Report,
  { requirement, ladder }: { requirement: number; ladder: Remedy[] },
  solve: (text: string) => Promise<Report | undefined>,
): Promise<Remedy | undefined> {
  for (const remedy of ladder) {
    const edits = fittedEdits(parsed, remedy.edits);
    const after = edits && (await solve(applyEdits(text, toTextEdits(parsed, edits))));
    if (!after || !isCured(requirement, report, after)) continue;
    return { title: `${remedy.title}: ${prediction(after.requirements[requirement])}`, edits };
  }
  return undefined;
}

/** The remedies for failed requirements that work: the text is edited as the user would get it, and solved. */
export async function* verifiedRemedies(
  draft: Draft,
  report: Report,
  options: TaskOptions,
): AsyncGenerator<{ requirement: number; remedy: Remedy }> {
  const { spec } = draft;
  if (!spec) return;
  const inBackground = { ...options, background: true };
  // A remedy that cannot be solved is simply not offered.
  const solve = async (text: string): Promise<Report | undefined> => {
    const edited = readDraft(text).spec;
    return edited && scheduler.run('assess', { spec: edited, detail: 'verdict' }, inBackground).catch(() => undefined);
  };

  const proposals = await scheduler.run('proposeRemedies', { spec, report }, inBackground).catch(() => []);
  for (const { requirement, candidates } of proposals) {
    for (const ladder of candidates) {
      const remedy = await firstCure(draft, report, { requirement, ladder }, solve);
      if (remedy) yield { requirement, remedy };
    }
  }
}
