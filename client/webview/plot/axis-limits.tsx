import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { titleOf } from '../../../server/src/figures/plot/grid';
import type { Axis, Range } from '../../../server/src/figures/plot/types';
import { significant } from '../../../server/src/model/wording';
import { TextField } from '../text-field';

interface Props {
  /** With the range that is on show. */
  axis: Axis;
  onChange: (range: Range) => void;
}

/** Further out than any axis goes; far beyond it, a plot's arithmetic fails. */
const LARGEST_LIMIT = 1e6;
const LEAST_SPAN = 1e-5;

const numberIn = (text: string): number => (text.trim() ? Number(text.replace('−', '-').replace(',', '.')) : NaN);

/** What is typed stays until it makes a range, so that either end can be moved past the other first. */
export function AxisLimits({ axis, onChange }: Props): JSX.Element {
  const [typed, setTyped] = useState<string[]>();
  const texts = typed ?? axis.range.map((limit) => significant(limit, 5));

  function change(end: number, text: string): void {
    const next = texts.with(end, text);
    const [low, high] = next.map(numberIn);
    const isRange = high - low >= LEAST_SPAN && low >= -LARGEST_LIMIT && high <= LARGEST_LIMIT;
    setTyped(isRange ? undefined : next);
    if (isRange) onChange([low, high]);
  }

  const input = (end: number, name: string): JSX.Element => (
    <TextField
      aria-label={`${axis.label}, ${name}`}
      aria-invalid={typed !== undefined}
      text={texts[end]}
      onCommit={(text) => change(end, text)}
    />
  );
  return (
    <span class="field">
      {titleOf(axis)} {input(0, 'from')} to {input(1, 'to')}
      {typed && <span role="alert">Give two numbers, the lower first.</span>}
    </span>
  );
}
