/** Reads the first plot of an SVG file back as a person would: by the numbers along its axes. */
import type { Point } from '../../server/src/figures/plot/types';

const NUMBER = /<text x="([-\d.]+)" y="([-\d.]+)" text-anchor="(middle|end)"[^>]*>([−\d.]+)<\/text>/g;

export const pixelsIn = (path: string) =>
  [...path.matchAll(/[ML]([-\d.]+) ([-\d.]+)/g)].map(([, x, y]): Point => [Number(x), Number(y)]);

/** The outlines of every layer with this label, in pixels. */
export const labelled = (svg: string, label: string) =>
  [...svg.matchAll(new RegExp(`data-label="${label}"><path [^>]* d="([^"]*)"`, 'g'))].map(([, path]) => pixelsIn(path));

export function readPlot(svg: string) {
  const grid = svg.slice(svg.indexOf('<g class="grid">'), svg.indexOf('rotate(-90)'));
  const numbers = [...grid.matchAll(NUMBER)];
  const rules = /d="([^"]*)"/.exec(grid)![1];
  const scale = (anchor: string, rule: RegExp) => {
    const values = numbers.filter((match) => match[3] === anchor).map((match) => Number(match[4].replace('−', '-')));
    const places = [...rules.matchAll(rule)].map(([, place]) => Number(place));
    const perPixel = (values.at(-1)! - values[0]) / (places.at(-1)! - places[0]);
    return { perPixel, at: (pixel: number) => values[0] + perPixel * (pixel - places[0]) };
  };
  const [x, y] = [scale('middle', /M([\d.]+) [\d.]+V/g), scale('end', /M[\d.]+ ([\d.]+)H/g)];
  const read = (pixels: Point[]) => pixels.map(([left, top]): Point => [x.at(left), y.at(top)]);
  const lines = (ink: string) =>
    [...svg.matchAll(new RegExp(`<g class="line"[^>]*><path class="ink-${ink}"[^>]* d="([^"]*)"(.*?)</g>`, 'g'))].map(
      ([, path, rest]) => ({
        points: read(pixelsIn(path)),
        hatch: read(pixelsIn(/ d="([^"]*)"/.exec(rest)?.[1] ?? '')),
      }),
    );
  return { x, y, lines, curve: (label: string) => read(labelled(svg, label)[0]) };
}
