import type { JSX } from 'preact';
import { rounded } from './frame';
import { DASHES, INKS, type Ink, type Pen, type Point } from './types';

export const FONT_SIZE = 11;
export const LINE_HEIGHT = 15;

/** No font can be measured outside a browser, so this errs on the wide side of the common ones. */
export const textWidth = (text: string): number =>
  FONT_SIZE * (0.56 * text.length + 0.14 * (text.match(/[A-Z\d]/g)?.length ?? 0));

/** Attributes, not a style sheet, so that any SVG reader shows the colours and the preview's classes override them. */
const inked = (ink: Ink): { class: string; color: string } => ({ class: `ink-${ink}`, color: INKS[ink] });

export function Stroke({ pen, path }: { pen: Pen; path: string }): JSX.Element {
  return (
    <path
      {...inked(pen.ink)}
      d={path}
      fill="none"
      stroke="currentColor"
      stroke-width={pen.width ?? 1}
      stroke-dasharray={DASHES[pen.dash ?? 'solid']}
      stroke-linejoin="round"
    />
  );
}

export function Wash({ ink, path }: { ink: Ink; path: string }): JSX.Element {
  return <path {...inked(ink)} d={`${path}Z`} fill="currentColor" fill-opacity="0.17" />;
}

export function Dot({ ink, at: [x, y], radius = 3 }: { ink: Ink; at: Point; radius?: number }): JSX.Element {
  return <circle {...inked(ink)} cx={rounded(x)} cy={rounded(y)} r={radius} fill="currentColor" />;
}

interface TextProps {
  /** The vertical middle of the line. */
  at: Point;
  children: string;
  ink?: Ink;
  anchor?: 'start' | 'middle' | 'end';
  /** Clears what lies behind it. */
  halo?: boolean;
}

export function Text({ at, children, ink = 'text', anchor, halo }: TextProps): JSX.Element {
  const place = { x: rounded(at[0]), y: rounded(at[1] + 0.35 * FONT_SIZE), 'text-anchor': anchor };
  return (
    <>
      {halo && (
        <text {...place} {...inked('paper')} stroke="currentColor" stroke-width="4" stroke-linejoin="round" aria-hidden>
          {children}
        </text>
      )}
      <text {...place} {...inked(ink)} fill="currentColor">
        {children}
      </text>
    </>
  );
}
