import assert from 'node:assert/strict';
import type * as vscode from 'vscode';
import { FAILING, PASSING, SLOW, specWith } from '../support/specs';
import { until } from '../support/until';
import { applyQuickFix, errorOn, errors, everything, execute, lensSays, openSpec, rangeOf, replace } from './editing';

const ALL_MET = /All 2 requirements met/;

describe('solving', () => {
  it('underlines a failed requirement on save, with its value and limit', async () => {
    const spec = await openSpec('save.isoflux', PASSING);
    await lensSays(spec, ALL_MET);
    await replace(spec, '44 mm', '70 mm');
    await lensSays(spec, /out of date/i);
    await spec.save();
    assert.match((await errorOn(spec, 'blockage')).message, /1\d(\.\d+)?\s%.*10\s%/);
  });

  it('shows the value that each requirement reached', async () => {
    const spec = await openSpec('hints.isoflux', PASSING);
    await until(async () => {
      const hints = await execute<vscode.InlayHint[]>('vscode.executeInlayHintProvider', spec.uri, everything(spec));
      const hint = hints.find(({ position }) => position.line === rangeOf(spec, 'blockage').start.line);
      assert.match(JSON.stringify(hint?.label), /7\.\d+\s%/);
    });
  });

  it('offers a fix for a failed requirement that does meet it', async () => {
    const spec = await openSpec('remedy.isoflux', FAILING);
    await errorOn(spec, 'blockage');
    await applyQuickFix(spec, 'blockage', /diameter|illuminator/i);
    await spec.save();
    await lensSays(spec, ALL_MET);
    await until(() => assert.deepEqual(errors(spec.uri), []));
  });

  it('solves unsaved text on request', async () => {
    const spec = await openSpec('unsaved.isoflux', PASSING);
    await replace(spec, '44 mm', '70 mm');
    await execute('isoflux.solve');
    await errorOn(spec, 'blockage');
    assert.ok(spec.isDirty);
  });

  it('cancels a long solve', async () => {
    const spec = await openSpec('slow.isoflux', SLOW);
    await lensSays(spec, /solving/i);
    await execute('isoflux.cancel');
    await lensSays(spec, /Not solved/);
  });

  it('freezes a shaped reflector into points that still pass', async () => {
    const spec = await openSpec('freeze.isoflux', specWith({ kind: 'shaped' }));
    await lensSays(spec, ALL_MET);
    await execute('isoflux.freezeProfile');
    assert.match(spec.getText(), /reflector points \{/);
    await lensSays(spec, /out of date/i);
    await spec.save();
    await lensSays(spec, ALL_MET);
  });
});
