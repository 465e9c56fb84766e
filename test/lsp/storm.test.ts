import { expect, it } from 'vitest';
import { editStorm } from '../support/edit-storm';
import { QUICK, scratchFolder } from '../support/quick-specs';
import { errorsOf, useEditor } from './support';

const editor = useEditor({ folder: scratchFolder() });

it('has the right diagnostics and results after 500 quick edits and saves over 10 specs', async () => {
  const tabs = Array.from({ length: 10 }, (_, n) => editor.open(`${n}.isoflux`, QUICK.replace('Quick', `Spec ${n}`)));
  const sizes = await editStorm(tabs, 500, 20261);
  expect(new Set(sizes.map((size) => size > 50))).toEqual(new Set([true, false]));

  tabs.forEach((tab, n) => {
    const { version, report } = tab.solved!;
    expect([tab.status!.state, version, report.name]).toEqual(['current', tab.document.version, `Spec ${n}`]);
    // The reflector is 500 mm across.
    expect(report.requirements[2].value).toBeCloseTo(sizes[n] / 5, 3);
    expect(errorsOf(tab)).toEqual(sizes[n] > 50 ? ['requirement-failed: blockage <= 10 %'] : []);
    expect(tab.diagnostics.filter(({ message }) => String(message).startsWith('Out of date'))).toEqual([]);
    const versions = tab.history.filter((entry) => entry.startsWith('result')).map((entry) => Number(entry.slice(7)));
    expect(versions).toEqual(versions.toSorted((a, b) => a - b));
  });
});
