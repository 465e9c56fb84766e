import type { Engine } from '../../solvers/engine';
import { readPoints } from '../../formats/read-points';
import type { PointsSource } from '../../model/spec';
import { openDataFile } from '../data-file';

/** The points of a profile in metres. Those of a file come sorted from the vertex, which is at [0, 0]. */
export async function loadPoints(source: PointsSource, engine: Engine): Promise<[rho: number, z: number][]> {
  if ('points' in source) return source.points;
  const { path, hints, metresPerUnit } = source;
  const file = await openDataFile(path, 'reflector.path', engine);
  return file.derive(['points', hints, metresPerUnit], (bytes) => readPoints(bytes, hints, metresPerUnit));
}
