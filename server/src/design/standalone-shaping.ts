import { assemble } from '../antennas/assemble';
import { buildIlluminator } from '../antennas/illuminators';
import type { Illuminator } from '../antennas/types';
import { bandOf } from '../mission/band';
import type { Shape, Shaping } from './full-wave/types';

/** An antenna with no reflector, whose dimensions are all in its spec. */
export const standaloneShaping = ({ digest }: Illuminator): Shaping => ({
  digest,
  shapes(_, engine) {
    const draw: Shape['draw'] = async (spec, _values, errors) =>
      assemble(spec, await buildIlluminator(spec.illuminator, bandOf(spec), engine), undefined, errors);
    return Promise.resolve([{ variables: [], draw }]);
  },
});
