/** The shapes that the search for choke rings starts from, and how it may change them. */
import { assemble } from '../antennas/assemble';
import { isChokeRings, Lathe, turned, type Turning } from '../antennas/illuminators/choke-rings';
import { bandOf } from '../mission/band';
import type { Spec } from '../model/spec';
import type { Engine } from '../solvers/engine';
import { heightUnit } from './aims';
import type { Shape, Shaping, Variable } from './full-wave/types';

const STARTS: [slope: number, depth: number][] = [
  [0, 0.25],
  [0.3, 0.25],
  [0.6, 0.25],
];

const SHARES = { low: 0.01, high: 6 };
const PER_GROOVE = 3;

function variablesOf({ guideDiameter, grooves }: Turning, lathe: Lathe, unit: number): Variable[] {
  const within = (start: number, [low, high]: [number, number]): Variable => ({ start, low, high, unit });
  const [least, most] = lathe.guideDiameters;
  const shareUnit = Math.min(1, (unit * grooves.length) / lathe.spareWidth(grooves.length));
  return [
    ...grooves.flatMap(({ share, top, depth }) => [
      { start: share, ...SHARES, unit: shareUnit },
      within(top, lathe.tops),
      within(depth, lathe.depths),
    ]),
    ...(most > least ? [within(guideDiameter, lathe.guideDiameters)] : []),
  ];
}

function turningOf(values: number[], start: Turning): Turning {
  const grooves = start.grooves.map((_, index) => {
    const [share, top, depth] = values.slice(PER_GROOVE * index);
    return { share, top, depth };
  });
  return { grooves, guideDiameter: values.at(PER_GROOVE * grooves.length) ?? start.guideDiameter };
}

function ringsOf({ illuminator }: Spec): ConstructorParameters<typeof Lathe>[0] {
  if (isChokeRings(illuminator)) return illuminator;
  throw new TypeError(`${illuminator.kind} has no rings`);
}

function shapeFrom(start: Turning, lathe: Lathe, first: Spec, engine: Engine): Shape {
  return {
    variables: variablesOf(start, lathe, heightUnit(first)),
    async draw(spec, values, errors) {
      const rings = ringsOf(spec);
      const turning = turningOf(values, { ...start, guideDiameter: rings.guideDiameter ?? start.guideDiameter });
      return assemble(spec, await turned(rings, turning, bandOf(spec), engine), undefined, errors);
    },
  };
}

export const chokeRingShaping: Shaping = {
  shapes(spec, engine, effort) {
    const lathe = new Lathe(ringsOf(spec), bandOf(spec));
    const starts = STARTS.slice(0, effort === 'full' ? undefined : 1);
    return Promise.resolve(
      starts.map(([slope, depth]) => shapeFrom(lathe.even(slope, depth * lathe.wavelength), lathe, spec, engine)),
    );
  },
};
