import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { FIGURES } from '../../../server/src/figures/catalogue';
import { sweepChart } from '../../../server/src/figures/charts/sweep';
import { Margins } from '../../../server/src/figures/parts/margins';
import { clamp } from '../../../server/src/figures/plot/frame';
import type { Report } from '../../../server/src/model/report';
import type { SweepState, ToSweep, Trial } from '../../../server/src/model/sweep-protocol';
import { post, savedView, saveView, type View } from '../host';
import { useLayout } from '../layout';
import type { PanelProps } from '../panel-props';
import { ChartView } from '../plot/chart-view';
import { Question, Slider } from './controls';
import { SweepHeader } from './header';

type Frame = Pick<PanelProps, 'view' | 'change' | 'width'>;

function useMessages(): { state?: SweepState; trial?: Trial } {
  const [state, setState] = useState<SweepState>();
  const [trial, setTrial] = useState<Trial>();
  useEffect(() => {
    window.addEventListener('message', ({ data }: MessageEvent<ToSweep>) => {
      if (data.type === 'trial') setTrial(data.trial);
      else setState(data.state);
    });
    post({ type: 'ready' });
  }, []);
  useLayoutEffect(() => void (document.body.dataset.state = state?.state ?? 'waiting'), [state?.state]);
  return { state, trial: trial?.serial === state?.answer?.serial ? trial : undefined };
}

/** The antenna at the slider's value, over the first that was tried. */
function TrialView({ report, first, ...frame }: Frame & { report: Report; first?: Report }): JSX.Element {
  const chart = useMemo(() => {
    const others = first && first !== report ? [{ label: 'Before the slider moved', report: first }] : [];
    return FIGURES.pattern.chart(report, { frequencyHz: report.frequencyHz, others });
  }, [report, first]);
  return (
    <div class="trial">
      <ChartView {...frame} name="pattern" title="Pattern at the slider" chart={chart} />
      {report.requirements.length > 0 && <Margins requirements={report.requirements} />}
    </div>
  );
}

export function SweepApp(): JSX.Element {
  const { state, trial } = useMessages();
  const answer = state?.answer;
  const [view, setView] = useState(savedView);
  const [value, setValue] = useState<number>();
  const scroller = useRef<HTMLDivElement>(null);
  const first = useRef<Report>(undefined);
  const { width, columns } = useLayout(scroller);
  const change = (changed: Partial<View>): void => setView(saveView(changed));

  function tryValue(tried: number): void {
    setValue(tried);
    post({ type: 'try', value: tried });
  }

  function take(taken: number): void {
    tryValue(taken);
    post({ type: 'take', value: taken });
  }

  useLayoutEffect(() => {
    if (!answer) return;
    const { values } = answer.sweep.axes[0];
    first.current = undefined;
    change({ zooms: {}, adjustments: {} });
    tryValue(clamp(answer.written ?? values[values.length >> 1], [values[0], values[values.length - 1]]));
  }, [answer?.serial]);

  const report = trial && 'report' in trial ? trial.report : undefined;
  first.current ??= report;
  const chart = useMemo(
    () => answer && sweepChart(answer.sweep, { written: answer.written, tried: value }),
    [answer?.serial, answer?.written, value],
  );
  const frame = { view, change, width };
  return (
    <>
      {state && <SweepHeader state={state} value={value} trial={trial} />}
      {state && (
        <div class="sweep-controls">
          <Question question={state.question} canRedesign={answer?.sweep.design !== 'written'} />
          {answer && value !== undefined && (
            <Slider sweep={answer.sweep} value={value} isCurrent={state.state === 'current'} onTry={tryValue} />
          )}
        </div>
      )}
      <div id="panel" data-columns={columns} data-behind={trial?.value !== value || undefined} ref={scroller}>
        {chart && (
          <ChartView {...frame} name="sweep" title="Margins (a click takes a value)" chart={chart} onPick={take} />
        )}
        {report && <TrialView {...frame} report={report} first={first.current} />}
      </div>
    </>
  );
}
