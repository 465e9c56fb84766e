import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import type { ClientRequests } from '../../server/src/model/protocol';
import { BLOCKED, QUICK, scratchFolder, SLOW } from '../support/quick-specs';
import { errorsOf, useEditor } from './support';

const folder = scratchFolder();
const editor = useEditor({ folder });
const BLOCKAGE_FAILS = 'requirement-failed: blockage <= 10 %';

describe('opening, typing and saving', () => {
  it('solves on open, and sends the result before it calls it current', async () => {
    const tab = await editor.open('open.isoflux', QUICK).completed();
    expect(tab.history).toEqual(['solving', 'result 1', 'current']);
    expect(tab.solved!.report.ok).toBe(true);
    const latest = await tab.request<ClientRequests['isoflux/latest']['result']>('isoflux/latest');
    expect(latest).toEqual({ status: tab.status, solved: tab.solved });
  });

  it('underlines a failed requirement with its value and limit', async () => {
    const tab = await editor.open('blocked.isoflux', BLOCKED).settled();
    expect(errorsOf(tab)).toEqual([BLOCKAGE_FAILS]);
    expect(tab.diagnostics[0].message).toMatch(/14(\.0)? %.*10 %/);
  });

  it('checks while typing, and solves only on save', async () => {
    const tab = await editor.open('typing.isoflux', QUICK).settled();
    await tab.replace('44 mm', '70').settled();
    expect(errorsOf(tab)).toEqual(['missing-unit: 70']);
    await tab.replace(': 70', ': 70 mm').replace('lhcp', 'rhcp').settled();
    expect(tab.diagnostics.filter(({ code }) => code === 'wrong-hand')).toHaveLength(1);
    expect(tab.history.slice(3)).toEqual(['stale']);
    await tab.save().settled();
    expect(tab.history.slice(4)).toEqual(['solving', 'result 4', 'current']);
    expect(tab.diagnostics.filter(({ code }) => code === 'wrong-hand')).toHaveLength(1);
    expect(errorsOf(tab)).toContain(BLOCKAGE_FAILS);
  });

  it('does not solve again when a save leaves the meaning as it was', async () => {
    const tab = await editor.open('auto-save.isoflux', QUICK).settled();
    await tab.replace('name:', '// A note\nname:').save().replace('24 cm', '240 mm').save().settled();
    expect(tab.history).toEqual(['solving', 'result 1', 'current']);
  });

  it('is current again after an undo, without a save', async () => {
    const tab = await editor.open('undo.isoflux', QUICK).settled();
    await tab.replace('24 cm', '25 cm').settled();
    await tab.replace('25 cm', '24 cm').settled();
    expect(tab.history.slice(2)).toEqual(['current', 'stale', 'current']);
  });

  it('keeps the last good result when the spec is broken', async () => {
    const tab = await editor.open('broken.isoflux', QUICK).settled();
    await tab.replace('8 GHz', '8,25 GHz').save().settled();
    expect(tab.status).toMatchObject({ state: 'failed', message: expect.stringMatching(/comma/) });
    expect(await tab.request('isoflux/latest')).toMatchObject({ solved: { version: 1 } });
  });

  it("places the solver's refusal, and lifts it when the spec is mended", async () => {
    const points = 'reflector polynomial {\n  unit: cm; radius: 25 cm; coefficients: [0, 0, 0.5]';
    const tab = editor.open(
      'refused.isoflux',
      QUICK.replace('reflector parabolic {', points).replace('diameter: 50 cm', ''),
    );
    await tab.settled();
    expect(tab.history).toEqual(['solving', 'failed']);
    expect(errorsOf(tab)).toEqual([expect.stringContaining('reflector polynomial')]);
    await tab.save().settled();
    expect(tab.history).toEqual(['solving', 'failed']);
    await tab.replace('0, 0, 0.5', '0, 0.01').save().settled();
    expect([tab.status!.state, errorsOf(tab)]).toEqual(['current', []]);
  });

  it.each(['untitled:Untitled-1', 'git:/repo/a.isoflux?%7B%22ref%22%3A%22HEAD%22%7D'])('solves %s', async (uri) => {
    const tab = await editor.open(uri, QUICK).settled();
    await tab.replace('44 mm', '70 mm').request('isoflux/solve');
    expect(errorsOf(await tab.settled())).toEqual([BLOCKAGE_FAILS]);
  });
});

