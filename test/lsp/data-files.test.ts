import { mkdirSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import type { CompletionItem, DocumentLink } from 'vscode-languageserver';
import type { Tab } from '../support/editor';
import { HAS_SYMLINKS } from '../support/platform';
import { FROM_CSV, scratchFolder, surfaceCsv } from '../support/quick-specs';
import { errorsOf, useEditor } from './support';

const outside = scratchFolder();
const folder = join(outside, 'workspace');
mkdirSync(folder);
writeFileSync(join(outside, 'outside.csv'), surfaceCsv(250));
writeFileSync(join(folder, 'inside.csv'), surfaceCsv(250));
if (HAS_SYMLINKS) symlinkSync(join(outside, 'outside.csv'), join(folder, 'link.csv'));

const reading = (path: string) => FROM_CSV.replace('surface.csv', path);
const diameterOf = (tab: Tab) => tab.solved?.report.geometry.diameterMm;
const linksOf = async (tab: Tab) =>
  (await tab.request<DocumentLink[]>('textDocument/documentLink')).map((link) => link.target);

async function completePath(tab: Tab) {
  const { line, character } = tab.positionOf('.csv"');
  const items = await tab.request<CompletionItem[]>('textDocument/completion', { position: { line, character } });
  return items.map(({ label }) => label);
}

describe('in a trusted workspace', () => {
  const editor = useEditor({ folder });

  it('refreshes when a file outside it appears, changes, is replaced or goes', async () => {
    const file = join(outside, 'measured.csv');
    const tab = await editor.open('watch.isoflux', reading('../measured.csv')).settled();
    expect(errorsOf(tab)).toEqual([expect.stringContaining('path: "../measured.csv"')]);
    expect(tab.status!.message).toMatch(/no such file/);

    writeFileSync(file, surfaceCsv(250));
    await editor.until(() => diameterOf(tab) === 500);
    writeFileSync(file, surfaceCsv(260));
    await editor.until(() => diameterOf(tab) === 520);
    writeFileSync(`${file}.new`, surfaceCsv(270));
    renameSync(`${file}.new`, file);
    await editor.until(() => diameterOf(tab) === 540);
    expect(errorsOf(await tab.settled())).toEqual([]);

    rmSync(file);
    await editor.until(() => tab.status!.state === 'failed');
    expect(diameterOf(tab)).toBe(540);
  });

  it('links and completes paths', async () => {
    const tab = editor.open('links.isoflux', reading('../outside.csv'));
    expect(await linksOf(tab)).toEqual([pathToFileURL(join(outside, 'outside.csv')).href]);
    expect(await completePath(tab)).toContain('outside.csv');
  });

  it("leaves git's earlier version of a spec unsolved, with no false error", async () => {
    const uri = pathToFileURL(join(folder, 'old.isoflux')).href.replace(/^file:/, 'git:');
    const tab = await editor.open(`${uri}?%7B%22ref%22%3A%22HEAD%22%7D`, reading('inside.csv')).settled();
    expect([tab.history, errorsOf(tab)]).toEqual([['stale'], []]);
  });

  it('asks for an untitled spec to be saved before it reads a relative path', async () => {
    const tab = await editor.open('untitled:1', reading('inside.csv')).settled();
    expect(tab.status).toMatchObject({ state: 'failed', message: expect.stringMatching(/Save it/) });
    await tab.replace('inside.csv', join(folder, 'inside.csv')).save().settled();
    expect(diameterOf(tab)).toBe(500);
  });
});

describe('in an untrusted workspace', () => {
  const editor = useEditor({ folder, trusted: false });

  it('reads what is inside', async () => {
    const tab = await editor.open('inside.isoflux', reading('inside.csv')).settled();
    expect(diameterOf(tab)).toBe(500);
    expect(await completePath(tab)).toEqual(expect.arrayContaining(['inside.csv']));
  });

  it.each([
    ['a relative path', '../outside.csv'],
    ['an absolute path', join(outside, 'outside.csv')],
    ...(HAS_SYMLINKS ? [['a symbolic link', 'link.csv']] : []),
  ])('neither reads, links nor lists what is outside, by %s', async (name, path) => {
    const tab = await editor.open(`${name}.isoflux`, reading(path)).settled();
    expect(tab.status).toMatchObject({ state: 'failed', message: expect.stringMatching(/not trusted/) });
    expect(await linksOf(tab)).toEqual([]);
    expect((await completePath(tab)).filter((label) => /outside|link/.test(label))).toEqual([]);
  });

  it('reads it once the workspace is trusted', async () => {
    const tab = await editor.open('granted.isoflux', reading('../outside.csv')).settled();
    await tab.request('isoflux/trust', { trusted: true });
    await editor.until(() => tab.solved);
    expect(diameterOf(tab)).toBe(500);
  });
});
