import { expect, test } from 'vitest';
import { missingFrom, readJson, RELEASED } from './build';
import { SURFACE } from './surface';

const released = readJson(RELEASED, 'surface.json');

test.each(Object.entries(SURFACE))('all that was released is still there: %s', async (part, observe) => {
  expect(released[part].length).toBeGreaterThan(10);
  expect(missingFrom(await observe('.'), released[part])).toEqual([]);
});
