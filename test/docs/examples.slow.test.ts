import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { assess } from '../../server/src/assessment/assess';
import { parseSpec } from '../../server/src/language';
import { feed, ffsFile } from '../formats/feed';
import { testEngine } from '../support/engine';

const read = (path) => readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
const pagesIn = (folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.md'))
    .map((name) => `${folder}/${name}`);

function examplesIn(page) {
  const text = read(page);
  return [...text.matchAll(/^( *)```isoflux\n(.*?)^\1```/gms)].map((match) => ({
    place: `${page}:${text.slice(0, match.index).split('\n').length}`,
    text: match[2],
  }));
}

/** With a stand-in for each data file that the docs name. */
const engine = testEngine({ 'horn.ffs': ffsFile({ 8e9: feed('linear') }) });

async function solve(text) {
  const { spec, diagnostics } = parseSpec(text);
  expect(diagnostics).toEqual([]);
  return assess(spec!, engine);
}

describe('the specs in the docs', () => {
  const examples = ['.', 'docs', 'media/walkthrough'].flatMap(pagesIn).flatMap(examplesIn);

  it.each(examples)('$place solves', async ({ text }) => {
    expect((await solve(text)).patterns).not.toHaveLength(0);
  });
});

describe('the snippets', () => {
  const snippets = Object.values(JSON.parse(read('snippets/isoflux.json')));
  /** Each placeholder takes its default, or its first choice. */
  const expand = (body) => body.join('\n').replace(/\$\{\d+[:|]([^,|}]*)[^}]*\}/g, '$1');
  const REQUIRED = {
    frequency: 'frequency: 8 GHz',
    illuminator: 'illuminator ideal { beamwidth: 110 deg }',
    reflector: 'reflector table { distance: 15 cm; target_peak: 60 deg }',
  };

  it.each(snippets)('$prefix expands to text that solves and passes', async ({ body }) => {
    const text = expand(body);
    const missing = Object.entries(REQUIRED).filter(([name]) => !new RegExp(`^${name}\\b`, 'm').test(text));
    expect((await solve([text, ...missing.map(([, line]) => line)].join('\n'))).ok).toBe(true);
  });
});

it('the tutorial fails and passes where it says so, and ends on the workshop sample', async () => {
  const [{ text: first }] = examplesIn('docs/tutorial.md');
  const unmet = async (text) =>
    (await solve(text)).requirements.filter(({ status }) => status !== 'met').map(({ metric }) => metric);
  expect(await unmet(first)).toEqual(['blockage']);
  expect(await unmet(first.replace('70 mm', '44 mm'))).toEqual([]);

  const [feedAndSupport, tolerances] = [...read('docs/tutorial.md').matchAll(/```text\n(.*?)```/gs)].map(
    ([, text]) => text,
  );
  const last = first.replace(/illuminator ideal \{[^}]*\}/, feedAndSupport).replace('10 %', '10 %\nyield >= 95 %');
  const { spec } = parseSpec(read('samples/workshop.isoflux'));
  expect(parseSpec(last + tolerances).spec).toEqual({ ...spec, name: undefined });
});
