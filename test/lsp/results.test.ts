import { describe, expect, it } from 'vitest';
import { WorkDoneProgress } from 'vscode-languageserver';
import { isCured } from '../../server/src/api/remedies';
import type { Report } from '../../server/src/model/report';
import { BLOCKED, QUICK, scratchFolder, SHAPED, SLOW } from '../support/quick-specs';
import { actionsAt, applyAction, errorsOf, hintsOf, lensOf, useEditor } from './support';

const folder = scratchFolder();
const refreshes = { inlayHint: { refreshSupport: true }, codeLens: { refreshSupport: true } };
const editor = useEditor({ folder, capabilities: { workspace: refreshes } });
const plain = (text: unknown) => String(text).replaceAll('\u00a0', ' ');

describe('inlay hints and the code lens', () => {
  it("show each requirement's value and margin, and the verdict", async () => {
    const tab = await editor.open('hints.isoflux', BLOCKED).settled();
    const hints = await hintsOf(tab);
    expect(hints.map(({ label }) => plain(label))).toEqual([
      '✓ RHCP at peak',
      expect.stringMatching(/^✓ \d+\.\d\d dBi, margin \+\d+\.\d\d dB$/),
      '✗ 14.0 %, margin −4.0 %',
    ]);
    expect(hints[2].position).toEqual(tab.rangeOf('blockage <= 10 %').end);
    expect(await hintsOf(tab, tab.rangeOf('peak_gain'))).toEqual([hints[1]]);
    expect(await lensOf(tab)).toEqual({
      title: expect.stringMatching(
        /^✗ 1 of 3 requirements failed · Model: reflector; no feed body, no support.* · Physical optics/,
      ),
      command: 'isoflux.showPreview',
      arguments: [tab.uri],
    });
    expect(editor.asked).toEqual(expect.arrayContaining(['workspace/inlayHint/refresh', 'workspace/codeLens/refresh']));
  });

  it('give no tick for text that has changed since', async () => {
    const tab = await editor.open('stale.isoflux', QUICK).settled();
    tab.replace('  polarization: rhcp\n', '').replace('44 mm', '70 mm');
    const hints = await hintsOf(tab);
    expect(hints.map(({ position }) => position)).toEqual(['5 dBi', '10 %'].map((text) => tab.rangeOf(text).end));
    expect(plain(hints[1].label)).toBe('out of date: 8.8 %, margin +1.2 %');
    expect((await lensOf(tab)).title).toMatch(/^Out of date \(was: All 3 requirements met/);
    expect((await lensOf(tab.replace('70 mm', '70').save())).title).toBe('✗ Cannot solve');
  });
});

describe('quick fixes', () => {
  it.each([
    ['spelling', 'beamwidth', 'beamwith'],
    ['a unit', '5 dBi', '5 dB'],
    ['a decimal comma', '8 GHz', '8,0 GHz'],
    ['a missing field', '  distance: 24 cm\n', ' '],
    ['the wrong hand', 'polarization: lhcp', 'polarization: rhcp '],
  ])('mend %s', async (name, right, wrong) => {
    const tab = await editor.open(`${name}.isoflux`, QUICK).settled();
    const before = tab.diagnostics.map(({ code }) => code);
    await tab.replace(right, wrong).settled();
    const fault = tab.diagnostics.find(({ code }) => !before.includes(code))!;
    const context = { diagnostics: [fault], only: ['quickfix'] };
    const [action] = await tab.request<never[]>('textDocument/codeAction', { range: fault.range, context });
    await applyAction(tab, action).settled();
    expect(errorsOf(tab)).toEqual([]);
    expect(tab.diagnostics.map(({ code }) => code)).not.toContain(fault.code);
  });
});

describe('remedies for a failed requirement', () => {
  /** Verification sends the diagnostics again for each remedy that works. */
  async function remediesFor(name: string, text: string, count: number) {
    const tab = await editor.open(name, text).settled();
    for (;;) {
      const seen = tab.diagnostics;
      const actions = await actionsAt(tab, 'blockage');
      if (actions.length >= count) return { tab, actions };
      await editor.until(() => tab.diagnostics !== seen);
    }
  }

  it('each make the spec pass, and are withdrawn when it changes', async () => {
    const { tab, actions } = await remediesFor('remedies.isoflux', BLOCKED, 2);
    for (const [index, action] of actions.entries()) {
      const copy = editor.open(`remedy-${index}.isoflux`, BLOCKED).apply(action.edit!.changes![tab.uri]);
      expect((await copy.save().settled()).solved!.report.ok, action.title).toBe(true);
    }
    expect(await actionsAt(tab.replace('8 GHz', '9 GHz'), 'blockage')).toEqual([]);
  });

  it('are not offered if they break another requirement', async () => {
    const capped = BLOCKED.replace('requirements {', 'requirements {\n  diameter <= 55 cm');
    const { tab } = await remediesFor('capped.isoflux', capped, 1);
    // Background work is served in turn, so this spec's remedies come after those of the other.
    await remediesFor('later.isoflux', BLOCKED, 2);
    expect((await actionsAt(tab, 'blockage')).map(({ title }) => title)).toEqual([
      expect.stringMatching(/illuminator/),
    ]);
  });

  it.each([
    [['met', 'met', 'failed'], true],
    [['met', 'failed', 'met'], false],
    [['unchecked', 'met', 'met'], false],
  ])('judges %j as %s', (after, cured) => {
    const report = (statuses: string[]) =>
      ({ requirements: statuses.map((status) => ({ status })), findings: [] }) as unknown as Report;
    expect(isCured(1, report(['met', 'failed', 'failed']), report(after))).toBe(cured);
  });
});

describe('Freeze profile', () => {
  it('replaces a solved shaped block by points that give the same pattern', async () => {
    const tab = await editor.open('freeze.isoflux', SHAPED).settled();
    const [before] = tab.solved!.report.patterns;
    expect(await actionsAt(tab, 'frequency')).toEqual([]);
    expect(await actionsAt(tab, 'target_peak', ['quickfix'])).toEqual([]);
    expect(await actionsAt(tab.replace('60 deg', '61 deg'), 'target_peak')).toEqual([]);

    const [action] = await actionsAt(tab.replace('61 deg', '60 deg'), 'target_peak', ['refactor']);
    expect(action).toMatchObject({ title: 'Freeze profile', kind: 'refactor.rewrite.freeze' });
    const { report } = (await applyAction(tab, action).save().settled()).solved!;
    expect(report.geometry.kind).toBe('points');
    expect(report.patterns[0].peakGainDbi).toBeCloseTo(before.peakGainDbi, 2);
    expect(await actionsAt(tab, 'reflector points')).toEqual([]);
  });
});

describe('an editor without the preview', () => {
  const other = useEditor({ folder, preview: false, capabilities: { window: { workDoneProgress: true } } });

  it('gets a lens that solves', async () => {
    const tab = await other.open('plain.isoflux', QUICK).settled();
    await tab.request('workspace/executeCommand', await lensOf(tab.replace('44 mm', '70 mm')));
    expect((await tab.settled()).solved).toMatchObject({ version: 2, report: { ok: false } });
  });

  it('gets standard progress, through which it can cancel', async () => {
    const steps: string[] = [];
    other.connection.onRequest('window/workDoneProgress/create', ({ token }: { token: string }) => {
      other.connection.onProgress(WorkDoneProgress.type, token, ({ kind }) => {
        steps.push(kind);
        if (kind === 'report') other.notify('window/workDoneProgress/cancel', { token });
      });
    });
    const tab = await other.open('progress.isoflux', SLOW).settled();
    expect(tab.status!.message).toBe('Solving was cancelled.');
    await expect.poll(() => [...new Set(steps)]).toEqual(['begin', 'report', 'end']);
  });
});
