import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { CancellationTokenSource, LSPErrorCodes, WorkDoneProgress, type TextEdit } from 'vscode-languageserver';
import { QUICK, scratchFolder, SLOW } from '../support/quick-specs';
import { useEditor } from './support';

const folder = scratchFolder();
const editor = useEditor({ folder });

describe('export', () => {
  it('writes the text as it stands in the editor, and warns if it fails', async () => {
    const tab = editor.open('untitled:export', QUICK);
    const out = join(folder, 'report.html');
    expect(await tab.request('isoflux/export', { out })).toEqual({});
    const { warning } = await tab.replace('44 mm', '70 mm').request<{ warning: string }>('isoflux/export', { out });
    expect(warning).toMatch(/1 of 3 requirements failed/);
    expect(readFileSync(out, 'utf8')).toContain('70 mm');
  });

  it.each([
    [QUICK.replace('8 GHz', '8'), { out: 'a.stl' }, /line 2/],
    [QUICK, { out: 'a.obj' }, /no \.obj export/],
    [QUICK, { out: 'a.stl', thickness: '2' }, /Thickness.*unit/],
    [QUICK, { out: 'nowhere/a.stl' }, /no such file or folder/],
  ])('refuses with a message (%#)', async (text, params, message) => {
    const out = join(folder, params.out);
    await expect(editor.open('refused.isoflux', text).request('isoflux/export', { ...params, out })).rejects.toThrow(
      message,
    );
    expect(existsSync(out)).toBe(false);
  });

  it('reports progress, and leaves nothing when it is cancelled', async () => {
    const tab = editor.open('slow.isoflux', SLOW);
    await tab.request('isoflux/cancel');
    const source = new CancellationTokenSource();
    editor.connection.onProgress(WorkDoneProgress.type, 'token', ({ kind }) => kind === 'report' && source.cancel());
    const params = { uri: tab.uri, out: join(folder, 'slow.stl'), workDoneToken: 'token' };
    const exporting = editor.connection.sendRequest('isoflux/export', params, source.token);
    await expect(exporting).rejects.toMatchObject({ code: LSPErrorCodes.RequestCancelled });
    expect(existsSync(params.out)).toBe(false);
  });
});

it('makes a design table', async () => {
  const tab = editor.open('table.isoflux', QUICK);
  const csv = await tab.request<string>('isoflux/table', { peaks: '50, 60', distances: '15 cm', format: 'csv' });
  expect(
    csv
      .trim()
      .split('\n')
      .map((line) => line.split(',', 2).join()),
  ).toEqual(['distance_cm,target_peak_deg', '15,50', '15,60']);
  await expect(tab.request('isoflux/table', { peaks: '50', distances: '15', format: 'text' })).rejects.toThrow(/unit/);
});

it('keeps the result current when the spec is formatted', async () => {
  const tab = await editor.open('format.isoflux', QUICK.replace('  distance: 24 cm', 'distance=24cm')).settled();
  await tab.apply(await tab.request<TextEdit[]>('textDocument/formatting', { options: {} })).settled();
  expect([tab.document.getText(), tab.status!.state]).toEqual([QUICK, 'current']);
});

it('answers for a document that is not open', async () => {
  const ask = (method: string) =>
    editor.connection.sendRequest(method, { uri: 'file:///x', textDocument: { uri: 'file:///x' } });
  expect(await ask('textDocument/codeLens')).toBeNull();
  expect(await ask('isoflux/latest')).toEqual({});
  await expect(ask('isoflux/solve')).rejects.toThrow(/not open/);
});
