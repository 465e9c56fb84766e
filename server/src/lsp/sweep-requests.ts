/** The requests of model/sweep-protocol.ts. */
import { withValues } from '../api/assignments';
import { usageError } from '../api/flags';
import type { SoundSpec } from '../api/outcome';
import type { TaskOptions } from '../api/scheduler';
import { solveText, sweepSpec } from '../api/sweep';
import { editBetween, parseSpec } from '../language';
import { sweepAt, valueInUnit } from '../language/editor/sweeping';
import type { SweepRequests } from '../model/sweep-protocol';
import { rangeOf } from './features/open-spec';
import type { Session } from './session';

export type Handlers<Requests extends Record<keyof Requests, { params: unknown; result: unknown }>> = {
  [Name in keyof Requests]: (
    params: Requests[Name]['params'],
    control: Omit<TaskOptions, 'scope'>,
  ) => Requests[Name]['result'] | Promise<Requests[Name]['result']>;
};

export function sweepHandlers(
  opened: (uri: string) => Session,
  soundSpecOf: (session: Session) => SoundSpec,
): Handlers<SweepRequests> {
  return {
    'isoflux/sweepAt': ({ uri, position }) => {
      const session = opened(uri);
      const found = sweepAt(soundSpecOf(session).parsed.tree, session.document.offsetAt(position));
      if (found) return found;
      throw usageError('Put the cursor on one quantity: a field, an item of a list, a limit, or the name of a let.');
    },
    'isoflux/sweep': async ({ uri, place, range, steps, redesign }, control) => {
      const session = opened(uri);
      const known = session.hasVerdict ? session.solved?.report : undefined;
      const request = { vary: { [place]: range }, steps, redesign };
      const swept = await sweepSpec(soundSpecOf(session), request, { ...control, scope: session.scope() }, known);
      return { ...swept, written: valueInUnit(parseSpec(swept.text).tree, swept.sweep.axes[0]) };
    },
    'isoflux/solveWith': ({ uri, place, value, text }, control) => {
      const session = opened(uri);
      const changed = withValues(text ?? session.snapshot.text, { [place]: value });
      return solveText(changed, { detail: 'verdict' }, { ...control, scope: session.scope() });
    },
    'isoflux/editFor': ({ uri, place, value, text }) => {
      const session = opened(uri);
      const { text: present } = soundSpecOf(session);
      const edit = editBetween(present, withValues(text ?? present, { [place]: value }, 'tidy'));
      return edit ? { range: rangeOf(session.document, edit.span), newText: edit.newText } : null;
    },
  };
}
