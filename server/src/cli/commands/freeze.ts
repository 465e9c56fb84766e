import { freezeSpec } from '../../api/freeze';
import { judgeSpecFile, rewriteSpecFile } from '../spec-file';
import { printWritten } from './export';

export async function freeze(path: string, { json }: { json?: boolean }): Promise<void> {
  const outcome = await judgeSpecFile(path, async (sound, options) => {
    const frozen = await freezeSpec(sound, options);
    await rewriteSpecFile(path, sound.text, frozen.text);
    return frozen;
  });
  printWritten(outcome, path, json);
}
