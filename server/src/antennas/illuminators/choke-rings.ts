/** A turned disc with a guide on its axis and round grooves in its face, and the limits of what a lathe can cut there. */
import { CUT_OFFS, SHORTEST_GUIDE } from '../../geometry/guide';
import type { Band } from '../../mission/band';
import type { ChokeRingsSpec, HornSpec } from '../../model/horn';
import type { IlluminatorSpec, Role } from '../../model/spec';
import { wavelength } from '../../model/units';
import type { Engine } from '../../solvers/engine';
import type { Illuminator } from '../types';
import { horn } from './horn';
import type { IlluminatorKind } from './kind';

export interface Groove {
  /** Its share of the width that is left once each groove has the narrowest. Only the ratios count. */
  share: number;
  /** The z of the ring outside it, from the guide's mouth toward nadir. */
  top: number;
  /** Below the lower of its two rings. */
  depth: number;
}

export interface Turning {
  guideDiameter: number;
  /** From the guide outward. */
  grooves: Groove[];
}

/** The narrowest face-grooving tool, in wavelengths and in metres, and how many of its widths it reaches down. */
const TOOL = { wavelengths: 1 / 9, finest: 0.8e-3, reach: 5 };
/** In wavelengths: from one ring to the next, and the least step that is cut. */
const USUAL_PITCH = 1 / 3;
const LEAST_STEP = 1 / 30;
/** In wavelengths: how far a ring may stand above the mouth. */
const HIGHEST_RING = 0.5;
/** Factors on the guide's cut-offs, which leave room for a drawing's tolerances. */
const GUIDE_ROOM = { overTE11: 1.06, underTM01: 0.99 };

export const isChokeRings = (spec: IlluminatorSpec): spec is ChokeRingsSpec & Role => spec.kind === 'choke_rings';

/** What may be cut from the disc that a spec describes. */
export class Lathe {
  readonly wavelength: number;
  readonly narrowest: number;
  readonly depths: [least: number, most: number];
  /** Those that carry TE11 alone. Over a band too wide for that, the narrowest that carries it. */
  readonly guideDiameters: [least: number, most: number];
  readonly tops: [lowest: number, highest: number];
  /** No groove's floor lies below it. */
  private readonly lowest: number;

  constructor(
    private readonly spec: ChokeRingsSpec & Role,
    band: Band,
  ) {
    const { diameter, wall, depth = Infinity, guideDiameter } = spec;
    this.wavelength = wavelength(band.centre);
    this.narrowest = Math.max(TOOL.wavelengths * this.wavelength, TOOL.finest);
    this.depths = [LEAST_STEP * this.wavelength, TOOL.reach * this.narrowest];

    const least = guideDiameter ?? (GUIDE_ROOM.overTE11 * CUT_OFFS.TE11 * wavelength(band.low)) / Math.PI;
    const most = guideDiameter ?? (GUIDE_ROOM.underTM01 * CUT_OFFS.TM01 * wavelength(band.high)) / Math.PI;
    this.guideDiameters = [least, Math.max(least, Math.min(most, (depth - wall) / SHORTEST_GUIDE))];

    const overGuide = Math.max(0, depth - wall - SHORTEST_GUIDE * this.guideDiameters[1]);
    const highest = Math.min(HIGHEST_RING * this.wavelength, overGuide / 2);
    this.lowest = Math.max(highest + wall - depth, -diameter / 2 - this.depths[1]);
    this.tops = [this.lowest + this.depths[0], highest];
  }

  /** The least `depth` that holds a guide. */
  get leastDepth(): number {
    return SHORTEST_GUIDE * this.guideDiameters[0] + this.spec.wall;
  }

  /** What is left of the face, around this guide, once each groove has its wall and the narrowest width. */
  spareWidth(rings: number, guideDiameter = this.guideDiameters[1]): number {
    const { diameter, wall } = this.spec;
    return (diameter - guideDiameter) / 2 - wall - rings * (wall + this.narrowest);
  }

  get mostRings(): number {
    return Math.floor(this.spareWidth(0) / (this.spec.wall + this.narrowest));
  }

  get rings(): number {
    const usual = Math.round(this.spareWidth(0) / (USUAL_PITCH * this.wavelength));
    return this.spec.rings ?? Math.max(1, Math.min(usual, this.mostRings));
  }

  /** Equal grooves of one depth, in a face that falls away from the mouth by `slope`. */
  even(slope: number, depth: number): Turning {
    const { rings, guideDiameters, tops, depths } = this;
    const within = ([low, high]: [number, number], value: number): number => Math.max(low, Math.min(value, high));
    const grooves = Array.from({ length: rings }, (_, ring) => ({
      share: 1,
      top: within(tops, (-slope * (ring + 1) * this.spareWidth(0)) / rings),
      depth: within(depths, depth),
    }));
    return { guideDiameter: (guideDiameters[0] + guideDiameters[1]) / 2, grooves };
  }

  /** The closed half section of the body, with four corners for each groove. */
  cut({ guideDiameter, grooves }: Turning): HornSpec & Role {
    const { hand, diameter, wall, standsAlone } = this.spec;
    const perShare =
      this.spareWidth(grooves.length, guideDiameter) / grooves.reduce((sum, { share }) => sum + share, 0);
    const outline: HornSpec['outline'] = [[guideDiameter / 2 + wall, 0]];
    grooves.forEach(({ share, top, depth }, index) => {
      const [inner, innerTop] = outline[outline.length - 1];
      const outer = inner + this.narrowest + share * perShare;
      const floor = Math.max(this.lowerOf(innerTop, top) - depth, this.lowest);
      outline.push(
        [inner, floor],
        [outer, floor],
        [outer, top],
        [index + 1 < grooves.length ? outer + wall : diameter / 2, top],
      );
    });
    const guideLength = Math.max(SHORTEST_GUIDE * guideDiameter, ...outline.map(([, z]) => -z));
    outline.push([diameter / 2, -guideLength - wall], [0, -guideLength - wall]);
    return { kind: 'horn', hand, guideDiameter, guideLength, outline, standsAlone };
  }

  /** The lower of two heights, with its corner rounded, since a search follows slopes. */
  private lowerOf(a: number, b: number): number {
    return (a + b - Math.sqrt((a - b) ** 2 + this.depths[0] ** 2)) / 2;
  }
}

export async function turned(
  spec: ChokeRingsSpec & Role,
  turning: Turning,
  band: Band,
  engine: Engine,
): Promise<Illuminator> {
  const built = await horn.build(new Lathe(spec, band).cut(turning), band, engine);
  return { ...built, kind: spec.kind, diameterField: 'diameter' };
}

/** Before it is searched, it is the classic flange of quarter-wave chokes. */
export const chokeRings: IlluminatorKind<ChokeRingsSpec> = {
  build: (spec, band, engine) => turned(spec, new Lathe(spec, band).even(0, wavelength(band.centre) / 4), band, engine),
};
