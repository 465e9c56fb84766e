import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { useWindow } from '../support/hooks';
import { specWith } from '../support/specs';
import { until } from '../support/until';
import { ROOT, type EditorWindow } from '../support/window';

describe('a design review', () => {
  let window: EditorWindow;
  const onStruts = readFileSync(join(ROOT, 'test/reference/struts-30cm.isoflux'), 'utf8');
  const files = {
    'first.isoflux': specWith({ limit: 10 }),
    'second.isoflux': `${specWith({ limit: 11 })}\ncompare "First" { path: "first.isoflux" }\n`,
    'struts.isoflux': `requirements { blockage <= 20 % }\n${onStruts}`,
  };
  useWindow({ files }, (opened) => (window = opened).status('met'));

  const tab = (name: string) => window.preview.getByRole('tab', { name }).click();
  const press = (name: string) => window.preview.getByRole('button', { name, exact: true }).click();

  async function open(name: string, limit: number) {
    await window.openFile(`${name}.isoflux`);
    await window.command('Isoflux: Show Preview');
    await tab('Overview');
    await window.previewShows('current', `blockage <= ${limit} %`);
  }

  it('says in the status bar, the lens and the preview what the model left out', async () => {
    await open('first', 10);
    await window.status('no support');
    await window.page.locator('.codelens-decoration', { hasText: /no\ssupport/ }).waitFor();
    await window.preview.locator('.verdict', { hasText: 'no support' }).waitFor();
  });

  it('sets a pinned result and a compared spec beside another design', async () => {
    await open('first', 10);
    await press('Pin');
    await open('second', 11);
    await tab('Compare');
    for (const label of ['First', 'first #1']) {
      await window.preview.locator('.side-by-side th').getByText(label, { exact: true }).waitFor();
      await window.preview.locator(`[data-figure=pattern] [data-label="${label}"]`).waitFor();
    }
    await press('Unpin first #1');
    await window.preview.locator('[data-label="first #1"]').first().waitFor({ state: 'detached' });
  });

  it('copies a plot’s data and its picture', async () => {
    await window.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await open('first', 10);
    await press('Copy data: Pattern');
    await until(async () =>
      assert.match(await window.page.evaluate(() => navigator.clipboard.readText()), /^Angle.*\tRHCP/),
    );
    await press('Copy picture: Pattern');
    const types = () => window.page.evaluate(async () => (await navigator.clipboard.read())[0].types);
    await until(async () => assert.deepEqual(await types(), ['image/png']));
  });

  it('shows struts in cuts, a map, the drawing and 3D', async () => {
    await open('struts', 20);
    await tab('Azimuth');
    await window.preview.locator('[data-figure=cuts] [data-label="φ = 45°"]').first().waitFor();
    await window.preview.locator('[data-figure=gain-map] .map').waitFor();
    await tab('Drawing');
    await window.preview.locator('[data-figure=drawing] [data-label="4 struts"]').waitFor();
    await tab('3D');
    await window.preview.locator('.labels').getByText('z, to nadir').waitFor();
  });

  it('exports the assembly, and a report that names the spec by its digest', async () => {
    await open('struts', 20);
    await tab('Export');
    const digest = createHash('sha256').update(files['struts.isoflux']).digest('hex');
    for (const [button, name, expected] of [
      ['STEP parts', 'all.step', "PRODUCT('4 struts (4)'"],
      ['HTML report', 'review.html', digest],
    ]) {
      await press(button);
      await window.saveAs(name);
      await until(() => assert.ok(readFileSync(join(window.folder, name), 'utf8').includes(expected)));
    }
  });
});
