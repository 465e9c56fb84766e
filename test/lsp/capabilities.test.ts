import { describe, expect, it } from 'vitest';
import { SymbolKind, type Command } from 'vscode-languageserver';
import { QUICK, scratchFolder } from '../support/quick-specs';
import { actionsAt, useEditor } from './support';

describe('a client that names each feature, and none of its extras', () => {
  const textDocument = { hover: {}, completion: {}, documentSymbol: {}, codeAction: {} };
  const capabilities = { textDocument, workspace: { applyEdit: true } };
  const editor = useEditor({ folder: scratchFolder(), preview: false, results: false, capabilities });

  it('gets plain text', async () => {
    const tab = editor.open('untitled:plain', `${QUICK}\nband`);
    const hoverOn = async (text: string) =>
      (await tab.request('textDocument/hover', { position: tab.positionOf(text) })).contents;
    expect(await hoverOn('frequency')).toEqual({ kind: 'plaintext', value: expect.stringMatching(/^frequency: /) });
    expect((await hoverOn('parabolic')).value).toMatch(/^[^`*]*Fields: distance[^`*]*$/);
    const items = await tab.request('textDocument/completion', { position: tab.document.positionAt(Infinity) });
    expect(items.find(({ label }) => label === 'bandwidth').documentation).toMatch(/^bandwidth: [^`]*$/);
  });

  it('gets a flat outline, of the kinds that every client knows', async () => {
    const tab = editor.open('untitled:flat', QUICK);
    const symbols = await tab.request('textDocument/documentSymbol');
    const location = { uri: tab.uri, range: tab.rangeOf('distance: 24 cm') };
    expect(symbols).toContainEqual({
      name: 'distance',
      kind: SymbolKind.Property,
      containerName: 'reflector',
      location,
    });
    expect(Math.max(...symbols.map(({ kind }) => kind))).toBeLessThanOrEqual(SymbolKind.Array);
  });

  it('gets a fix as a command, which the server carries out', async () => {
    const tab = editor.open('untitled:fix', QUICK.replace('beamwidth', 'beamwith'));
    const [fix] = (await actionsAt(tab, 'beamwith')) as unknown as Command[];
    editor.connection.onRequest('workspace/applyEdit', ({ edit }) => ({ applied: !!tab.apply(edit.changes[tab.uri]) }));
    await editor.connection.sendRequest('workspace/executeCommand', fix);
    expect(tab.document.getText()).toBe(QUICK);
  });

  it('gets no report if it has declined them, but can ask for one', async () => {
    const tab = await editor.open('untitled:quiet', QUICK).settled();
    expect(tab.history).toEqual(['solving', 'current']);
    expect(await tab.request('isoflux/latest')).toMatchObject({ solved: { report: { ok: true } } });
  });
});
