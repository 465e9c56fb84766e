import assert from 'node:assert/strict';
import { useWindow } from '../support/hooks';
import { PASSING, specWith } from '../support/specs';
import { until } from '../support/until';
import type { EditorWindow } from '../support/window';

describe('a preview', () => {
  let window: EditorWindow;
  const names = ['focus', 'saves', 'broken', 'reveal', 'closed', 'left', 'right'];
  /** Each spec has its own limit on blockage, by which its preview is known. */
  const limitOf = (name: string) => 10 + names.indexOf(name);
  const files = Object.fromEntries(names.map((name) => [`${name}.isoflux`, specWith({ limit: limitOf(name) })]));
  files['unsolvable.isoflux'] = PASSING.replace('15 cm', '15 GHz');
  const showsCurrent = (name: string) => window.previewShows('current', `blockage <= ${limitOf(name)} %`);
  useWindow({ files }, (opened) => (window = opened).status('met'));

  async function open(name: string) {
    await window.openFile(`${name}.isoflux`);
    await window.command('Isoflux: Show Preview');
    await showsCurrent(name);
  }

  it('refreshes without taking the focus or leaving the chosen tab', async () => {
    await open('focus');
    const chosen = window.preview.getByRole('tab').nth(1);
    await chosen.click();
    await window.replaceLine('diameter:', 'diameter: 70 mm');
    await window.save();
    await window.previewShows('current', '1 of 2 requirements failed');
    assert.equal(await chosen.getAttribute('aria-selected'), 'true');
    await window.page.keyboard.insertText(' // still typing');
    await window.line('still typing').waitFor();
    await window.save();
  });

  it('ends on the last of many quick saves', async () => {
    await open('saves');
    for (let save = 1; save <= 8; save++) {
      await window.replaceLine('diameter:', `diameter: ${save % 2 ? 40 + save : 70 + save} mm`);
      await window.save();
    }
    // 78 mm of the reflector's 605.8 mm.
    await window.previewShows('current', /12\.9\s%/);
    await window.status('1 of 2 requirements failed');
  });

  it('keeps the last result of a spec that is now broken, and says so', async () => {
    await open('broken');
    await window.replaceLine('distance:', 'distance: 15 GHz');
    await window.save();
    await window.previewShows('failed', /out of date/i);
    await window.status('Cannot solve');
    assert.equal(await window.preview.locator('tr.requirement').count(), 2);
  });

  it('leads from a requirement to its line', async () => {
    await open('reveal');
    await window.preview.locator('tr.requirement').getByText('blockage <=').click();
    const line = PASSING.split('\n').findIndex((text) => text.includes('blockage')) + 1;
    await window.page.locator('.statusbar-item', { hasText: `Ln ${line}, Col 3` }).waitFor();
  });

  it('is out of date while its spec is closed, and current once it is open again', async () => {
    await open('closed');
    // The version that was last shown is now higher than that of the reopened file.
    await window.replaceLine('blockage', 'blockage <= 99 %');
    await window.command('Isoflux: Solve');
    await window.previewShows('current', 'blockage <= 99 %');
    await window.command('View: Revert and Close Editor');
    await window.previewShows('stale', 'no longer open');
    await window.openFile('closed.isoflux');
    await window.command('Isoflux: Show Preview');
    await showsCurrent('closed');
  });

  it('leaves no green verdict beside another spec that cannot be solved', async () => {
    await open('left');
    await window.openFile('unsolvable.isoflux');
    await window.status('Cannot solve');
    await window.previewShows('failed', 'Cannot solve');
    assert.equal(await window.preview.locator('tr.requirement').count(), 0);
    await window.tab('left.isoflux').click();
    await showsCurrent('left');
  });

  it('opens from the walkthrough, with the spec in the next tab', async () => {
    await window.openFile('left.isoflux');
    await window.command('Welcome: Open Walkthrough...');
    await window.choose('Design an Isoflux Antenna');
    await window.page.getByText('Save to solve').first().click();
    await window.page.locator('.getting-started-step').getByRole('button', { name: 'Show Preview' }).click();
    await window.tab('Preview left.isoflux').waitFor();
  });

  it('comes back after a reload', async () => {
    await open('left');
    await open('right');
    await window.reload();
    await showsCurrent('right');
    await window.tab('left.isoflux').click();
    await showsCurrent('left');
    await until(async () => assert.equal(await window.page.locator('.tab', { hasText: 'Preview' }).count(), 1));
  });
});
