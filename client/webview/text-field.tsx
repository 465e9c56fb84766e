import type { JSX } from 'preact';
import { useState } from 'preact/hooks';

interface Props {
  text: string;
  /** On Enter, or when the focus leaves. */
  onCommit: (text: string) => void;
  'aria-label': string;
  'aria-invalid'?: boolean;
}

/** Keeps what is being typed through a redraw, such as each move of the pointer over a plot brings. */
export function TextField({ text, onCommit, ...aria }: Props): JSX.Element {
  const [draft, setDraft] = useState<string>();
  return (
    <input
      {...aria}
      value={draft ?? text}
      onInput={({ currentTarget }) => setDraft(currentTarget.value)}
      onChange={({ currentTarget }) => {
        setDraft(undefined);
        onCommit(currentTarget.value);
      }}
    />
  );
}
