// Encodings other than UTF-8 and UTF-16, through iconv-lite. It is loaded only when a file needs it.
import { loadIconv } from './load-iconv.cjs';

const REPLACEMENT_CHARACTER = '\uFFFD';
/** The possible lengths of a character, in bytes. */
const CHARACTER_LENGTHS = [1, 2, 3, 4];

interface Character {
  readonly text: string;
  readonly bytes: Uint8Array;
}

/** The text up to the first invalid byte, and whether that is all of it. */
export function decodeLegacy(bytes: Uint8Array, encoding: string): { text: string; isValid: boolean } {
  const whole = decodeWithIconv(bytes, encoding);
  if (whole !== undefined) return { text: whole, isValid: true };
  let [text, length] = ['', 0];
  for (const character of charactersOf(bytes, encoding)) {
    text += character.text;
    length += character.bytes.length;
  }
  return { text, isValid: length === bytes.length };
}

/**
 * Some characters have two codes in one encoding. This uses the code that the `original` file has for each, so that
 * unedited text keeps its bytes. `onUnsupported` is called for a character that the encoding does not have.
 */
export function legacyEncoder(
  encoding: string,
  original: Uint8Array,
  onUnsupported: (character: string) => never,
): (text: string) => Uint8Array {
  const codes = new Map<string, Uint8Array>();
  for (const { text, bytes } of charactersOf(original, encoding)) codes.set(text, bytes);
  const codeOf = (character: string): Uint8Array => {
    const code = codes.get(character) ?? loadIconv().encode(character, iconvName(encoding));
    // iconv-lite writes `?` or a similar character for one that the encoding does not have.
    if (!codes.has(character) && decodeWithIconv(code, encoding) !== character) onUnsupported(character);
    codes.set(character, code);
    return code;
  };
  return (text) => {
    const bytes = new Uint8Array(text.length * 4);
    let length = 0;
    // Big5 has single codes for Ê and ê with a combining accent.
    for (const [character] of text.matchAll(encoding === 'big5' ? /[Êê][\u0304\u030C]|[^]/gu : /[^]/gu))
      for (const byte of codeOf(character)) bytes[length++] = byte;
    return bytes.slice(0, length);
  };
}

/** Stops at the first invalid byte. */
function* charactersOf(bytes: Uint8Array, encoding: string): Generator<Character> {
  for (let offset = 0; offset < bytes.length;) {
    const character = characterAt(bytes, offset, encoding);
    if (!character) return;
    yield character;
    offset += character.bytes.length;
  }
}

/** TextDecoder has the user-defined and unassigned codes that Windows accepts and iconv-lite does not. */
function characterAt(all: Uint8Array, offset: number, encoding: string): Character | undefined {
  const first = all[offset] ?? 0;
  if (first < 0x80) return { text: String.fromCharCode(first), bytes: all.subarray(offset, offset + 1) };
  for (const decode of [decodeWithIconv, decodeWithTextDecoder]) {
    for (const length of CHARACTER_LENGTHS) {
      const bytes = all.subarray(offset, offset + length);
      const text = decode(bytes, encoding);
      if (text) return { text, bytes };
    }
  }
  return undefined;
}

function decodeWithIconv(bytes: Uint8Array, encoding: string): string | undefined {
  const text = loadIconv().decode(bytes, iconvName(encoding));
  return text.includes(REPLACEMENT_CHARACTER) ? undefined : text;
}

/** Undefined if the bytes are not valid in that encoding. */
export function decodeWithTextDecoder(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function iconvName(encoding: string): string {
  return encoding === 'x-mac-cyrillic' ? 'macukraine' : encoding;
}
