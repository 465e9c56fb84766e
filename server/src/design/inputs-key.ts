import type { Requirement } from '../model/spec';
import { openDataFile } from '../antennas/data-file';
import type { Commission } from './types';

/** All that a search depends on, and no more: not the name, the comparisons or how a requirement is spelt. */
export async function inputsKey({ spec, engine }: Commission, requirements: Requirement[]): Promise<string> {
  const { reflector, illuminator, frequency, bandwidth, method, orbit } = spec;
  const file = illuminator.kind === 'file' && (await openDataFile(illuminator.path, 'illuminator.path', engine)).digest;
  const limits = requirements.map(({ metric, anglesDeg, condition }) => [metric, anglesDeg, condition]);
  const link = requirements.some(({ metric }) => metric === 'link_margin' || metric === 'pfd_margin') && spec.link;
  return JSON.stringify([reflector, illuminator, file, frequency, bandwidth, method, orbit, link, limits]);
}