describe("the solver's findings", () => {
  it('follow their lines, and say when they are out of date', async () => {
    const tab = await editor.open('follow.isoflux', BLOCKED).settled();
    const finding = () => tab.diagnostics.find(({ code }) => code === 'requirement-failed');
    await tab.replace('requirements {', '// Two more\n// lines\nrequirements {').settled();
    expect(errorsOf(tab)).toEqual([BLOCKAGE_FAILS]);
    expect(finding()!.message).not.toMatch(/Out of date/);

    await tab.replace('requirements {', 'requirements {\n  blockage <= 20 %\n  depth <').settled();
    expect(errorsOf(tab)).toContain(BLOCKAGE_FAILS);
    expect(finding()!.message).toMatch(/^Out of date: /);
    expect(await tab.request('isoflux/requirementLine', { index: 2 })).toBe(tab.positionOf('blockage <= 10').line);

    await tab.replace('\n  blockage <= 20 %\n  depth <', '').replace('10 %', '12 %').settled();
    expect(errorsOf(tab)).toEqual(['requirement-failed: blockage <= 12 %']);

    await tab.replace('blockage <= 12 %', 'depth < 1 m').settled();
    expect(finding()).toBeUndefined();
    expect(await tab.request('isoflux/requirementLine', { index: 2 })).toBeNull();
  });

  const inFolder = pathToFileURL(`${folder}/gone`).href;
  it.each([
    ['closed', 'textDocument/didClose', (uri: string) => ({ textDocument: { uri } })],
    ['renamed', 'workspace/didRenameFiles', (uri: string) => ({ files: [{ oldUri: uri, newUri: `${uri}.old` }] })],
    ['deleted', 'workspace/didDeleteFiles', (uri: string) => ({ files: [{ uri }] })],
    ['deleted-with-its-folder', 'workspace/didDeleteFiles', () => ({ files: [{ uri: inFolder }] })],
  ])('are cleared when the file is %s', async (name, method, params) => {
    const tab = await editor.open(`gone/${name}.isoflux`, BLOCKED).settled();
    const neighbour = await editor.open(`gone-not/${name}.isoflux`, BLOCKED).settled();
    editor.notify(method, params(tab.uri));
    await neighbour.settled();
    expect(tab.diagnostics).toEqual([]);
    expect(errorsOf(neighbour)).toEqual([BLOCKAGE_FAILS]);
  });
});

describe('a long solve', () => {
  it('shows progress, lets other specs through, and can be cancelled', async () => {
    const slow = editor.open('slow.isoflux', SLOW);
    await editor.until(() => slow.status?.progress);
    const quick = await editor.open('meanwhile.isoflux', QUICK).settled();
    expect([quick.status!.state, slow.status!.state]).toEqual(['current', 'solving']);
    await slow.request('isoflux/cancel');
    expect(slow.status).toMatchObject({ state: 'stale', message: 'Solving was cancelled.' });
    expect(slow.solved).toBeUndefined();
  });

  it('gives way to a newer save', async () => {
    const tab = editor.open('newest.isoflux', SLOW);
    await editor.until(() => tab.status?.message);
    await tab.replace('96 GHz\nbandwidth: 2 GHz', '8 GHz').save().settled();
    expect(tab.history).toEqual(['solving', 'result 2', 'current']);
    expect(tab.solved!.report.frequencyHz).toBe(8e9);
  });
});
