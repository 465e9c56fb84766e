import { freezeSpec } from '../../api/freeze';
import { judgeSpecFile, rewriteSpecFile } from '../spec-file';
import { printWritten } from './export';

export async function freeze(path: string, { json, set }: { json?: boolean; set?: string[] }): Promise<void> {
  const outcome = await judgeSpecFile(
    path,
    async (sound, options) => {
      const frozen = await freezeSpec(sound, options);
      await rewriteSpecFile(path, sound.original, frozen.text);
      return frozen;
    },
    { set, layout: 'tidy' },
  );
  printWritten(outcome, path, json);
}
