import type { Change, Solution } from '../../fields/types';
import { complex, complexArray, subtract, sumOfArrays } from '../../numeric/complex';
import { type Job, templateOf } from '../engine';

/** Each variation as a job of its own, on the same mesh. */
export const variedJobs = (job: Job): Job[] =>
  (job.variations ?? []).map((structure) => ({ ...job, structure, meshedAs: templateOf(job), variations: undefined }));

/** In the harmonics of the first. */
export function changeBetween(from: Solution, to: Solution): Change {
  const harmonics = from.field.harmonics.map(({ order, rhcp, lhcp }) => {
    const other = to.field.harmonics.find((one) => one.order === order);
    return {
      order,
      rhcp: other ? sumOfArrays(other.rhcp, rhcp, complex(-1)) : complexArray(rhcp.re.length),
      lhcp: other ? sumOfArrays(other.lhcp, lhcp, complex(-1)) : complexArray(lhcp.re.length),
    };
  });
  const absorbed = (to.absorbed ?? 0) - (from.absorbed ?? 0);
  return {
    field: { ...from.field, harmonics },
    ...(from.impedance && to.impedance && { impedance: subtract(to.impedance, from.impedance) }),
    ...(absorbed !== 0 && { absorbed }),
  };
}
