import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { missionOf, missionsByBand } from '../../client/src/sample-missions';
import { parseSpec } from '../../server/src/language';

const SAMPLES = readdirSync('samples')
  .filter((name) => name.endsWith('.isoflux'))
  .map((fileName) => ({ fileName, text: readFileSync(`samples/${fileName}`, 'utf8') }));

it.each(SAMPLES)('reads $fileName as the parser does, and finds a size in its first line', (sample) => {
  const { frequency, kind, diameterMm } = missionOf(sample);
  const { illuminator, reflector, supports = [], ...spec } = parseSpec(sample.text).spec!;
  expect(frequency).toBeCloseTo(spec.frequency, 0);
  for (const part of [illuminator, reflector ?? [], supports].flat())
    expect(kind).toContain(part.kind.replace('_', ' '));
  expect(diameterMm).toBeGreaterThan(0);
});

it('groups by rising band, and puts the smallest first', () => {
  const sample = (size: string, band: string, ...parts: string[]) => ({
    fileName: '',
    text: [`// A ${size} antenna`, band, ...parts.map((header) => `${header} {}`)].join('\r\n'),
  });
  const bands = missionsByBand([
    sample('60 cm', 'frequency: 8 GHz', 'feed helix', 'reflector shaped', 'support struts', 'support struts'),
    sample('90 mm', 'band: 8025 MHz .. 8.4 GHz', 'antenna choke_rings'),
    sample('20 cm', 'frequency: 2250 MHz // not 8 GHz', 'antenna quadrifilar'),
  ]);
  expect([...bands.values()].flat().map(({ band, diameterMm, kind }) => [band, diameterMm, kind])).toEqual([
    ['S band', 200, 'quadrifilar'],
    ['X band', 90, 'choke rings'],
    ['X band', 600, 'shaped reflector, helix feed, struts'],
  ]);
});
