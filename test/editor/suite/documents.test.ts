import assert from 'node:assert/strict';
import { languages, Uri, workspace, WorkspaceEdit } from 'vscode';
import { FAILING } from '../support/specs';
import { until } from '../support/until';
import { errorOn, errors, execute, inWorkspace, openSpec, show } from './editing';

const noDiagnostics = (uri: Uri) => until(() => assert.deepEqual(languages.getDiagnostics(uri), []));

describe('documents', () => {
  it('solves an untitled one', async () => {
    await errorOn(await show(await workspace.openTextDocument({ language: 'isoflux', content: FAILING })), 'blockage');
  });

  it('solves one that is not a file', async () => {
    const provider = workspace.registerTextDocumentContentProvider('memo', {
      provideTextDocumentContent: () => FAILING,
    });
    await errorOn(await show(await workspace.openTextDocument(Uri.parse('memo:/a.isoflux'))), 'blockage');
    provider.dispose();
  });

  it('drops the diagnostics of a closed file, and brings them back with it', async () => {
    const spec = await openSpec('closed.isoflux', FAILING);
    await errorOn(spec, 'blockage');
    await execute('workbench.action.closeActiveEditor');
    await noDiagnostics(spec.uri);
    await errorOn(await show(await workspace.openTextDocument(spec.uri)), 'blockage');
  });

  it('moves the diagnostics of a renamed file', async () => {
    const spec = await openSpec('old name.isoflux', FAILING);
    await errorOn(spec, 'blockage');
    const edit = new WorkspaceEdit();
    edit.renameFile(spec.uri, inWorkspace('new name.isoflux'));
    await workspace.applyEdit(edit);
    await noDiagnostics(spec.uri);
    await until(() => assert.equal(errors(inWorkspace('new name.isoflux')).length, 1));
  });

  it('drops the diagnostics of a deleted file', async () => {
    const spec = await openSpec('deleted.isoflux', FAILING);
    await errorOn(spec, 'blockage');
    const edit = new WorkspaceEdit();
    edit.deleteFile(spec.uri);
    await workspace.applyEdit(edit);
    await noDiagnostics(spec.uri);
  });
});
