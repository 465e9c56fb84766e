import type { JSX } from 'preact';

interface Props {
  names: string[];
  chosen: string;
  onChoose: (name: string) => void;
}

/** One stop for Tab; arrows, Home and End move within it. */
export function Tabs({ names, chosen, onChoose }: Props): JSX.Element {
  function onKeyDown(event: KeyboardEvent): void {
    const index = names.indexOf(chosen);
    const targets: Partial<Record<string, number>> = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 };
    const target = targets[event.key];
    if (target === undefined) return;
    event.preventDefault();
    const next = (target + names.length) % names.length;
    onChoose(names[next]);
    (event.currentTarget as HTMLElement).querySelectorAll('button')[next].focus();
  }
  return (
    <div role="tablist" aria-label="Views" onKeyDown={onKeyDown}>
      {names.map((name) => (
        <button
          key={name}
          type="button"
          role="tab"
          aria-selected={name === chosen}
          aria-controls="panel"
          tabIndex={name === chosen ? 0 : -1}
          onClick={() => onChoose(name)}
        >
          {name}
        </button>
      ))}
    </div>
  );
}
