import { clamp } from './frame';

/** The same in every theme. Along `rising`, lightness rises all the way, so that the order needs no colour vision. */
export const PALETTES = {
  rising: ['#3d2c8d', '#2a6fb5', '#1fa39a', '#84cf55', '#f7e23b'],
  diverging: ['#1f5fa8', '#86b6dc', '#eeeeea', '#eea57c', '#b3261e'],
};

/** At a share of the way along a palette. */
export function colourAt(palette: keyof typeof PALETTES, share: number): string {
  const colours = PALETTES[palette];
  const place = clamp(share, [0, 1]) * (colours.length - 1);
  const index = Math.min(Math.floor(place), colours.length - 2);
  const channels = [1, 3, 5].map((start) => {
    const [from, to] = [index, index + 1].map((at) => parseInt(colours[at].slice(start, start + 2), 16));
    return Math.round(from + (to - from) * (place - index));
  });
  return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}
