import type { Band } from '../../../mission/band';
import type { IlluminatorKind } from '../kind';
import { fileIlluminator } from './sampled';
import type { Engine } from '../../../solvers/engine';
import type { Illuminator } from '../../types';
import { byFrequency, nearestTo, onePerFrequency } from '../../../formats/frequency';
import { readPatternFile } from '../../../formats/read-pattern';
import type { PatternFileSpec } from '../../../model/spec';
import { openDataFile } from '../../data-file';
import { refuseUnusable, significantOrders, toFeed, toSampledField, type Feed } from './feed';
import { crossPolarDoubt, reviewFeed, type FeedInUse } from './findings';

/** The patterns inside the band, and the next one on either side. */
function reachingOver(feeds: FeedInUse['feeds'], { low, high }: FeedInUse['band']): FeedInUse['feeds'] {
  const first = feeds.findLastIndex(({ frequency }) => frequency <= low);
  const last = feeds.findIndex(({ frequency }) => frequency >= high);
  return feeds.slice(Math.max(first, 0), last < 0 ? undefined : last + 1);
}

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

async function load(spec: PatternFileSpec, band: Band, engine: Engine): Promise<Illuminator> {
  const file = await openDataFile(spec.path, 'illuminator.path', engine);
  const { feeds, notes } = await file.derive(['feeds', spec.hints, spec.hand, spec.excitation], (bytes) => {
    const { patterns, notes } = onePerFrequency(readPatternFile(bytes, spec.hints));
    const feeds = patterns.map((pattern, index, all) => {
      engine.progress(`Reading ${spec.path}`, index / all.length);
      return toFeed(pattern, spec);
    });
    return { feeds, notes };
  });
  const findings = file.noted(notes);
  return file.derive(['illuminator', spec, band], async () => {
    const illuminator = await build(spec, band, feeds);
    return { ...illuminator, digest: file.digest, findings: [...illuminator.findings, ...findings] };
  });
}

export const patternFile: IlluminatorKind<PatternFileSpec> = { build: load };
