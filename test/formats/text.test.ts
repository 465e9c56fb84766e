import { describe, expect, test } from 'vitest';
import { decodeText, encodeText } from '../../server/src/formats/text';

const TEXT = 'name: “Mühle – 60° ± 5°”\r\n';
const utf16be = (text) => Buffer.from(text, 'utf16le').swap16();

describe('text as it is saved', () => {
  test.each([
    ['utf-8', Buffer.from(TEXT)],
    ['utf-8-bom', Buffer.from('\ufeff' + TEXT)],
    ['utf-16le', Buffer.from(TEXT, 'utf16le')],
    ['utf-16le-bom', Buffer.from('\ufeff' + TEXT, 'utf16le')],
    ['utf-16be', utf16be(TEXT)],
    ['utf-16be-bom', utf16be('\ufeff' + TEXT)],
    ['windows-1252', Buffer.from('name: \x93M\xfchle \x96 60\xb0 \xb1 5\xb0\x94\r\n', 'latin1')],
  ])('%s is recognised, and written back byte for byte', (encoding, bytes) => {
    expect(decodeText(bytes)).toEqual({ text: TEXT, encoding });
    expect(Buffer.from(encodeText(TEXT, encoding))).toEqual(bytes);
  });

  test('a character that Windows-1252 lacks is not lost', () => {
    expect(decodeText(encodeText('≤ 3°', 'windows-1252')).text).toBe('≤ 3°');
  });

  test('an empty file is empty UTF-8', () => {
    expect(decodeText(new Uint8Array())).toEqual({ text: '', encoding: 'utf-8' });
  });
});
