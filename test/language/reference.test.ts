import { expect, test } from 'vitest';
import { languageReference } from '../../scripts/language-reference';

test('docs/language.md is current; `npx vitest run test/language/reference --update` rewrites it', async () => {
  await expect(languageReference()).toMatchFileSnapshot('../../docs/language.md');
});
