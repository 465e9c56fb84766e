import type { ComponentChildren, JSX } from 'preact';

interface Props {
  title: string;
  /** It takes both columns of a wide panel. */
  wide?: boolean;
  children: ComponentChildren;
}

export function Section({ title, wide, children }: Props): JSX.Element {
  return (
    <section class={wide ? 'wide' : undefined}>
      <h2>{title}</h2>
      {children}
    </section>
  );
}
