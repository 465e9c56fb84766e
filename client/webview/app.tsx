import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useReducer, useRef, useState } from 'preact/hooks';
import type { ToPreview } from '../../server/src/model/protocol';
import { Choices, frequencyShown } from './choices';
import { Header } from './header';
import { post, savedView, saveView, type View } from './host';
import { useLayout } from './layout';
import type { PanelProps } from './panel-props';
import { Panel, tabsOf } from './panels';
import { receive, stateOf, type Session } from './session';
import { Tabs } from './tabs';

export function App(): JSX.Element {
  const session = useSession();
  const { report, previous, pins } = session;
  const [view, setView] = useState(savedView);
  const scroller = useRef<HTMLDivElement>(null);
  const { width, height, columns } = useLayout(scroller);

  const frequencyHz = report ? frequencyShown(report, view.frequencyHz) : 0;
  const ghost = view.showsPrevious ? previous : undefined;
  const { azimuthsDeg } = view;
  const choice = useMemo(
    () => ({ frequencyHz, previous: ghost, others: [...(report?.designs ?? []), ...(pins ?? [])], azimuthsDeg }),
    [frequencyHz, ghost, report, pins, azimuthsDeg],
  );
  const change = (changed: Partial<View>): void => setView(saveView(changed));
  const props: PanelProps | undefined = report && { report, choice, view, change, width, height, columns };
  const tabs = props ? tabsOf(props) : [];
  const tab = tabs.includes(view.tab) ? view.tab : tabs[0];

  // A change of state alone, as while typing, leaves this untouched and draws nothing again.
  const panel = useMemo(() => props && <Panel tab={tab} {...props} />, [report, choice, view, width, height, columns]);

  useLayoutEffect(() => scroller.current?.scrollTo({ top: savedView().scrolls[tab] ?? 0 }), [tab]);
  const onScroll = (): unknown => saveView({ scrolls: { ...savedView().scrolls, [tab]: scroller.current?.scrollTop } });

  return (
    <>
      <Header session={session} />
      {props && (
        <nav>
          <Tabs names={tabs} chosen={tab} onChoose={(name) => change({ tab: name })} />
          <Choices {...props} hasPrevious={previous !== undefined} title={session.title} />
        </nav>
      )}
      <div id="panel" role="tabpanel" aria-label={tab} data-columns={columns} ref={scroller} onScroll={onScroll}>
        {panel ?? <p class="empty">The profile and the pattern of {session.title ?? 'the spec'} will appear here.</p>}
      </div>
    </>
  );
}

function useSession(): Session {
  const [session, dispatch] = useReducer(receive, {});
  useEffect(() => {
    window.addEventListener('message', ({ data }: MessageEvent<ToPreview>) => {
      if (data.type === 'document') saveView({ uri: data.uri });
      dispatch(data);
    });
    post({ type: 'ready' });
  }, []);
  const state = stateOf(session);
  useLayoutEffect(() => void (document.body.dataset.state = state), [state]);
  return session;
}
