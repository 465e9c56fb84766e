import { freezeEdit } from '../assessment/freeze';
import { applyEdits, toTextEdits, type ParsedSpec, type TextEdit } from '../language';
import { SpecError } from '../model/finding';
import type { Report } from '../model/report';
import type { Spec } from '../model/spec';
import type { Judged, SoundSpec } from './outcome';
import type { TaskOptions } from './scheduler';
import { solveSpec } from './solve';
import { isSearched } from '../antennas/reflectors/kinds';

/** Only a profile that comes from a search can change with a later release. */
export const canFreeze = ({ reflector }: Spec): boolean => reflector !== undefined && isSearched(reflector);

export const freezingEdits = (parsed: ParsedSpec, spec: Spec, report: Report): TextEdit[] =>
  toTextEdits(parsed, report.geometry ? [freezeEdit(spec, report.geometry)] : []);

export async function freezeSpec(sound: SoundSpec, options: TaskOptions): Promise<Judged & { text: string }> {
  const { text, parsed, spec } = sound;
  if (!canFreeze(spec)) {
    const message = `Only a shaped or optimized reflector can be frozen, and this one is "${(spec.reflector ?? spec.illuminator).kind}".`;
    throw new SpecError('nothing-to-freeze', 'reflector', message);
  }
  const { report } = await solveSpec(sound, { detail: 'verdict' }, options);
  return { report, text: applyEdits(text, freezingEdits(parsed, spec, report)) };
}
