import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { useWindow } from '../support/hooks';
import { PASSING, SLOW } from '../support/specs';
import type { EditorWindow } from '../support/window';

describe('commands', () => {
  let window: EditorWindow;
  useWindow({ files: { 'dish.isoflux': PASSING, 'slow.isoflux': SLOW } }, (opened) => (window = opened).status('met'));

  const notification = (hasText: string | RegExp) => window.page.locator('.notification-toast', { hasText }).waitFor();

  it('starts a spec from a sample, whose preview follows it to its file', async () => {
    await window.command('Isoflux: New Antenna Spec');
    await window.choose(/^X band · 58 cm · shaped reflector, ideal feed$/, 'paper');
    await window.previewShows('current', 'blockage');
    await window.save();
    await window.saveAs('mine.isoflux');
    await window.tab('Preview mine.isoflux').waitFor();
    await window.previewShows('current', 'blockage');
    assert.equal(await window.page.locator('.tab', { hasText: 'Preview' }).count(), 1);
  });

  it('exports a shell', async () => {
    await window.openFile('dish.isoflux');
    await window.command('Isoflux: Export...');
    await window.choose(/STL/, 'stl');
    await window.choose('Reflector');
    await window.answer('Thickness', '3 mm');
    await window.saveAs('shell.stl');
    await notification('Exported shell.stl');
    const stl = readFileSync(join(window.folder, 'shell.stl'));
    // A binary STL has an 80-byte header, a count, and 50 bytes for each facet.
    assert.equal(stl.length, 84 + 50 * stl.readUInt32LE(80));
  });

  it('makes a design table', async () => {
    await window.openFile('dish.isoflux');
    await window.command('Isoflux: Design Table...');
    await window.answer('Peak angles', '50');
    await window.answer('Distances', '15 cm');
    await window.choose('JSON');
    await window.line('"rows"').waitFor();
    await window.command('View: Revert and Close Editor');
  });

  it('says why a reflector cannot be frozen', async () => {
    await window.openFile('dish.isoflux');
    await window.status('met');
    await window.command('Isoflux: Freeze Profile');
    await notification(/nothing to freeze/);
  });

  it('cancels from the status bar', async () => {
    await window.openFile('slow.isoflux');
    await window.status('solving');
    // The label is redrawn at each percent, which could fall between a press and its release.
    await window.statusBar.getByRole('button').dispatchEvent('click');
    await window.status('out of date');
  });
});
