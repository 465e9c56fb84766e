// A helix or a quadrifilar and its cavity as a NEC-2 wire grid, in the illuminator's own frame.
import { bodyOf } from '../../server/src/antennas/illuminators';
import { cavityOutline } from '../../server/src/antennas/illuminators/cavity';
import { drawCoil } from '../../server/src/geometry/coil';
import { type Point, pointAlong, separation } from '../../server/src/geometry/curves';
import type { SourceWith } from '../../server/src/geometry/structure';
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
function gridWires(helix: HelixSpec, spacing: number, fewestSpokes: number): Wire[] {
  const circles = gridCircles(helix, spacing);
  // Spokes double outward, so that every inner one runs on to the mouth.
  const spokesAt = ([rho]: Point): number =>
    fewestSpokes * 2 ** Math.max(0, Math.round(Math.log2((2 * Math.PI * rho) / (fewestSpokes * spacing))));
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

/** The first wires are the leads, which carry the sources. The pattern is on a 5° by 15° grid. */
export function necDeck(helix: HelixSpec, frequency: number, spacing: number): { deck: string; segments: number } {
  const { coil, arms: { count, sequence } = { count: 1, sequence: 0 } } = bodyOf(helix)
    ?.source as SourceWith<'voltage'>;
  const azimuths = evenBreaks(0, 2 * Math.PI, count).slice(0, count);
  const arms = azimuths.map((azimuth) => {
    const [cos, sin] = [Math.cos(azimuth), Math.sin(azimuth)];
    const path = drawCoil(coil, 0).map(([x, y, z]): Position => [x * cos - y * sin, -(x * sin + y * cos), -z]);
    return path.slice(1).map((to, index) => ({ from: path[index], to, radius: helix.wireDiameter / 2 }));
  });
  // A spoke has to run under each lead.
  const grid = gridWires(helix, spacing, count === 4 ? 8 : 6);
  const wires = [...arms.map(([lead]) => lead), ...arms.flatMap((arm) => arm.slice(1)), ...grid];
  const cards = wires.map(
    ({ from, to, radius }, index) => `GW ${index + 1} 1 ${[...from, ...to, radius].map((v) => v.toFixed(7)).join(' ')}`,
  );
  const sources = azimuths.map(
    (azimuth, arm) =>
      `EX 0 ${arm + 1} 1 0 ${[Math.cos, Math.sin].map((part) => part(sequence * azimuth).toFixed(7)).join(' ')}`,
  );
  const ending = ['GE 0', `FR 0 1 0 0 ${frequency / 1e6} 0`, ...sources, 'RP 0 37 24 1000 0 0 5 15', 'EN', ''];
  return { deck: [`CM ${helix.kind}`, 'CE', ...cards, ...ending].join('\n'), segments: wires.length };
}
