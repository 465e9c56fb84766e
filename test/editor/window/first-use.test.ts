import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { useWindow } from '../support/hooks';
import { until } from '../support/until';
import { type EditorWindow, ROOT } from '../support/window';

describe('the packaged extension', () => {
  let window: EditorWindow;
  const files = { 'paper.isoflux': readFileSync(join(ROOT, 'samples/paper.isoflux'), 'utf8') };
  useWindow({ files, viewport: { width: 1400, height: 1000 } }, (opened) => (window = opened));

  it('underlines a broken requirement, and shows it in the preview on save', async () => {
    const { page, preview } = window;
    const failedRows = preview.locator('tr.requirement[data-status="failed"]');
    const squiggles = page.locator('.squiggly-error');

    await window.status('All 6 requirements met');
    await window.command('View: Toggle Primary Side Bar Visibility');
    await page.locator('.editor-actions').getByRole('button', { name: 'Show Preview' }).click();
    await window.previewShows('current', 'blockage');
    assert.equal(await failedRows.count(), 0);
    assert.equal(await squiggles.count(), 0);

    await window.replaceLine('diameter: 44 mm', 'diameter: 70 mm');
    await window.status('out of date');
    await window.previewShows('stale');
    await window.save();

    await window.status('1 of 6 requirements failed');
    await window.previewShows('current');
    assert.match(await failedRows.innerText(), /blockage/);
    await until(async () => {
      const [squiggle, line] = await Promise.all([squiggles.boundingBox(), window.line('blockage <=').boundingBox()]);
      assert.ok(Math.abs(squiggle!.y - line!.y) < line!.height / 2);
    });

    await window
      .line('blockage <=')
      .filter({ hasText: /✗\s1\d\.\d\s%/ })
      .waitFor();
    await page.locator('.codelens-decoration', { hasText: /1\sof\s6\srequirements\sfailed/ }).waitFor();
    if (process.env.ISOFLUX_SCREENSHOT) await window.screenshot(process.env.ISOFLUX_SCREENSHOT);

    await window.line('blockage <=').click({ position: { x: 40, y: 5 } });
    await window.command('Show or Focus Hover');
    await page.locator('.monaco-hover', { hasText: /Blockage is/ }).waitFor();
  });
});
