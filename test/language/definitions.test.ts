import { expect, it } from 'vitest';
import { Grammar } from '../../server/src/language/syntax/grammar';
import { makeLexer } from '../../server/src/language/syntax/tokens';

it("passes Chevrotain's own checks of the tokens and the rules, which the product skips", () => {
  expect(() => makeLexer({ skipValidations: false })).not.toThrow();
  expect(() => new Grammar({ skipValidations: false })).not.toThrow();
});
