import type { ModelSummary, PartReport } from '../../model/parts';
import type * as Json from '../types';

export const modelJson = ({ held, leftOut }: ModelSummary): Json.Model => ({ held, left_out: leftOut });

export const partJson = (part: PartReport): Json.Part => ({
  label: part.label,
  material: part.material,
  wall_mm: part.wallMm,
  ...('outlineMm' in part
    ? { outline_mm: part.outlineMm }
    : { from_mm: part.fromMm, to_mm: part.toMm, diameter_mm: part.diameterMm }),
});
