import { canFreeze, freezingEdits } from '../../api/freeze';
import { applyEdits } from '../../language';
import { SpecError } from '../../model/finding';
import { judgeSpecFile, rewriteSpecFile, solver } from '../spec-file';
import { printWritten } from './export';

export async function freeze(path: string, { json }: { json?: boolean }): Promise<void> {
  const outcome = await judgeSpecFile(path, async (spec, options, file) => {
    if (!canFreeze(spec)) {
      const message = `Only a shaped or optimized reflector can be frozen, and this one is "${spec.reflector.kind}".`;
      throw new SpecError('nothing-to-freeze', 'reflector', message);
    }
    const report = await solver.run('assess', { spec }, options);
    await rewriteSpecFile(file, applyEdits(file.text, freezingEdits(file.parsed, spec, report)));
    return report;
  });
  printWritten(outcome, path, json);
}
