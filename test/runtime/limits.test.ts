import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { LIMITS } from '../../server/src/model/limits';

it('has every limit stated in the manual', () => {
  const cells = readFileSync('docs/limits.md', 'utf8').match(/\| [^|]+ \|$/gm) ?? [];
  const stated = cells.join(' ').match(/\d+/g)!.map(Number);
  const limits = Object.entries(LIMITS).map(([name, value]) => (name.endsWith('Bytes') ? value / 1e6 : value));
  expect(stated.toSorted()).toEqual(limits.toSorted());
});
