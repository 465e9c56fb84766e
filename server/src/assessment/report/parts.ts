import { assemble } from '../../antennas/assemble';
import type { Antenna } from '../../antennas/types';
import { axesOf } from '../../geometry/contact';
import { pointsOn } from '../../geometry/curves';
import { times } from '../../geometry/pose';
import { partsBeyondOptics } from '../../geometry/structure';
import type { ModelSummary, PartReport, Wall } from '../../model/parts';
import type { Method, Spec } from '../../model/spec';
import { type StatedTolerance, TOLERANCE_UNITS, type ToleranceName, type Tolerances } from '../../model/tolerances';
import { toMillimetres } from './geometry';

const materialOf = (wall?: Wall): Pick<PartReport, 'material' | 'wallMm'> =>
  wall ? { material: 'dielectric', wallMm: toMillimetres(wall.thickness) } : { material: 'metal' };

/** As they are drawn, without a build's errors. Each rod is a part of its own. */
export function describeParts(spec: Spec, { illuminator, reflector }: Antenna): PartReport[] {
  const { sheets, rods } = assemble(spec, illuminator, reflector?.profile).parts;
  const ofSheets = sheets.flatMap(({ label, wall, section }): PartReport[] => {
    if (label === undefined) return [];
    const outlineMm = pointsOn(section, 1).map(([rho, z]): [number, number] => [toMillimetres(rho), toMillimetres(z)]);
    return [{ label, ...materialOf(wall), outlineMm }];
  });
  const ofRods = rods.flatMap((set) =>
    axesOf(set).map((axis): PartReport => {
      const [fromMm, toMm] = axis.map((end) => times(end, toMillimetres(1)));
      return { label: set.label, ...materialOf(set.wall), fromMm, toMm, diameterMm: toMillimetres(set.diameter) };
    }),
  );
  return [...ofSheets, ...ofRods];
}

const inUnit = (value: number, size: number): number => Number((value / size).toPrecision(12));

export const describeLimits = (limits: Tolerances['limits']): StatedTolerance[] =>
  (Object.keys(TOLERANCE_UNITS) as ToleranceName[]).flatMap((name): StatedTolerance[] => {
    const [limit, { unit, size }] = [limits[name], TOLERANCE_UNITS[name]];
    return limit === undefined ? [] : [{ name, value: inUnit(limit, size), unit }];
  });

export function describeTolerances({ limits, surfaceCorrelation }: Tolerances): StatedTolerance[] {
  const stated = describeLimits(limits);
  if (!limits.surface_rms) return stated;
  return [...stated, { name: 'surface_correlation', value: inUnit(surfaceCorrelation, 1e-3), unit: 'mm' }];
}

const NO_BUILD_ERRORS = 'no build errors';

export const modelWithBuilds = ({ held, leftOut }: ModelSummary, builds: number): ModelSummary => ({
  held: [...held, `${builds} builds`],
  leftOut: leftOut.filter((words) => words !== NO_BUILD_ERRORS),
});

export function describeModel(spec: Spec, { illuminator, reflector, parts }: Antenna, method: Method): ModelSummary {
  const isFullWave = method === 'full_wave';
  const hasBody = isFullWave && illuminator.outline.length > 0;
  const further = partsBeyondOptics(parts);
  const entries: [words: string, applies: unknown, isHeld: boolean][] = [
    ['reflector', reflector, true],
    [hasBody ? 'feed body' : 'no feed body', reflector, hasBody],
    [illuminator.cover ? 'pattern file' : 'antenna', !reflector, true],
    ['one plane only', illuminator.cover?.isOnePlane, false],
    ['no support', reflector && !spec.supports?.length, false],
    ...further.map((name): [string, boolean, boolean] => [
      isFullWave ? name : `no ${name}`.replace(/^no \d+/, 'no'),
      true,
      isFullWave,
    ]),
    ['no spacecraft', !spec.metal?.length, false],
    [spec.asBuilt ? 'errors as built' : NO_BUILD_ERRORS, !parts.pose && !parts.warp, spec.asBuilt !== undefined],
  ];
  const [held, leftOut] = [true, false].map((side) => [
    ...new Set(entries.filter(([, applies, isHeld]) => applies && isHeld === side).map(([words]) => words)),
  ]);
  return { held, leftOut };
}
