import type { JSX } from 'preact';
import { Message } from '../../server/src/figures/parts/details';
import { reshapingOf } from '../../server/src/figures/parts/reshaping';
import { methodOf, modelOf, TONE_SYMBOLS, verdictOf } from '../../server/src/figures/parts/verdict';
import type { SolverStatus } from '../../server/src/model/protocol';
import { post } from './host';
import { stateOf, type Session, type State } from './session';
import { Button, Spinner } from './toolkit';

const NOT_CURRENT: Record<Exclude<State, 'current'>, { symbol?: string; headline: string; otherwise: string }> = {
  waiting: { symbol: '…', headline: 'Waiting for the solver', otherwise: 'Save the spec to solve it.' },
  solving: { headline: 'Solving', otherwise: 'Starting' },
  stale: { symbol: '↻', headline: 'Out of date', otherwise: 'The spec has changed. Save it to solve it again.' },
  failed: { symbol: '⊘', headline: 'Cannot solve', otherwise: 'The spec has errors. See the Problems view.' },
};

/** The verdict stands here only while it is current. At any other time the state takes its place. */
export function Header({ session }: { session: Session }): JSX.Element {
  const { report, status } = session;
  const state = stateOf(session);
  const { tone, symbol, headline, details } = wordsFor(session);
  const isSolving = state === 'solving';
  return (
    <header class={`verdict tone-${tone}`}>
      <span class="symbol" aria-hidden>
        {symbol ?? <Spinner />}
      </span>
      <h1 aria-live="polite">
        {headline}
        {report && state !== 'current' && state !== 'stale' && (
          <small> · the result below is {report.pending === 'verdict' ? 'provisional' : 'out of date'}</small>
        )}
      </h1>
      <div class="detail" title={details.join('\n')}>
        {details.map((line) => (
          <p>{state === 'current' ? line : <Message text={line} />}</p>
        ))}
      </div>
      {state !== 'current' && (
        <Button appearance="secondary" onClick={() => post({ type: isSolving ? 'cancel' : 'solve' })}>
          {isSolving ? 'Cancel' : 'Solve'}
        </Button>
      )}
      {isSolving && <progress aria-label="Solving" value={status?.progress ?? 0} />}
    </header>
  );
}

function timesOf({ elapsedS, leftS }: Partial<SolverStatus> = {}): string[] {
  if (elapsedS === undefined) return [];
  return [`${elapsedS} s so far${leftS ? `, and about ${leftS} s to go in this stage` : ''}`];
}

function wordsFor(session: Session): { tone: string; symbol?: string; headline: string; details: string[] } {
  const { report, status } = session;
  const state = stateOf(session);
  if (state === 'current' && report) {
    const { tone, text } = verdictOf(report);
    const reshaping = reshapingOf(session.previous, report);
    return {
      tone,
      symbol: TONE_SYMBOLS[tone],
      headline: text,
      details: [modelOf(report), methodOf(report) + (report.name ? ` · ${report.name}` : '')].concat(reshaping ?? []),
    };
  }
  const { symbol, headline, otherwise } = NOT_CURRENT[state === 'current' ? 'waiting' : state];
  return { tone: 'plain', symbol, headline, details: [status?.message || otherwise, ...timesOf(status)] };
}
