import { expect, it } from 'vitest';
import { QUICK, scratchFolder } from '../support/quick-specs';
import { actionsAt, applyAction, hintsOf, useEditor } from './support';

const editor = useEditor({ folder: scratchFolder() });

/** A paraboloid's gain rises with its size while it is this far within the feed's beam, so the search ends at 30 cm. */
const FREE = `frequency: 8 GHz
let size = free(20 cm .. 30 cm)
design { maximize: peak_gain }
feed ideal { beamwidth: 110 deg }
reflector parabolic { distance: 24 cm; diameter: size }
solver { method: physical_optics }
`;

const labelsOf = async (tab) => (await hintsOf(tab)).map(({ label }) => label.replaceAll('\u00a0', ' '));

it('shows where a free value ended, follows it through edits, and freezes it', async () => {
  const tab = await editor.open('free.isoflux', FREE).settled();
  expect(await labelsOf(tab)).toEqual(['= 30 cm, on its upper bound']);
  expect((await hintsOf(tab))[0].position).toEqual(tab.rangeOf('free(20 cm .. 30 cm)').end);
  expect(await labelsOf(tab.replace('110 deg', '100 deg'))).toEqual(['out of date: 30 cm, on its upper bound']);

  const [action] = await actionsAt(tab.replace('100 deg', '110 deg'), 'free(', ['refactor']);
  expect(applyAction(tab, action).document.getText()).toBe(FREE.replace(/free.*\n.*/, '30 cm'));
});

it('goes to a name and renames it', async () => {
  const tab = editor.open('names.isoflux', FREE.replace('free(20 cm .. 30 cm)', '30 cm'));
  const position = tab.rangeOf('size }').start;
  expect([await tab.request('textDocument/definition', { position })].flat()).toMatchObject([
    { range: tab.rangeOf('size') },
  ]);
  const { changes } = await tab.request('textDocument/rename', { position, newName: 'across' });
  expect(
    tab
      .apply(changes[tab.uri])
      .document.getText()
      .match(/size|across/g),
  ).toEqual(['across', 'across']);
  await expect(tab.request('textDocument/rename', { position, newName: 'mm' })).rejects.toThrow(/is a unit/);
});

it('sweeps the text as it stands, tries a value and gives its edit, leaving the result alone', async () => {
  const tab = await editor.open('sweep.isoflux', QUICK).completed();
  const { solved } = tab;
  const question = await tab
    .replace('10 %', '9 %')
    .request('isoflux/sweepAt', { position: tab.rangeOf('44 mm').start });
  const { sweep, written, text } = await tab.request('isoflux/sweep', { ...question, steps: 3 });
  // 39, 44 and 49 mm in 500 mm, against 9 %.
  expect([written, sweep.rows.map(({ judgement }) => judgement.ok)]).toEqual([44, [true, true, false]]);

  const params = { place: question.place, value: '49 mm' };
  const report = await tab.request('isoflux/solveWith', { ...params, text });
  expect([report.requirements, tab.solved]).toEqual([sweep.rows[2].judgement.requirements, solved]);
  const edit = await tab.request('isoflux/editFor', params);
  expect(tab.apply([edit]).document.getText()).toBe(QUICK.replace('10 %', '9 %').replace('44 mm', '49 mm'));
});
