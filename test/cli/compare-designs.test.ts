import { expect, it } from 'vitest';
import { BLOCKED, QUICK } from '../support/quick-specs';
import { useFolder } from './support';

const { isoflux, write } = useFolder();
const old = write('old.isoflux', BLOCKED);
const spec = write('new.isoflux', `${QUICK}\ncompare "Old" { path: "old.isoflux" }\n`);

it('gives in the JSON what the other spec gives alone, and the differences', async () => {
  const [compared, alone] = [await isoflux('check', '--json', spec), await isoflux('check', '--json', old)];
  const { requirements, designs } = compared.json();
  expect([compared.status, designs]).toMatchObject([0, [{ label: 'Old', ok: false, model: alone.json().model }]]);
  const { text, status, value } = alone.json().requirements[2];
  expect(designs[0].requirements[2]).toMatchObject({ text, status, value, difference: requirements[2].value - value });
});

it('prints the requirements side by side, and ends on this spec’s own verdict', async () => {
  const { stdout } = await isoflux('check', spec);
  // Feeds of 44 and 70 mm before a reflector of 500 mm.
  expect(stdout).toMatch(/^blockage <= 10 % +8.8\s% ✓ +14.0\s% ✗ +−5.2\s%$/m);
  expect(stdout).toMatch(/^✗ Old: 1 of 3 requirements failed \(Model: [^]*^✓ new.isoflux: All 3/m);
});
