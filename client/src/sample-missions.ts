/** The samples as a user looks for one: by band, size and kind. Their layout is the formatter's, so patterns can read them. */
import { showFrequency } from '../../server/src/model/wording';

export interface Sample {
  fileName: string;
  text: string;
}

export interface Mission extends Sample {
  /** The comment that a sample opens with. It gives the size, which for a searched shape is written nowhere else. */
  heading: string;
  frequency: number;
  band: string;
  diameterMm: number;
  /** Such as `shaped reflector, helix feed, struts`. */
  kind: string;
}

/** IEEE letters, by their upper edges in GHz. Satellite links count K band as Ka. */
const BANDS: [name: string, belowGhz: number][] = [
  ['UHF', 1],
  ['L band', 2],
  ['S band', 4],
  ['C band', 7],
  ['X band', 12],
  ['Ku band', 17],
  ['Ka band', 40],
];

const PARTS: [header: RegExp, suffix: string][] = [
  [/^antenna (\w+)/gm, ''],
  [/^reflector (\w+)/gm, ' reflector'],
  [/^(?:illuminator|feed) (\w+)/gm, ' feed'],
  [/^support (\w+)/gm, ''],
];

function centreFrequency(text: string): number {
  const line = /^(?:frequency|band):[^/\n]*/m.exec(text)?.[0] ?? '';
  const edges = [...line.matchAll(/([\d.]+) ([GM])Hz/g)].map(
    ([, size, prefix]) => +size * (prefix === 'G' ? 1e9 : 1e6),
  );
  return edges.reduce((sum, edge) => sum + edge, 0) / edges.length;
}

export function missionOf(sample: Sample): Mission {
  const { text } = sample;
  const heading = /^\/\/ *(.*)/.exec(text)?.[1] ?? '';
  const [, size, unit] = /([\d.]+) (cm|mm)\b/.exec(heading) ?? [];
  const frequency = centreFrequency(text);
  const parts = PARTS.flatMap(([header, suffix]) =>
    [...text.matchAll(header)].map(([, kind]) => kind.replaceAll('_', ' ') + suffix),
  );
  return {
    ...sample,
    heading,
    frequency,
    band: BANDS.find(([, belowGhz]) => frequency < 1e9 * belowGhz)?.[0] ?? showFrequency(frequency),
    diameterMm: Number(size) * (unit === 'cm' ? 10 : 1),
    kind: [...new Set(parts)].join(', '),
  };
}

/** By rising band, and within each from the smallest. */
export function missionsByBand(samples: Sample[]): Map<string, Mission[]> {
  const missions = samples.map(missionOf).sort((a, b) => a.frequency - b.frequency);
  const inBand = (name: string): Mission[] =>
    missions.filter(({ band }) => band === name).sort((a, b) => a.diameterMm - b.diameterMm);
  return new Map(missions.map(({ band }) => [band, inBand(band)]));
}
