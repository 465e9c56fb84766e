import { expect, it } from 'vitest';
import { chooseExport } from '../../server/src/exports';
import { madeUpReport } from '../figures/made-up-report';
import { describePage, openPanel, type Panel } from './panel';

const report = madeUpReport();

/** Where an angle and a gain lie on the screen, by the numbers along the pattern's axes. */
async function pixelAt(panel: Panel, angle: string, gain: string) {
  const tick = (anchor: string, text: string) =>
    panel.plot('pattern').locator(`.grid text[text-anchor=${anchor}]`).getByText(text, { exact: true }).boundingBox();
  const [across, up] = [(await tick('middle', angle))!, (await tick('end', gain))!];
  return [across.x + across.width / 2, up.y + up.height / 2] as const;
}

describePage('using the page', () => {
  it('reads every curve under the pointer, at the chosen frequency', async () => {
    const panel = await openPanel({ report });
    await panel.page.mouse.move(...(await pixelAt(panel, '30', '0')));
    expect(await panel.text('.readout')).toMatch(/^30.0° RHCP 3.00 dBi LHCP −17.00 dBi chamber 1.50 dBi/);
    await panel.page.locator('select').selectOption({ index: 0 });
    expect(await panel.text('.readout')).toMatch(/^30.0° RHCP 2.50 dBi/);
    await panel.page.mouse.move(5, 5);
    expect(await panel.page.locator('.readout').count()).toBe(0);

    await panel.plot('polar').scrollIntoViewIfNeeded();
    const label = (await panel.plot('polar').getByText('120°').first().boundingBox())!;
    await panel.page.mouse.move(label.x + label.width / 2, label.y + label.height / 2);
    expect(await panel.text('.readout')).toMatch(/^−1(19|20|21)\.\d° RHCP −7\./);
  });

  it('zooms to a dragged box, pans, zooms by Ctrl and the wheel, and resets', async () => {
    const panel = await openPanel({ report });
    const { mouse, keyboard } = panel.page;
    const whole = await panel.ticks('pattern');
    const drag = async (from: readonly [number, number], to: readonly [number, number]) => {
      await mouse.move(...from);
      await mouse.down();
      await mouse.move(...to, { steps: 2 });
      await mouse.up();
    };
    await drag(await pixelAt(panel, '45', '10'), await pixelAt(panel, '75', '0'));
    expect(await panel.ticks('pattern')).toEqual(expect.arrayContaining(['50', '70', '2', '8']));
    expect(await panel.ticks('pattern')).not.toContain('40');

    await keyboard.down('Shift');
    await drag(await pixelAt(panel, '50', '4'), await pixelAt(panel, '70', '4'));
    await keyboard.up('Shift');
    expect(await panel.ticks('pattern')).toEqual(expect.arrayContaining(['30', '50']));

    await panel.page.getByRole('button', { name: 'Reset' }).click();
    expect(await panel.ticks('pattern')).toEqual(whole);

    await mouse.move(...(await pixelAt(panel, '30', '0')));
    await keyboard.down('Control');
    await mouse.wheel(0, 900);
    await keyboard.up('Control');
    await expect.poll(() => panel.ticks('pattern')).toContain('180');
    await panel.plot('pattern').dblclick();
    await mouse.wheel(0, 100);
    await expect.poll(async () => (await panel.savedState()).scrolls.Overview).toBe(100);
    expect(await panel.ticks('pattern')).toEqual(whole);
  });

  it('works by keyboard alone', async () => {
    const panel = await openPanel({ report });
    const press = async (...keys: string[]) => {
      for (const key of keys) await panel.page.keyboard.press(key);
    };
    await press('Tab', 'ArrowRight');
    expect(await panel.text('[aria-selected=true]:focus')).toBe('Pattern');
    await press('Home', 'Tab', 'Tab', 'ArrowDown');
    expect(await panel.text('[data-figure=pattern] .note')).toContain('at 8.1 GHz');
    await press('Tab', 'Tab', 'Enter', ...Array(5).fill('Tab'), 'Enter');
    await expect
      .poll(async () => (await panel.posted()).slice(1))
      .toEqual([
        { type: 'revealRequirement', index: 1 },
        { type: 'export', what: 'pattern', extension: 'svg' },
      ]);
    await press('Tab', 'ArrowRight', 'ArrowLeft', 'ArrowLeft');
    expect(await panel.text('.readout')).toMatch(/^59.0° RHCP 8.33 dBi/);
    expect(await panel.plot('pattern').evaluate((plot) => getComputedStyle(plot).outlineStyle)).toBe('solid');

    await press('+', '+', '+', 'End', 'ArrowRight', 'ArrowRight');
    const [angle] = (await panel.text('.readout')).split('°');
    expect(Number(angle)).toBeGreaterThan(65);
    expect(await panel.plot('pattern').locator('.crosshair circle').count()).toBeGreaterThan(0);
    await press('0', 'Escape');
    expect(await panel.page.locator('.readout, [data-zoomed]').count()).toBe(0);
  });

  it('reads and zooms the plots of a pass at one moment', async () => {
    const panel = await openPanel({ report });
    await panel.openTab('Pass');
    for (const key of ['ArrowRight', 'ArrowRight', '+']) await panel.plot('pass').press(key);
    expect(await panel.page.locator('.readout strong').allTextContents()).toEqual(Array(3).fill('10\u00a0s'));
    const times = (index: number) =>
      panel.page.locator('.plot').nth(index).locator('.grid > text[text-anchor=middle]').allTextContents();
    expect(await times(2)).toEqual(await times(0));
    expect(await times(2)).not.toContain('200');
  });

  it('goes from a click anywhere on a row to its requirement', async () => {
    const panel = await openPanel({ report });
    await panel.page.getByText('±0.04').click();
    expect((await panel.posted()).slice(1)).toEqual([{ type: 'revealRequirement', index: 2 }]);
  });

  it('prints every digit of the polynomial, and leaves out one that does not fit', async () => {
    const panel = await openPanel({ report });
    const { polynomial } = report.geometry;
    expect((await panel.page.locator('.polynomial dd').allInnerTexts()).map(Number)).toEqual(polynomial.coefficients);
    expect(await panel.text('.polynomial')).toMatch(/within 0.020 mm of the profile out to a radius of 30 cm/);
    await panel.solved(madeUpReport({ geometry: { ...report.geometry, polynomial: { ...polynomial, fits: false } } }));
    expect(await panel.page.locator('.polynomial').count()).toBe(0);
  });

  it('offers only exports that the server knows', async () => {
    const panel = await openPanel({ report });
    await panel.openTab('Export');
    for (const button of await panel.page.locator('#panel vscode-button').all()) await button.click();
    const asked = (await panel.posted()).filter((message) => message.type === 'export');
    expect(new Set(asked.map(({ what, extension }) => `${what}.${extension}`)).size).toBe(16);
    for (const { what, extension = '' } of asked) expect(() => chooseExport({ what, extension })).not.toThrow();
  });
});
