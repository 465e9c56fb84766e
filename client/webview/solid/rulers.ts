/** The antenna's axes, and two rulers that stand clear of it. */
import { ticks } from 'd3-array';
import { BufferGeometry, LineBasicMaterial, LineSegments, Vector3, type Object3D } from 'three';
import { CSS2DObject } from 'three/examples/jsm/renderers/CSS2DRenderer.js';
import type { Position } from '../../../server/src/figures/drawing/assembly';
import type { Range } from '../../../server/src/figures/plot/types';
import { trimmed } from '../../../server/src/model/wording';

/** Seen on light and dark grounds alike. */
const GREY = '#8b949e';

export const segments = (ends: Position[], color = GREY): LineSegments =>
  new LineSegments(
    new BufferGeometry().setFromPoints(ends.map((end) => new Vector3(...end))),
    new LineBasicMaterial({ color }),
  );

/** As text of the page, so that it has the theme's colours and stays legible at any zoom. */
function label(text: string, at: Position, anchor = 0.5): Object3D {
  const element = Object.assign(document.createElement('span'), { textContent: text });
  const object = new CSS2DObject(element);
  object.position.set(...at);
  object.center.set(anchor, 0.5);
  return object;
}

const tickText = (value: number, index: number, all: number[]): string =>
  trimmed(value, 1).replace('-', '−') + (index === all.length - 1 ? ' mm' : '');

/** From the origin, out to `reach` and up to `highest`. */
export function axes(reach: number, highest: number): Object3D[] {
  const tips: Position[] = [
    [reach, 0, 0],
    [0, reach, 0],
    [0, 0, highest],
  ];
  const beyond = ([x, y, z]: Position): Position => [1.06 * x, 1.1 * y, z && z + 0.05 * reach];
  return [
    segments(tips.flatMap((tip): Position[] => [[0, 0, 0], tip])),
    ...['x', 'y', 'z, to nadir'].map((name, index) => label(name, beyond(tips[index]))),
  ];
}

/** For metal of this radius and these heights. */
export function rulers(radius: number, [bottom, top]: Range, size: number): Object3D[] {
  const [clear, tick] = [radius + 0.15 * size, 0.03 * size];
  const across = radius > size / 2 ? ticks(-radius, radius, 4) : [-radius, radius];
  const upward = ticks(bottom, top, top - bottom > size / 2 ? 4 : 2);
  const lines: Position[][] = [
    [
      [-radius, -clear, bottom],
      [radius, -clear, bottom],
      [-clear, 0, bottom],
      [-clear, 0, top],
    ],
    ...across.map((x): Position[] => [
      [x, -clear, bottom],
      [x, -clear - 2 * tick, bottom],
    ]),
    ...upward.map((z): Position[] => [
      [-clear, 0, z],
      [-clear - tick, 0, z],
    ]),
  ];
  return [
    segments(lines.flat()),
    ...across.map((x, index) => label(tickText(x, index, across), [x, -clear - 3 * tick, bottom - 2 * tick])),
    ...upward.map((z, index) => label(tickText(z, index, upward), [-clear - 2 * tick, 0, z], 1)),
  ];
}
