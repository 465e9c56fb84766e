import type { Report } from '../model/report';
import type { Method } from '../model/spec';
import type { Detail } from './json/outcome';
import type { Judged, SoundSpec } from './outcome';
import { scheduler, type InterimListener, type TaskOptions } from './scheduler';

export interface SolveRequest {
  method?: Method;
  detail: Detail;
}

export async function solveSpec(
  { spec }: Pick<SoundSpec, 'spec'>,
  request: SolveRequest,
  options: TaskOptions & InterimListener<Report>,
): Promise<Judged> {
  return { report: await scheduler.run('assess', { spec, ...request }, options) };
}
