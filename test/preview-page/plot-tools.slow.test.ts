import { expect, it } from 'vitest';
import { madeUpReport } from '../figures/made-up-report';
import { describePage, openPanel, type Panel } from './panel';

const report = madeUpReport();
const tool = (panel: Panel, name: string) => panel.page.getByRole('button', { name, exact: true }).click();

async function type(panel: Panel, label: string, text: string) {
  await panel.page.getByLabel(label, { exact: true }).first().fill(text);
  await panel.page.keyboard.press('Enter');
}

describePage('what a user can do to a plot', () => {
  it('keeps markers, hidden curves and typed limits through a new result, and copies what is on show', async () => {
    const panel = await openPanel({ report });
    const { page } = panel;
    const figure = page.locator('[data-figure=pattern]');
    for (const key of ['ArrowRight', 'Enter']) await panel.plot('pattern').press(key);
    await figure.locator('[data-switch=LHCP]').click();
    await tool(panel, 'Axes: Pattern');
    await type(panel, 'Angle from nadir, from', '100');
    expect(await panel.text('[role=alert]')).toContain('the lower first');
    await type(panel, 'Angle from nadir, from', '50');
    await type(panel, 'Angle from nadir, to', '70');

    await panel.solved(madeUpReport({}, 6));
    expect(await panel.text('[data-figure=pattern] .note:last-child')).toMatch(/^M1 at 60.0°: RHCP 6.00 dBi, Prev/);
    expect(await figure.locator('[data-label=LHCP]').count()).toBe(0);
    const ticks = await panel.ticks('pattern');
    expect([ticks[0], ticks.includes('70'), ticks.includes('75')]).toEqual(['50', true, false]);

    await tool(panel, 'Copy data: Pattern');
    const { text } = (await panel.posted()).find((message) => message.type === 'copy')!;
    const rows = text.split('\n').map((row) => row.split('\t').slice(0, 3));
    expect(rows[0]).toEqual(['Angle from nadir (°)', 'RHCP (dBi)', 'Previous save (dBi)']);
    expect(rows).toContainEqual(['30', '1', '3']);

    await panel.plot('pattern').press('2');
    await panel.plot('pattern').press('Delete');
    expect(await figure.locator('[data-label=LHCP]').count()).toBe(1);
    await panel.plot('pattern').click();
    expect(await panel.text('[data-figure=pattern] .note:last-child')).toMatch(/^M1 at (58|59|60)\.\d°/);
    await panel.plot('pattern').click();
    expect(await figure.getByText('M1').count()).toBe(0);

    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await tool(panel, 'Copy picture: Profile');
    await page.locator('[data-figure=profile]').getByText('Copied').waitFor();
    const width = await page.evaluate(async () => {
      const [item] = await navigator.clipboard.read();
      return (await createImageBitmap(await item.getType('image/png'))).width;
    });
    expect(width).toBe(2 * 744);
  });

  it('draws the cuts that are typed, and reads a map under the pointer', async () => {
    const panel = await openPanel({ report });
    await panel.openTab('Azimuth');
    await type(panel, 'Azimuths', '30°, 60 deg');
    await type(panel, 'Azimuths', 'north');
    expect(await panel.text('[role=alert]')).toContain('such as');
    expect(await panel.plot('cuts').locator('.legend text').allTextContents()).toEqual(['φ = 30°', 'φ = 60°']);

    await panel.plot('gain-map').locator('.map').hover({ force: true });
    expect(await panel.text('.readout')).toMatch(/^0.0°, φ = .* −[12]\.\d\d dBi$/);
    await tool(panel, 'Axes: Gain over the coverage');
    await type(panel, 'RHCP gain, from', '6');
    expect(await panel.plot('gain-map').locator('.map path').first().getAttribute('data-from')).toBe('6');
  });

  it('pins a result, and sets it beside another spec’s', async () => {
    const panel = await openPanel({ report });
    await tool(panel, 'Pin');
    const pin = (await panel.posted()).find((message) => message.type === 'pin')!;
    await panel.send(
      { type: 'pins', pins: [{ label: `${pin.label} #1`, report: pin.report }] },
      { type: 'document', uri: 'file:///other.isoflux', title: 'other.isoflux', isAnother: true },
    );
    await panel.solved(madeUpReport({ requirements: [{ ...report.requirements[1], value: 6 }] }, 6));
    await panel.openTab('Compare');
    expect(await panel.text('tr.compared')).toBe('peak_gain > 5 dBi 6.00 dBi ✓ 8.00 dBi ✓ −2.00 dB');
    expect(await panel.plot('pattern').locator('[data-label="downlink #1"]').count()).toBe(1);
    await tool(panel, 'Unpin downlink #1');
    expect((await panel.posted()).at(-1)).toEqual({ type: 'unpin', label: 'downlink #1' });
  });
});
