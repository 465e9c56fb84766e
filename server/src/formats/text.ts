export type Encoding =
  'utf-8' | 'utf-8-bom' | 'utf-16le' | 'utf-16le-bom' | 'utf-16be' | 'utf-16be-bom' | 'windows-1252';

const BYTE_ORDER_MARK = '\ufeff';
const MARKS: [Encoding, number[]][] = [
  ['utf-8-bom', [0xef, 0xbb, 0xbf]],
  ['utf-16le-bom', [0xff, 0xfe]],
  ['utf-16be-bom', [0xfe, 0xff]],
];

/** Bytes 0x80 to 0x9f, where Windows-1252 departs from Latin-1. Some releases of Node decode it as Latin-1. */
const WINDOWS_1252_HIGH = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Text that is mostly ASCII has, in UTF-16, a zero in every other byte. */
function unmarkedUtf16(bytes: Uint8Array): Encoding | undefined {
  const pairs = Math.min(bytes.length >> 1, 2048);
  let zerosFirst = 0;
  let zerosSecond = 0;
  for (let pair = 0; pair < pairs; pair++) {
    if (bytes[2 * pair] === 0) zerosFirst++;
    if (bytes[2 * pair + 1] === 0) zerosSecond++;
  }
  if (zerosSecond > pairs / 2 && zerosFirst < pairs / 10) return 'utf-16le';
  if (zerosFirst > pairs / 2 && zerosSecond < pairs / 10) return 'utf-16be';
  return undefined;
}

function decodeWindows1252(bytes: Uint8Array): string {
  return new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252_HIGH[control.charCodeAt(0) - 0x80]);
}

/** The text without its byte-order mark. What is neither UTF-16 nor valid UTF-8 is taken for Windows-1252. */
export function decodeText(bytes: Uint8Array): { text: string; encoding: Encoding } {
  const marked = MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte));
  const encoding = marked?.[0] ?? unmarkedUtf16(bytes);
  if (encoding) return { text: new TextDecoder(encoding.replace('-bom', '')).decode(bytes), encoding };
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes), encoding: 'utf-8' };
  } catch {
    return { text: decodeWindows1252(bytes), encoding: 'windows-1252' };
  }
}

function encodeUtf16(text: string, littleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let index = 0; index < text.length; index++) view.setUint16(2 * index, text.charCodeAt(index), littleEndian);
  return new Uint8Array(view.buffer);
}

function encodeWindows1252(text: string): Uint8Array | undefined {
  const codes = text.split('').map((character) => {
    const high = WINDOWS_1252_HIGH.indexOf(character);
    return high < 0 ? character.charCodeAt(0) : 0x80 + high;
  });
  return codes.every((code) => code <= 0xff) ? Uint8Array.from(codes) : undefined;
}

/** Undoes `decodeText`. Text that Windows-1252 cannot hold comes out as UTF-8, so that no character is lost. */
export function encodeText(text: string, encoding: Encoding): Uint8Array {
  const marked = encoding.endsWith('-bom') ? BYTE_ORDER_MARK + text : text;
  if (encoding.startsWith('utf-16')) return encodeUtf16(marked, encoding.startsWith('utf-16le'));
  return (encoding === 'windows-1252' ? encodeWindows1252(text) : undefined) ?? new TextEncoder().encode(marked);
}
