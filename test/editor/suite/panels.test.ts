import assert from 'node:assert/strict';
import { TabInputWebview, ViewColumn, window, workspace, WorkspaceEdit } from 'vscode';
import { PASSING } from '../support/specs';
import { until } from '../support/until';
import { errorOn, execute, inWorkspace, lensSays, openSpec, replace, show, tabs } from './editing';

const previewTabs = () => tabs().filter(({ input }) => input instanceof TabInputWebview);

/** Waits until the previews of these specs, and no others, stand in the second column. */
function previewsAre(...names: string[]) {
  const expected = names.map((name) => [`Preview ${name}`, ViewColumn.Two]);
  return until(() =>
    assert.deepEqual(
      previewTabs().map(({ label, group }) => [label, group.viewColumn]),
      expected,
    ),
  );
}

describe('preview panels', () => {
  it('opens from the code lens, beside the editor, without taking the focus', async () => {
    const spec = await openSpec('lens.isoflux', PASSING);
    const [{ command }] = await lensSays(spec, /met/);
    await execute(command!.command, ...command!.arguments!);
    await previewsAre('lens.isoflux');
    assert.equal(window.activeTextEditor?.document, spec);
  });

  it('follows the spec in hand, without taking the focus', async () => {
    const first = await openSpec('first.isoflux', PASSING);
    await execute('isoflux.showPreview');
    await execute('isoflux.showPreview', first.uri);
    await previewsAre('first.isoflux');
    await openSpec('second.isoflux', PASSING);
    await previewsAre('second.isoflux');
    await show(first);
    await previewsAre('first.isoflux');
    assert.equal(window.activeTextEditor?.document, first);
  });

  it('opens for the spec that was last in hand when none is in sight', async () => {
    await openSpec('earlier.isoflux', PASSING);
    await openSpec('hidden.isoflux', PASSING);
    await show(await workspace.openTextDocument({ content: 'Notes' }));
    await execute('isoflux.showPreview');
    await previewsAre('hidden.isoflux');
  });

  it('opens on save, but not again once closed', async () => {
    const spec = await openSpec('dismissed.isoflux', PASSING);
    await replace(spec, '44 mm', '45 mm');
    await spec.save();
    await previewsAre('dismissed.isoflux');
    await window.tabGroups.close(previewTabs());
    await replace(spec, '45 mm', '70 mm');
    await spec.save();
    await errorOn(spec, 'blockage');
    assert.deepEqual(previewTabs(), []);
  });

  it('follows a spec whose folder is renamed, and closes when it is deleted', async () => {
    await openSpec('before/moved.isoflux', PASSING);
    await execute('isoflux.showPreview');
    for (const [from, to] of [
      ['before', 'after'],
      ['after/moved.isoflux', 'after/renamed.isoflux'],
    ]) {
      const rename = new WorkspaceEdit();
      rename.renameFile(inWorkspace(from), inWorkspace(to));
      await workspace.applyEdit(rename);
    }
    await previewsAre('renamed.isoflux');
    const deletion = new WorkspaceEdit();
    deletion.deleteFile(inWorkspace('after'), { recursive: true });
    await workspace.applyEdit(deletion);
    await previewsAre();
  });
});
