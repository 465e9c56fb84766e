import { useWindow } from '../support/hooks';
import { PASSING } from '../support/specs';
import type { EditorWindow } from '../support/window';

describe('Restricted Mode', () => {
  let window: EditorWindow;
  const rows = Array.from({ length: 91 }, (_, angle) => `${angle},${5 - ((angle - 60) / 15) ** 2}`);
  const files = {
    'inside.isoflux': PASSING,
    'outside.isoflux': `${PASSING}compare "Chamber" { path: "../chamber.csv" }\n`,
    '../chamber.csv': ['theta (deg),gain (dBi)', ...rows].join('\n'),
  };
  useWindow({ files, restricted: true }, async (opened) => {
    window = opened;
    await window.page.locator('.statusbar-item', { hasText: 'Restricted Mode' }).waitFor();
  });

  it('solves and previews', async () => {
    await window.status('All 2 requirements met');
    await window.command('Isoflux: Show Preview');
    await window.previewShows('current', 'blockage');
  });

  it('reads a file outside the workspace only once the workspace is trusted', async () => {
    const refusal = window.page.locator('.markers-panel .monaco-list-row', { hasText: /outside the workspace/ });
    await window.openFile('outside.isoflux');
    await window.command('Isoflux: Show Preview');
    await window.command('View: Toggle Problems');
    await refusal.waitFor();

    await window.command('Workspaces: Manage Workspace Trust');
    await window.page
      .locator('.workspace-trust-editor')
      .getByRole('button', { name: /^Trust/ })
      .first()
      .click();
    await refusal.waitFor({ state: 'detached' });
    // The trust editor is modal, and Escape closes it only while it has the focus.
    await window.page.locator('.workspace-trust-editor').press('Escape');
    await window.page.locator('.workspace-trust-editor').waitFor({ state: 'detached' });
    await window.previewShows('current', 'Chamber');
  });
});
