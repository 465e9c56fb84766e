import type { Band } from '../../../mission/band';
import type { IlluminatorKind } from '../kind';
import { fileIlluminator } from './sampled';
import type { Engine } from '../../../solvers/engine';
import type { Illuminator } from '../../types';
import { byFrequency, nearestTo, onePerFrequency } from '../../../formats/frequency';
import type { Pattern } from '../../../formats/pattern';
import { readPatternFile } from '../../../formats/read-pattern';
import type { PatternFileSpec, Role } from '../../../model/spec';
import { openDataFile } from '../../data-file';
import { reachingOver, refuseUnusable, significantOrders, toFeed, toSampledField, type Feed } from './feed';
import { crossPolarDoubt, reviewFeed, type FeedInUse } from './findings';
import { toWholePattern, wholeAntenna, type WholePattern } from './whole';

async function build(spec: PatternFileSpec, band: FeedInUse['band'], all: Feed[]): Promise<Illuminator> {
  const feeds = reachingOver(byFrequency(all, band.centre), band);
  for (const feed of feeds) refuseUnusable(feed, spec);
  const nearest = nearestTo(feeds, band.centre);
  const orders = significantOrders(feeds);
  const samples = feeds.map((feed) => toSampledField(feed, orders, spec));
  // Without a phase the pattern has no origin, from which a phase centre could be measured.
  const illuminator = fileIlluminator(nearest.hasPhase ? spec : { ...spec, phaseCenter: 0 }, samples, band.centre);
  const { field } = await illuminator.solve(band.centre);
  const isFrequencyStated = all[0].frequency !== undefined;
  return {
    ...illuminator,
    phaseCenter: nearest.hasPhase ? illuminator.phaseCenter : undefined,
    crossPolarUnknown: crossPolarDoubt(feeds),
    findings: reviewFeed({ spec, band, feeds, nearest, isFrequencyStated, hand: illuminator.hand, field }),
  };
}

/** What a role keeps of each pattern in a file, and how it makes an illuminator of those. */
interface Use<Kept> {
  name: string;
  keep(pattern: Pattern, spec: PatternFileSpec): Kept;
  build(spec: PatternFileSpec, band: Band, kept: Kept[]): Illuminator | Promise<Illuminator>;
}

const AS_FEED: Use<Feed> = { name: 'feeds', keep: toFeed, build };
const AS_ANTENNA: Use<WholePattern> = { name: 'antennas', keep: toWholePattern, build: wholeAntenna };

async function load<Kept>(use: Use<Kept>, spec: PatternFileSpec, band: Band, engine: Engine): Promise<Illuminator> {
  const file = await openDataFile(spec.path, 'illuminator.path', engine);
  const { feeds, notes } = await file.derive([use.name, spec.hints, spec.hand, spec.excitation], (bytes) => {
    const { patterns, notes } = onePerFrequency(readPatternFile(bytes, spec.hints));
    const feeds = patterns.map((pattern, index, all) => {
      engine.progress(`Reading ${spec.path}`, index / all.length);
      return use.keep(pattern, spec);
    });
    return { feeds, notes };
  });
  const findings = file.noted(notes);
  return file.derive(['illuminator', spec, band], async () => {
    const illuminator = await use.build(spec, band, feeds);
    return { ...illuminator, digest: file.digest, findings: [...illuminator.findings, ...findings] };
  });
}

export const patternFile: IlluminatorKind<PatternFileSpec & Role> = {
  build: (spec, band, engine) =>
    spec.standsAlone ? load(AS_ANTENNA, spec, band, engine) : load(AS_FEED, spec, band, engine),
  hasFixedHand: ({ excitation }) => excitation === 'as_saved',
};
