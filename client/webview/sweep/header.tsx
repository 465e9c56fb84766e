import type { JSX } from 'preact';
import { Message } from '../../../server/src/figures/parts/details';
import { describePassing } from '../../../server/src/figures/parts/sweep';
import { modelOf, TONE_SYMBOLS, verdictOf } from '../../../server/src/figures/parts/verdict';
import { valueOnAxis } from '../../../server/src/model/sweep';
import type { SweepState, Trial } from '../../../server/src/model/sweep-protocol';
import { post } from '../host';
import { Button, Spinner } from '../toolkit';

interface Props {
  state: SweepState;
  /** The slider's. */
  value?: number;
  trial?: Trial;
}

interface Words {
  tone: string;
  symbol?: string;
  headline: string;
  details: string[];
}

/** A verdict always names the value that it is for, which may trail the slider. */
function wordsFor({ state: { state, message = '', question, answer, fileName }, value, trial }: Props): Words {
  if (state === 'stale') return { tone: 'plain', symbol: '↻', headline: 'Out of date', details: [message] };
  if (state === 'failed') return { tone: 'plain', symbol: '⊘', headline: 'Cannot sweep', details: [message] };
  if (state === 'solving' || !answer) {
    return { tone: 'plain', headline: `Sweeping ${question.place} in ${fileName}`, details: [message] };
  }
  const passing = describePassing(answer.sweep);
  if (!trial) return { tone: 'plain', headline: 'Solving', details: [passing] };
  const at = `At ${valueOnAxis(trial.value, answer.sweep.axes[0])}`;
  const { tone, text } = 'report' in trial ? verdictOf(trial.report) : { tone: 'failed' as const, text: 'not solved' };
  const details = [passing, 'report' in trial ? modelOf(trial.report) : trial.error];
  const words = { headline: `${at}: ${text}`, details };
  return trial.value === value ? { ...words, tone, symbol: TONE_SYMBOLS[tone] } : { ...words, tone: 'plain' };
}

export function SweepHeader(props: Props): JSX.Element {
  const { state, progress, question } = props.state;
  const { tone, symbol, headline, details } = wordsFor(props);
  return (
    <header class={`verdict tone-${tone}`}>
      <span class="symbol" aria-hidden>
        {symbol ?? <Spinner />}
      </span>
      <h1 aria-live="polite">{headline}</h1>
      <div class="detail" title={details.join('\n')}>
        {details.map((line) => (
          <p>
            <Message text={line} />
          </p>
        ))}
      </div>
      {state !== 'current' && (
        <Button
          appearance="secondary"
          onClick={() => post(state === 'solving' ? { type: 'cancel' } : { type: 'sweep', question })}
        >
          {state === 'solving' ? 'Cancel' : 'Sweep again'}
        </Button>
      )}
      {state === 'solving' && <progress aria-label="Sweeping" value={progress ?? 0} />}
    </header>
  );
}
