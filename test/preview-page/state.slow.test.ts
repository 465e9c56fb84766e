import { expect, it } from 'vitest';
import { FAILED_GAIN, madeUpReport } from '../figures/made-up-report';
import { describePage, openPanel, URI, type Panel } from './panel';

const passing = madeUpReport();
const failing = madeUpReport({ ok: false, requirements: [...passing.requirements, FAILED_GAIN] }, 6);
const GREEN = 'rgb(137, 209, 133)';

const greenTicks = (panel: Panel) =>
  panel.page
    .locator('.symbol')
    .evaluateAll((all, green) => all.filter((one) => getComputedStyle(one).color === green).length, GREEN);

describePage('what the page says of its result', () => {
  it('tells current, solving, out of date and failed apart, and is green only while current', async () => {
    const panel = await openPanel();
    expect(await panel.text('.verdict h1')).toBe('Waiting for the solver');
    await panel.solved(passing);
    expect(await panel.text('.verdict')).toBe(
      '✓ All 3 requirements met Model: reflector; no support Full wave, mesh error 0.04 dB · 7.9 GHz to 8.1 GHz · Made-up downlink',
    );
    expect(await greenTicks(panel)).toBe(4);

    const colours = new Set([GREEN]);
    for (const [state, message, headline] of [
      ['stale', 'The spec has changed.', 'Out of date'],
      ['solving', 'Full wave', 'Solving · the result below is out of date'],
      ['failed', 'Line 3: a unit is missing.', 'Cannot solve · the result below is out of date'],
    ] as const) {
      await panel.status(state, { message });
      expect([await panel.text('.verdict h1'), await panel.text('.verdict p')]).toEqual([headline, message]);
      expect(await greenTicks(panel)).toBe(0);
      expect(await panel.text('[data-figure=pattern] .note')).toContain('peak 8.00 dBi');
      colours.add(await panel.page.locator('.verdict').evaluate((header) => getComputedStyle(header).borderLeftColor));
    }
    expect(colours.size).toBe(4);
  });

  it('takes no result for current before the server says so', async () => {
    const panel = await openPanel();
    await panel.result(passing);
    expect(await greenTicks(panel)).toBe(0);
    await panel.status('current');
    await panel.send({ type: 'document', uri: URI, title: 'reopened.isoflux' });
    expect(await greenTicks(panel)).toBe(0);
  });

  it('keeps nothing of one spec when it turns to another', async () => {
    const panel = await openPanel({ report: passing });
    await panel.send({ type: 'document', uri: 'file:///other.isoflux', title: 'other.isoflux', isAnother: true });
    await panel.status('failed');
    expect(await panel.text('.verdict h1')).toBe('Cannot solve');
    expect(await panel.page.locator('tr.requirement, figure').count()).toBe(0);
    await panel.solved(failing);
    expect(await panel.page.locator('[data-label="Previous save"]').count()).toBe(0);
  });

  it('shows progress, and asks to cancel and to solve again', async () => {
    const panel = await openPanel();
    await panel.status('solving', { progress: 0.4 });
    expect(await panel.page.locator('progress').getAttribute('value')).toBe('0.4');
    await panel.page.getByRole('button', { name: 'Cancel' }).click();
    await panel.status('stale');
    await panel.page.getByRole('button', { name: 'Solve' }).click();
    expect((await panel.posted()).slice(1)).toEqual([{ type: 'cancel' }, { type: 'solve' }]);
  });

  it('shows the time taken and left, and says when a search has moved the metal', async () => {
    const searched = (by: number, peakDbi: number) => {
      const { geometry } = passing;
      const zMm = geometry.zMm.map((z, index) => z + (index === 3 ? by : 0));
      return madeUpReport({ geometry: { ...geometry, zMm, designNote: 'The best of 8 starts.' } }, peakDbi);
    };
    const panel = await openPanel({ report: searched(0, 8) });
    expect(await panel.text('.verdict')).not.toContain('reshaped');
    await panel.status('solving', { message: 'Searching', elapsedS: 7, leftS: 12 });
    expect(await panel.text('.verdict .detail')).toBe('Searching 7 s so far, and about 12 s to go in this stage');
    await panel.solved(searched(1.5, 7));
    expect(await panel.text('.verdict')).toMatch(/reshaped the metal, by up to 1.5\smm/);
  });

  it('ends on the newest result after quick saves, in whatever order they arrive', async () => {
    const panel = await openPanel();
    const result = (version: number) =>
      ({ type: 'result', solved: { uri: URI, version, report: madeUpReport({}, version) } }) as const;
    await panel.send(...[2, 5, 3, 9, 7, 4].map(result));
    await panel.status('current');
    expect(await panel.text('[data-figure=pattern] .note')).toContain('peak 9.00 dBi');

    // A reopened or renamed document counts its versions from 1 again.
    await panel.send({ type: 'document', uri: 'untitled:Untitled-1', title: 'Untitled-1' }, result(1));
    expect(await panel.text('[data-figure=pattern] .note')).toContain('peak 1.00 dBi');
    expect((await panel.savedState()).uri).toBe('untitled:Untitled-1');
  });

  it('draws nothing again while the user types, and animates nothing while idle', async () => {
    const panel = await openPanel({ report: passing });
    const { page } = panel;
    // Every point of every figure is rounded to be drawn.
    const drawn = await page.evaluateHandle(() => {
      const [counter, round] = [{ points: 0 }, Math.round];
      Math.round = (value) => (counter.points++, round(value));
      return counter;
    });
    for (let key = 0; key < 10; key++) await panel.status('stale');
    expect(await drawn.jsonValue()).toEqual({ points: 0 });
    await panel.solved(failing);
    expect((await drawn.jsonValue()).points).toBeGreaterThan(1000);
    expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
  });

  it('keeps tab, zoom, scroll, frequency and focus through a refresh, and all but focus through a reload', async () => {
    const panel = await openPanel({ report: passing, height: 500 });
    const { page } = panel;
    await panel.openTab('Pattern');
    await page.getByLabel('Frequency', { exact: true }).selectOption('8100000000');
    await panel.plot('methods').press('+');
    const view = async () => ({
      tab: await panel.text('[role=tab][aria-selected=true]'),
      ticks: await panel.ticks('methods'),
      scroll: await page.locator('#panel').evaluate((scroller) => scroller.scrollTop),
      frequency: await page.locator('select').inputValue(),
    });
    const before = await view();
    expect(before.scroll).toBeGreaterThan(500);
    expect(before.ticks).not.toContain('180');

    await panel.status('failed');
    await panel.solved(failing);
    expect(await view()).toEqual(before);
    expect(await panel.plot('methods').evaluate((plot) => plot === document.activeElement)).toBe(true);

    await panel.load();
    await panel.solved(failing);
    expect(await view()).toEqual(before);
    expect(await page.evaluate(() => document.activeElement === document.body)).toBe(true);
  });

  it('keeps the focus on a requirement when it, or one above it, starts to fail', async () => {
    const panel = await openPanel({ report: passing });
    await panel.page.getByRole('button', { name: 'nadir_delta' }).focus();
    await panel.solved(
      madeUpReport({ requirements: passing.requirements.map((each) => ({ ...each, status: 'failed' })) }),
    );
    expect(await panel.text(':focus')).toBe('nadir_delta <= 15 dB');
  });

  it('falls back from a tab or a frequency that the new result lacks, and returns to it', async () => {
    const panel = await openPanel({ report: passing });
    await panel.page.locator('select').selectOption('8100000000');
    await panel.openTab('Pass');
    await panel.solved(madeUpReport({ pass: undefined, bandwidthHz: 0, patterns: [passing.patterns[1]] }));
    expect(await panel.text('[data-figure=pattern] .note')).toContain('at 8 GHz');
    await panel.solved(passing);
    expect(await panel.text('[aria-selected=true]')).toBe('Pass');
  });

  it('shows the previous save as a ghost, which a save that changes nothing leaves alone', async () => {
    const panel = await openPanel({ report: passing });
    const ghosts = panel.page.locator('[data-label="Previous save"]');
    expect(await ghosts.count()).toBe(0);
    await panel.solved(failing);
    await panel.solved(failing);
    await panel.plot('pattern').press('ArrowRight');
    expect(await panel.text('.readout')).toMatch(/RHCP 6.00 dBi.*Previous save 8.00 dBi/);
    await panel.page.getByRole('checkbox', { name: 'Previous save' }).click();
    await expect.poll(() => ghosts.count()).toBe(0);
  });

  it('needs nothing but its own two files and messages', async () => {
    const panel = await openPanel({ report: failing });
    for (const tab of ['Pattern', 'Illuminator', 'Pass', '3D', 'Export']) await panel.openTab(tab);
    expect(panel.requests.toSorted()).toEqual(['/', '/dist/webview.css', '/dist/webview.js']);
  });
});
