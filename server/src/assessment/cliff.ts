/** With no tolerances written, warns of a design that one small error would overturn. */
import { minIndex } from 'd3-array';
import { METRICS } from '../metrics';
import { requirementPath, type Finding } from '../model/finding';
import type { Verdict } from '../model/report';
import { wavelength } from '../model/units';
import { millimetres, significant, withUnit } from '../model/wording';
import type { Engine } from '../solvers/engine';
import { probe } from '../studies/tolerances/probe';
import type { Nominal } from '../studies/tolerances/trials';
import { warning } from './rules/types';

/** Sizes are in wavelengths, and come to 1 mm and 0.1 mm at X band. */
const PROBES = {
  axial: { size: 1 / 36, said: ['the illuminator', 'further from the reflector', 'closer to the reflector'] },
  dimensions: { size: 1 / 360, said: ['every dimension', 'too large', 'too small'] },
} as const;

/** A cliff is a loss of this many decibels, or as much in another unit. Less is only a thin margin. */
const CLIFF = 1;

/** It is the waves trapped between metal parts that make a cliff, so a feed with no body is not probed. */
export async function cliffFindings(nominal: Nominal, verdicts: Verdict[], engine: Engine): Promise<Finding[]> {
  const { spec, antenna, method } = nominal;
  const canFall = verdicts.some(({ status, frequencyHz }) => status === 'met' && frequencyHz !== null);
  if (spec.tolerances || method !== 'full_wave' || !antenna.illuminator.outline.length || !canFall) return [];
  const name = antenna.reflector ? 'axial' : 'dimensions';
  const size = Number(significant(PROBES[name].size * wavelength(spec.frequency), 1));
  const margins = await probe(nominal, verdicts, name, size, engine);

  return verdicts.flatMap((verdict, index) => {
    const side = minIndex(margins[index]);
    const [left, loss] = [margins[index][side], (verdict.margin ?? 0) - margins[index][side]];
    const { scale = 1 } = METRICS[verdict.metric].weighing?.(spec, verdict) ?? {};
    if (verdict.status !== 'met' || left >= 0 || loss < CLIFF * scale) return [];
    const shown = (margin: number): string => withUnit(significant(margin, 2), verdict.marginUnit);
    const [part, ...ways] = PROBES[name].said;
    const message =
      `This design stands on a cliff. With ${part} ${millimetres(size)} ${ways[side]}, the margin falls by about ` +
      `${shown(loss)}, and this fails by ${shown(-left)}. Write "tolerances", which a search then designs for.`;
    const edits = [{ append: `tolerances {\n  ${name}: ${millimetres(size)}\n}` }];
    return [
      {
        ...warning('sensitive-design', requirementPath(index), message),
        remedies: [{ title: 'Add this tolerance', edits }],
      },
    ];
  });
}
