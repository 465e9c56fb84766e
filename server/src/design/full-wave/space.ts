/** From a search's vector to antennas: the spec's free dimensions, then the shape's own, each in its `unit`. */
import type { Build as BuildErrors } from '../../antennas/build';
import { checkParts } from '../../antennas/clearances';
import { checkSize, shortestWavelength } from '../../antennas/reflectors/size';
import { checkClearance, checkUnshadowed } from '../../antennas/reflectors/soundness';
import { withStandIn } from '../../antennas/stand-in';
import type { Antenna } from '../../antennas/types';
import { specAt } from '../../language/free';
import type { FreeDimension } from '../../model/free';
import type { Spec } from '../../model/spec';
import { wavelength } from '../../model/units';
import { heightUnit } from '../aims';
import type { Constraint } from '../constraints';
import { methodFor } from './sampling';
import type { SearchInputs, Shape, Variable } from './types';

export interface Drawn {
  spec: Spec;
  /** As drawn, then each of the builds that it is designed for, and last with any stand-in body. */
  antennas: Antenna[];
  hasStandIn: boolean;
}

/** Whether the constraint is about this one of the antennas. */
export const concerns = (constraint: Constraint, { antennas, hasStandIn }: Drawn, which: number): boolean =>
  Boolean(constraint.withStandIn) === (hasStandIn && which === antennas.length - 1);

/** How many units a free dimension's range spans: at least, and for a length at most. */
const UNITS_IN_RANGE = { least: 6, most: 16 };

function variableOf({ quantity, low, high }: FreeDimension, start: number, spec: Spec): Variable {
  const wanted = quantity === 'length' ? heightUnit(spec) : Infinity;
  const unit = Math.min(Math.max(wanted, (high - low) / UNITS_IN_RANGE.most), (high - low) / UNITS_IN_RANGE.least);
  return { start, low, high, unit: unit || wavelength(spec.frequency) };
}

/** The feed at either end of its play. A reflector that is too large is like a feed that is too near. */
function buildsFor({ tolerances }: Spec): BuildErrors[] {
  const { axial = 0, scale = 0 } = tolerances?.limits ?? {};
  if (axial === 0 && scale === 0) return [{}];
  return [{}, ...[1, -1].map((sign): BuildErrors => ({ shift: [0, 0, sign * axial], scale: -sign * scale }))];
}

function checkAntenna(spec: Spec, antenna: Antenna): void {
  const { illuminator, reflector, lift = 0 } = antenna;
  if (reflector) {
    checkUnshadowed(reflector.profile, reflector.distance, 'reflector');
    checkSize(spec, reflector.profile);
    checkClearance(illuminator, { ...reflector, distance: reflector.distance + lift });
  }
  checkParts(spec, antenna, shortestWavelength(spec));
}

export class DesignSpace {
  readonly bounds: [low: number, high: number][];
  readonly origin: number[];
  private readonly variables: Variable[];
  private readonly builds: BuildErrors[];

  /** `freeStart` holds the free dimensions for which the shape was made. */
  constructor(
    private readonly inputs: SearchInputs,
    private readonly freeStart: number[],
    private readonly shape: Shape,
  ) {
    const { spec } = inputs;
    const free = (spec.free?.dimensions ?? []).map((one, index) => variableOf(one, freeStart[index], spec));
    this.variables = [...free, ...shape.variables];
    this.bounds = this.variables.map(({ start, low, high, unit }) => [(low - start) / unit, (high - start) / unit]);
    this.origin = this.variables.map(() => 0);
    this.builds = buildsFor(spec);
  }

  get hasFreeRods(): boolean {
    const rodsAt = (values: number[]): string =>
      JSON.stringify(specAt(this.inputs.spec, values).supports?.filter((support) => 'count' in support));
    const nudged = this.freeStart.map((start, index) => {
      const { low, high } = this.variables[index];
      return start + ((start < high ? high : low) - start) / 1000;
    });
    return rodsAt(this.freeStart) !== rodsAt(nudged);
  }

  /** In SI. */
  valuesAt(x: number[]): { free: number[]; shape: number[] } {
    const values = this.variables.map(({ start, unit }, index) => start + unit * x[index]);
    return { free: values.slice(0, this.freeStart.length), shape: values.slice(this.freeStart.length) };
  }

  /** Throws `SpecError` for what could not be built or solved. */
  async draw(x: number[]): Promise<Drawn> {
    const drawn = await this.sketch(x, this.inputs.vet);
    for (const antenna of drawn.antennas.slice(0, this.builds.length)) checkAntenna(drawn.spec, antenna);
    return drawn;
  }

  /** Without the checks, for a point next to one that has passed them. */
  async sketch(x: number[], vet?: SearchInputs['vet']): Promise<Drawn> {
    const { free, shape } = this.valuesAt(x);
    const spec = specAt(this.inputs.spec, free);
    vet?.(spec);
    const built = await Promise.all(this.builds.map((errors) => this.shape.draw(spec, shape, errors)));
    const wantsStandIn = spec.requirements.length > 0 && methodFor(spec, built[0]) === 'full_wave';
    const standIn = wantsStandIn && (await withStandIn(built[0], spec.frequency, this.inputs.engine));
    return { spec, antennas: standIn ? [...built, standIn] : built, hasStandIn: Boolean(standIn) };
  }
}
