import { useWindow } from '../support/hooks';
import { PASSING } from '../support/specs';
import type { EditorWindow } from '../support/window';

describe('the walkthrough', () => {
  let window: EditorWindow;
  useWindow({ files: { 'dish.isoflux': PASSING } }, (opened) => (window = opened).status('met'));

  /** The walkthrough opens over the spec's tab, so that no spec is in sight. */
  async function press(step: string, button: string) {
    await window.openFile('dish.isoflux');
    await window.command('Welcome: Open Walkthrough...');
    await window.choose('Design an Isoflux Antenna');
    const shown = window.page.locator('.getting-started-step', { hasText: step });
    await shown.locator('.step-title').click();
    await shown.getByRole('button', { name: button, exact: true }).click();
  }

  it('exports the spec in the tab behind it', async () => {
    await press('Freeze and export', 'Export');
    await window.page.getByPlaceholder('Choose a format').waitFor();
    await window.page.keyboard.press('Escape');
  });

  it('shows the preview of that spec', async () => {
    await press('Save to solve', 'Show Preview');
    await window.tab('Preview dish.isoflux').waitFor();
  });

  it('starts from a mission', async () => {
    await press('Start from your mission', 'New Antenna Spec');
    await window.page.getByPlaceholder('nearest to your mission').waitFor();
    await window.choose(/^Ka band · 24 cm · shaped reflector/, 'Ka band');
    await window.line('Ka-band downlink"').click();
    await window.command('View: Revert and Close Editor');
  });
});
