import { tickStep } from 'd3-array';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { passingRuns } from '../../../server/src/figures/parts/sweep';
import { valueOnAxis, type Sweep } from '../../../server/src/model/sweep';
import type { SweepQuestion } from '../../../server/src/model/sweep-protocol';
import { post } from '../host';
import { Button, Checkbox } from '../toolkit';

const SLIDER_STEPS = 200;

export function Question({ question, canRedesign }: { question: SweepQuestion; canRedesign: boolean }): JSX.Element {
  const [typed, setTyped] = useState<Partial<SweepQuestion>>({});
  const { place, range, steps, redesign = false } = { ...question, ...typed };
  const ask = (): void => post({ type: 'sweep', question: { place, range, steps, redesign } });
  const onKeyDown = ({ key }: KeyboardEvent): unknown => key === 'Enter' && ask();
  return (
    <div class="fields">
      <label class="field range">
        {place}
        <input
          value={range}
          onInput={({ currentTarget }) => setTyped({ ...typed, range: currentTarget.value })}
          onKeyDown={onKeyDown}
        />
      </label>
      <label class="field">
        Steps
        <input
          inputMode="numeric"
          defaultValue={question.steps}
          onInput={({ currentTarget }) => setTyped({ ...typed, steps: Number(currentTarget.value) || 0 })}
          onKeyDown={onKeyDown}
        />
      </label>
      {canRedesign && (
        <Checkbox checked={redesign} onToggle={(checked) => setTyped({ ...typed, redesign: checked })}>
          Redesign for each value
        </Checkbox>
      )}
      <Button appearance="secondary" onClick={ask}>
        Sweep
      </Button>
    </div>
  );
}

interface SliderProps {
  sweep: Sweep;
  value: number;
  isCurrent: boolean;
  onTry: (value: number) => void;
}

/** The passing ranges lie under its track. */
export function Slider({ sweep, value, isCurrent, onTry }: SliderProps): JSX.Element {
  const [axis] = sweep.axes;
  const [low, high] = [axis.values[0], axis.values[axis.values.length - 1]];
  const percent = (length: number): string => `${(100 * length) / (high - low)}%`;
  return (
    <div class="slider">
      <div class="track">
        <input
          type="range"
          aria-label={axis.place}
          aria-valuetext={valueOnAxis(value, axis)}
          min={low}
          max={high}
          step={axis.whole ? 1 : tickStep(low, high, SLIDER_STEPS)}
          value={value}
          onInput={({ currentTarget }) => onTry(Number(currentTarget.valueAsNumber.toPrecision(9)))}
        />
        <svg aria-hidden>
          {passingRuns(sweep).map((run) => {
            const [from, to] = [run[0].values[0], run[run.length - 1].values[0]];
            return <line x1={percent(from - low)} x2={percent(to - low)} y1="2" y2="2" />;
          })}
        </svg>
      </div>
      <output>{valueOnAxis(value, axis)}</output>
      <Button appearance="primary" title="Write this value into the spec" onClick={() => post({ type: 'take', value })}>
        Take
      </Button>
      {sweep.design === 'frozen' && isCurrent && (
        <Button
          appearance="secondary"
          title="Write the value and freeze the design that was swept. Otherwise a save designs anew, with other margins."
          onClick={() => post({ type: 'take', value, withDesign: true })}
        >
          Take and freeze
        </Button>
      )}
    </div>
  );
}
