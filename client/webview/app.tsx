import type { JSX, RefObject } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useReducer, useRef, useState } from 'preact/hooks';
import type { ToPreview } from '../../server/src/model/protocol';
import { Choices, frequencyShown } from './choices';
import { Header } from './header';
import { post, savedView, saveView, type View } from './host';
import type { PanelProps } from './panel-props';
import { Panel, tabsOf } from './panels';
import { receive, stateOf, type Session } from './session';
import { Tabs } from './tabs';

/** In pixels; preview.css has the same. */
const GAP = 12;
const TWO_COLUMNS_FROM = 1000;
/** The usual height of the verdict and the tabs. Their real height would resize the plots when an error is long. */
const ABOVE_PANEL = 96;

export function App(): JSX.Element {
  const session = useSession();
  const { report, previous, pins } = session;
  const [view, setView] = useState(savedView);
  const scroller = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(scroller);

  const frequencyHz = report ? frequencyShown(report, view.frequencyHz) : 0;
  const ghost = view.showsPrevious ? previous : undefined;
  const { azimuthsDeg } = view;
  const choice = useMemo(
    () => ({ frequencyHz, previous: ghost, others: [...(report?.designs ?? []), ...(pins ?? [])], azimuthsDeg }),
    [frequencyHz, ghost, report, pins, azimuthsDeg],
  );
  const columns = width >= TWO_COLUMNS_FROM ? 2 : 1;
  const change = (changed: Partial<View>): void => setView(saveView(changed));
  const figureWidth = Math.max(200, Math.floor((width - GAP) / columns - GAP));
  const props: PanelProps | undefined = report && { report, choice, view, change, width: figureWidth, height, columns };
  const tabs = props ? tabsOf(props) : [];
  const tab = tabs.includes(view.tab) ? view.tab : tabs[0];

  // A change of state alone, as while typing, leaves this untouched and draws nothing again.
  const panel = useMemo(() => props && <Panel tab={tab} {...props} />, [report, choice, view, width, height]);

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

/** Figures are drawn at their size on the screen, so that their text is as legible in a narrow panel as in a wide one. */
function useSize(scroller: RefObject<HTMLElement | null>): { width: number; height: number } {
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    function measure(): void {
      const width = scroller.current?.clientWidth;
      // A hidden panel has no width; drawing for that would lose the scroll position.
      if (width) setSize({ width, height: innerHeight - ABOVE_PANEL });
    }
    measure();
    if (scroller.current) new ResizeObserver(measure).observe(scroller.current);
  }, []);
  return size;
}
