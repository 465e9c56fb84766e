import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { useWindow } from '../support/hooks';
import { specWith } from '../support/specs';
import type { EditorWindow } from '../support/window';

/** The table's reflector is 605.8 mm across, so a blockage of 7.5 % allows an illuminator of 45.4 mm. */
const DISH = specWith({ limit: 7.5 });

describe('a sweep', () => {
  let window: EditorWindow;
  const files = { 'dish.isoflux': DISH, 'shaped.isoflux': specWith({ kind: 'shaped' }) };
  useWindow({ files }, (opened) => (window = opened).status('met'));

  async function sweepLine(text: string) {
    await window.line(text).click();
    await window.command('Isoflux: Sweep This Value');
  }

  async function revert() {
    await window.line('frequency').click();
    await window.command('View: Revert and Close Editor');
  }

  it('marks the passing range, solves at the slider without saving, and takes a value on a click', async () => {
    await window.openFile('dish.isoflux');
    await sweepLine('diameter: 44 mm');
    await window.previewShows('current', 'Every requirement is met from 39 mm to 45 mm.');
    await window.previewShows('current', 'At 44 mm: All 2 requirements met');

    const slider = window.preview.getByRole('slider');
    for (const value of ['40', '42', '46', '48.5']) await slider.fill(value);
    await window.previewShows('current', 'At 48.5 mm: 1 of 2 requirements failed');
    await window.line('diameter: 44 mm').waitFor();

    // The axis runs from 39 mm to 49 mm, between margins of 50 and 12 pixels.
    const plot = window.preview.locator('[data-figure="sweep"] .plot > svg').first();
    const { width } = (await plot.boundingBox())!;
    await plot.click({ position: { x: 50 + (width - 62) * (2.2 / 10.4), y: 40 } });
    await window.line('diameter: 41 mm').waitFor();
    await window.previewShows('current', 'At 41 mm: All 2 requirements met');
    assert.equal(readFileSync(join(window.folder, 'dish.isoflux'), 'utf8'), DISH);

    await window.replaceLine('beamwidth', 'beamwidth: 100 deg');
    await window.previewShows('stale', 'The spec has changed');
    await revert();
  });

  it('holds a searched design, takes it frozen, and says what needs a redesign', async () => {
    await window.openFile('shaped.isoflux');
    await sweepLine('target_peak');
    await window.previewShows('failed', 'Redesign for each value');

    await sweepLine('distance');
    await window.previewShows('current', 'design held fixed');
    await window.preview.getByRole('slider').fill('15.26');
    await window.preview.getByText('Take and freeze').click();
    await window.line('reflector points').waitFor();
    await window.line('distance: 15.26 cm').waitFor();
    await revert();
  });
});
