import assert from 'node:assert/strict';
import type * as vscode from 'vscode';
import { workspace, WorkspaceEdit } from 'vscode';
import { PASSING } from '../support/specs';
import { until } from '../support/until';
import { applyQuickFix, errorOn, errors, execute, openSpec, rangeOf, replace } from './editing';

describe('while typing', () => {
  it('underlines a misspelt field without a save, and mends it', async () => {
    const spec = await openSpec('spelling.isoflux', PASSING);
    await replace(spec, 'diameter:', 'diamter:');
    await errorOn(spec, 'diamter');
    await applyQuickFix(spec, 'diamter', /diameter/);
    assert.equal(spec.getText(), PASSING);
    await until(() => assert.deepEqual(errors(spec.uri), []));
  });

  it('completes a field in a block that is not closed yet', async () => {
    const spec = await openSpec('half-typed.isoflux', 'frequency: 8 GHz\nreflector shaped {\n  targ');
    await until(async () => {
      const at = rangeOf(spec, 'targ').end;
      const { items } = await execute<vscode.CompletionList>('vscode.executeCompletionItemProvider', spec.uri, at);
      assert.ok(items.some(({ label }) => (typeof label === 'string' ? label : label.label) === 'target_peak'));
    });
  });

  it('gives a length in wavelengths on hover', async () => {
    const spec = await openSpec('hover.isoflux', PASSING);
    await until(async () => {
      const at = rangeOf(spec, 'distance').start;
      const [hover] = await execute<vscode.Hover[]>('vscode.executeHoverProvider', spec.uri, at);
      // 15 cm at 8 GHz is 4.003 wavelengths.
      assert.match((hover.contents[0] as vscode.MarkdownString).value, /\b4(\.00?\d?)?\s*(λ|wavelengths)/);
    });
  });

  it('outlines and colours the blocks', async () => {
    const spec = await openSpec('outline.isoflux', PASSING);
    await until(async () => {
      const symbols = await execute<vscode.DocumentSymbol[]>('vscode.executeDocumentSymbolProvider', spec.uri);
      assert.match(symbols.map(({ name }) => name).join(), /requirements.*illuminator.*reflector/);
      const tokens = await execute<vscode.SemanticTokens>('vscode.provideDocumentSemanticTokens', spec.uri);
      assert.ok(tokens.data.length > 0);
    });
  });

  it('formats, keeping comments', async () => {
    const tidy = `// Keep me\n${PASSING}`;
    const spec = await openSpec('untidy.isoflux', tidy.replace('  distance: 15 cm', 'distance   :15 cm'));
    const edit = new WorkspaceEdit();
    await until(async () => {
      const edits = await execute<vscode.TextEdit[]>('vscode.executeFormatDocumentProvider', spec.uri);
      assert.ok(edits.length > 0);
      edit.set(spec.uri, edits);
    });
    await workspace.applyEdit(edit);
    assert.equal(spec.getText(), tidy);
  });
});
