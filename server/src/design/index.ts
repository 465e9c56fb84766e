/** From a spec to the metal that it leaves to the program: a reflector's profile, and every free dimension. */
import { isChokeRings } from '../antennas/illuminators/choke-rings';
import { reflectorKind } from '../antennas/reflectors/kinds';
import type { MeasuredReflector } from '../antennas/reflectors/measured';
import type { Illuminator } from '../antennas/types';
import type { Profile } from '../geometry/profile';
import { freeResults, specAt } from '../language/free';
import type { Finding } from '../model/finding';
import type { FreeResult } from '../model/free';
import { hasReflector, type Spec, type SpecWithReflector } from '../model/spec';
import type { Engine } from '../solvers/engine';
import { forReflectedHand } from './aims';
import { chokeRingShaping } from './choke-rings';
import { searchByFullWave } from './full-wave';
import type { Leader, SearchInputs, Shaping } from './full-wave/types';
import { beyondOptics, designReflector } from './reflector';
import { reflectorShaping } from './reflector-shaping';
import { standaloneShaping } from './standalone-shaping';

export interface Designed {
  /** With every free dimension at its result. */
  spec: Spec;
  illuminator: Illuminator;
  profile?: Profile;
  /** Of a reflector that was measured. A search sees its profile alone, and the verdict its warp too. */
  measured?: MeasuredReflector;
  free?: FreeResult[];
  findings: Finding[];
  /** How a searched design was found, in a sentence. */
  note?: string;
}

export interface DesignRequest extends Omit<SearchInputs, 'onLeader'> {
  /** That of the spec as it stands, with any free dimensions at their start. */
  illuminator: Illuminator;
  /** Is shown the best design so far, now and then during a long search. */
  onLeader?: (leader: Designed) => Promise<void>;
}

async function search(shaping: Shaping, request: DesignRequest, searched = request.spec): Promise<Designed> {
  const { engine, vet, onLeader } = request;
  const designedAs = ({ antenna: { illuminator, reflector }, values }: Leader): Designed => {
    const [spec, profile] = [specAt(request.spec, values.free), reflector?.profile];
    const findings = profile && hasReflector(spec) ? beyondOptics(spec, profile) : [];
    return { spec, illuminator, profile, findings, free: request.spec.free && freeResults(request.spec, values.free) };
  };
  const show = onLeader && ((leader: Leader): Promise<void> => onLeader(designedAs(leader)));
  const found = await searchByFullWave(shaping, { spec: searched, engine, vet, onLeader: show });
  const designed = designedAs(found);
  return { ...designed, findings: [...found.findings, ...designed.findings], note: found.note };
}

/** Whether a searched profile has more to allow for than physical optics and a few corrections can. */
function callsForFullWave({ reflector, design, supports, metal, tolerances }: SpecWithReflector): boolean {
  if (!reflectorKind(reflector).searchedAs) return false;
  return [design, supports?.[0], metal?.[0], tolerances?.limits.axial, tolerances?.limits.scale].some(Boolean);
}

async function withMeasurement(designed: Designed, engine: Engine): Promise<Designed> {
  const { spec, illuminator, findings } = designed;
  if (!hasReflector(spec)) return designed;
  const measured = await reflectorKind(spec.reflector).measure?.(spec.reflector, { spec, illuminator, engine });
  return measured ? { ...designed, measured, findings: [...measured.findings, ...findings] } : designed;
}

/** Geometry that cannot be built or solved is a `SpecError`. */
export async function designAntenna(request: DesignRequest): Promise<Designed> {
  const { spec, illuminator, engine } = request;
  if (isChokeRings(spec.illuminator)) return search(chokeRingShaping, request);
  if (!hasReflector(spec)) {
    return spec.free ? search(standaloneShaping(illuminator), request) : { spec, illuminator, findings: [] };
  }
  if (!spec.free && !callsForFullWave(spec)) {
    const { profile, findings, note, isNearMiss } = await designReflector(spec, illuminator, engine);
    if (!isNearMiss) return withMeasurement({ spec, illuminator, profile, findings, note }, engine);
  }
  const inputs = forReflectedHand({ spec, illuminator, engine });
  return withMeasurement(await search(reflectorShaping(inputs), request, inputs.spec), engine);
}
