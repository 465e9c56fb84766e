import { freezeEdits } from '../assessment/freeze';
import { pinSpec, type Pinned } from '../language';
import { SpecError } from '../model/finding';
import type { Report } from '../model/report';
import type { Judged, SoundSpec } from './outcome';
import type { TaskOptions } from './scheduler';
import { solveSpec } from './solve';

export { hasSearchedShape } from '../assessment/freeze';

/** The spec with numbers for all that a search, a later release or another frequency could move. */
export const frozenSpec = ({ parsed, spec }: SoundSpec, report: Report): Pinned =>
  pinSpec(parsed.tree, report.free ?? [], freezeEdits(spec, report));

export async function freezeSpec(sound: SoundSpec, options: TaskOptions): Promise<Judged & { text: string }> {
  const { report } = await solveSpec(sound, { detail: 'verdict' }, options);
  const { text } = frozenSpec(sound, report);
  if (text !== sound.text) return { report, text };
  const message = 'There is nothing to freeze: no dimension of this antenna is searched, or follows the frequency.';
  throw new SpecError('nothing-to-freeze', sound.spec.reflector ? 'reflector' : 'antenna', message);
}
