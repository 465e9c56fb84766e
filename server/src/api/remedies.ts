import { applyEdits, toTextEdits } from '../language';
import type { Remedy } from '../model/finding';
import type { Report } from '../model/report';
import { readDraft, type Draft } from './draft';
import { scheduler, type TaskOptions } from './scheduler';

/** `after` meets the requirement, and every one that `before` met. */
export function isCured(requirement: number, before: Report, after: Report): boolean {
  return before.requirements.every(
    ({ status }, index) => (status !== 'met' && index !== requirement) || after.requirements[index]?.status === 'met',
  );
}

/** The remedies for failed requirements that work: the text is edited as the user would get it, and solved. */
export async function* verifiedRemedies(
  { text, parsed, spec }: Draft,
  report: Report,
  options: TaskOptions,
): AsyncGenerator<{ requirement: number; remedy: Remedy }> {
  if (!spec) return;
  const inBackground = { ...options, background: true };
  // A remedy that cannot be solved is simply not offered.
  const solve = async ({ edits }: Remedy): Promise<Report | undefined> => {
    const edited = readDraft(applyEdits(text, toTextEdits(parsed, edits))).spec;
    return edited && scheduler.run('assess', { spec: edited, detail: 'verdict' }, inBackground).catch(() => undefined);
  };

  const proposals = await scheduler.run('proposeRemedies', { spec, report }, inBackground).catch(() => []);
  for (const { requirement, candidates } of proposals) {
    // Each list is one idea, from the smallest change to the largest.
    for (const ladder of candidates) {
      for (const remedy of ladder) {
        const after = await solve(remedy);
        if (!after || !isCured(requirement, report, after)) continue;
        yield { requirement, remedy };
        break;
      }
    }
  }
}
