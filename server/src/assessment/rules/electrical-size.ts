/** Sizes, in wavelengths, that are refused before any work is done on them. */
import { bodyOf } from '../../antennas/illuminators';
import { reachOf } from '../../geometry/structure';
import { SpecError, type Finding } from '../../model/finding';
import { hasReflector, type Spec } from '../../model/spec';
import { wavelength } from '../../model/units';
import { bandFrequencies, bandwidthOf, bandwidthPath, highestFrequency } from '../../mission/band';
import { checkDiameter, checkWrittenSize } from '../../antennas/reflectors/size';
import { wavelengthsAcross } from '../../solvers/method';
import { millimetres, showFrequency, significant } from '../../model/wording';
import { fault, type SpecRule } from './types';
import { writtenRadius } from '../../antennas/reflectors/kinds';

/** In wavelengths, from the base plate to the farthest metal or to the phase centre. */
const LARGEST_ILLUMINATOR = 25;
/** Below this it is no reflector, and the likely cause is a wrong unit. */
const FEWEST_WAVELENGTHS_ACROSS = 0.25;

export function checkLargeEnough(spec: Spec, radius: number): void {
  const across = wavelengthsAcross(spec, radius);
  if (across >= FEWEST_WAVELENGTHS_ACROSS) return;
  throw new SpecError(
    'reflector-too-small',
    'reflector',
    `A reflector of ${millimetres(2 * radius)} is ${significant(across)} wavelengths across at ` +
      `${showFrequency(highestFrequency(spec))}, too small to shape a beam. Check the units of its size and of "frequency".`,
  );
}

function reflectorAndBand(spec: Spec): Finding[] {
  if (bandwidthOf(spec) > spec.frequency) {
    const message =
      `The band, ${showFrequency(bandwidthOf(spec))}, is wider than its centre frequency, ${showFrequency(spec.frequency)}. ` +
      'Check the units, and that this is the width of the band, not its upper edge.';
    return [fault('band-too-wide', bandwidthPath(spec), message)];
  }
  if (!hasReflector(spec)) return [];
  const radius = writtenRadius(spec.reflector);
  try {
    checkWrittenSize(spec);
    if (radius) checkDiameter(spec, 2 * radius, 'reflector');
    if (radius) checkLargeEnough(spec, radius);
    bandFrequencies(spec, radius ?? 0, spec.reflector.distance);
    return [];
  } catch (error) {
    if (error instanceof SpecError) return [error.finding];
    throw error;
  }
}

function illuminatorBody(spec: Spec): Finding[] {
  const { illuminator } = spec;
  const body = bodyOf(illuminator);
  if (!body) return [];
  const phaseCenter = 'phaseCenter' in illuminator ? illuminator.phaseCenter : undefined;
  const reach = Math.max(reachOf(body), Math.abs(phaseCenter ?? 0));
  const wavelengths = reach / wavelength(highestFrequency(spec));
  if (wavelengths <= LARGEST_ILLUMINATOR) return [];
  const message =
    `The illuminator reaches ${millimetres(reach)} from its base, which is ${significant(wavelengths, 4)} wavelengths; ` +
    `the limit is ${LARGEST_ILLUMINATOR}. Check the units of its dimensions and of "frequency".`;
  return [fault('illuminator-too-large', 'illuminator', message)];
}

export const electricalSize: SpecRule = (spec) => [...reflectorAndBand(spec), ...illuminatorBody(spec)];
