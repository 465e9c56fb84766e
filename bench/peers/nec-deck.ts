// A helix and its cavity as a NEC-2 wire grid, in the illuminator's own frame.
import { cavityOutline } from '../../server/src/antennas/illuminators/cavity';
import { drawCoil } from '../../server/src/geometry/coil';
import { type Point, pointAlong, separation } from '../../server/src/geometry/curves';
import type { HelixSpec } from '../../server/src/model/spec';
import { evenBreaks } from '../../server/src/numeric/quadrature';

type Position = [x: number, y: number, z: number];

interface Wire {
  from: Position;
  to: Position;
  radius: number;
}

/** The circles of the grid, from the centre of the plate to the mouth; one passes under the lead. */
function gridCircles(helix: HelixSpec, spacing: number): Point[] {
  const [centre, ...outline] = cavityOutline(helix.cavity).map(([rho, z]): Point => [rho, -z]);
  const corners: Point[] = [centre, [helix.helixDiameter / 2, 0], ...outline];
  const between = (start: Point, end: Point): Point[] =>
    evenBreaks(0, 1, Math.max(1, Math.round(separation(start, end) / spacing))).map((t) => pointAlong(start, end, t));
  return [centre, ...corners.slice(1).flatMap((end, index) => between(corners[index], end).slice(1))];
}

/** Each wire's circumference is the width of the strip that it stands for: the equal-area rule. */
function gridWires(helix: HelixSpec, spacing: number): Wire[] {
  const circles = gridCircles(helix, spacing);
  // Spokes double outward, so that every inner one runs on to the mouth.
  const spokesAt = ([rho]: Point): number =>
    6 * 2 ** Math.max(0, Math.round(Math.log2((Math.PI * rho) / (3 * spacing))));
  return circles.slice(1).flatMap((circle, index) => {
    const inner = circles[index];
    const on = ([rho, z]: Point, turn: number): Position => [
      rho * Math.cos(2 * Math.PI * turn),
      rho * Math.sin(2 * Math.PI * turn),
      z,
    ];
    const [arcs, spokes] = [spokesAt(circle), spokesAt(inner)];
    return [
      ...Array.from({ length: arcs }, (_, n) => ({
        from: on(circle, n / arcs),
        to: on(circle, (n + 1) / arcs),
        radius: separation(inner, circle) / (2 * Math.PI),
      })),
      ...Array.from({ length: spokes }, (_, n) => ({
        from: on(inner, n / spokes),
        to: on(circle, n / spokes),
        radius: (inner[0] + circle[0]) / 2 / spokes,
      })),
    ];
  });
}

/** The first wire is the lead, which carries the source. The pattern is on a 5° by 15° grid. */
export function necDeck(helix: HelixSpec, frequency: number, spacing: number): { deck: string; segments: number } {
  const path = drawCoil(helix, 0).map(([x, y, z]): Position => [x, -y, -z]);
  const coil = path.slice(1).map((to, index) => ({ from: path[index], to, radius: helix.wireDiameter / 2 }));
  const wires = [...coil, ...gridWires(helix, spacing)];
  const cards = wires.map(
    ({ from, to, radius }, index) => `GW ${index + 1} 1 ${[...from, ...to, radius].map((v) => v.toFixed(7)).join(' ')}`,
  );
  const ending = ['GE 0', `FR 0 1 0 0 ${frequency / 1e6} 0`, 'EX 0 1 1 0 1 0', 'RP 0 37 24 1000 0 0 5 15', 'EN', ''];
  return { deck: ['CM helix in a cavity', 'CE', ...cards, ...ending].join('\n'), segments: wires.length };
}
