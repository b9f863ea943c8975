import { guessLegacyEncoding, guessUtf16 } from './encoding/guess.js';
import { decodeLegacy, decodeWithTextDecoder, legacyEncoder } from './encoding/legacy.js';

/** The bytes are not text, or the text cannot be encoded. The message does not name the file. */
export class EncodingError extends Error {}

export interface Decoded {
  readonly bytes: Uint8Array;
  /** Without the byte-order mark. */
  readonly text: string;
  /** A name from the WHATWG Encoding standard. */
  readonly encoding: string;
  readonly bom: boolean;
  /** True if the encoding was guessed from the bytes. */
  readonly guessed: boolean;
}

const BYTE_ORDER_MARKS: readonly (readonly [string, readonly number[]])[] = [
  ['utf-32', [0xff, 0xfe, 0, 0]],
  ['utf-32', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

/** `fallback` is the encoding of a file that has no byte-order mark and is not valid UTF-8. */
export function decode(bytes: Uint8Array, fallback?: string): Decoded {
  const bom = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte));
  if (bom?.[0] === 'utf-32') throw new EncodingError('it is UTF-32; save it as UTF-8');
  if (bom) return decodeAs(bytes, bom[0], bom[1].length);
  if (bytes.includes(0)) {
    const utf16 = fallback?.startsWith('utf-16') ? fallback : guessUtf16(bytes);
    if (utf16 === undefined)
      throw nulByteError(new TextDecoder().decode(bytes.subarray(0, bytes.indexOf(0) + 1)));
    return decodeAs(bytes, utf16);
  }
  const text = decodeWithTextDecoder(bytes, 'utf-8');
  if (text !== undefined) return { bytes, text, encoding: 'utf-8', bom: false, guessed: false };
  if (fallback !== undefined) return decodeAs(bytes, fallback);
  if (looksBinary(bytes)) throw new EncodingError('it holds binary data, not text');
  const guess = guessLegacyEncoding(bytes);
  if (guess !== undefined) return { ...decodeAs(bytes, guess), guessed: true };
  throw new EncodingError(
    `line ${lastLineOf(decodeUnicode(bytes, 'utf-8').text)} is not valid UTF-8; save the file as UTF-8, or set its encoding, as in --encoding gbk or --encoding windows-1252`,
  );
}

/** Encodes `text` with the encoding and byte-order mark of `original`. Throws if that would change unedited bytes. */
export function encodeLike(original: Decoded, text: string): Uint8Array {
  const mark = original.bom ? '\uFEFF' : '';
  if (original.encoding === 'utf-8') return new TextEncoder().encode(mark + text);
  if (original.encoding.startsWith('utf-16'))
    return encodeUtf16(mark + text, original.encoding === 'utf-16le');
  const encode = legacyEncoder(original.encoding, original.bytes, (character) => {
    throw new EncodingError(`the fix needs "${character}", which ${original.encoding} cannot store`);
  });
  const reencoded = encode(original.text);
  if (
    reencoded.length !== original.bytes.length ||
    reencoded.some((byte, index) => byte !== original.bytes[index])
  ) {
    throw new EncodingError(
      `saving it as ${original.encoding} would change characters that the fix does not touch; convert it to UTF-8`,
    );
  }
  return encode(text);
}

function decodeAs(bytes: Uint8Array, encoding: string, markLength = 0): Decoded {
  const body = bytes.subarray(markLength);
  const { text, isValid } = (encoding.startsWith('utf-') ? decodeUnicode : decodeLegacy)(body, encoding);
  if (isValid && text.includes('\0')) throw nulByteError(text);
  if (isValid) return { bytes, text, encoding, bom: markLength > 0, guessed: false };
  const advice =
    markLength > 0 ? ', although its byte-order mark says so' : '; set its encoding with --encoding';
  throw new EncodingError(`line ${lastLineOf(text)} is not valid ${encoding.toUpperCase()}${advice}`);
}

function nulByteError(text: string): EncodingError {
  return new EncodingError(
    `it holds binary data: a NUL byte on line ${lastLineOf(text.slice(0, text.indexOf('\0')))}`,
  );
}

function lastLineOf(text: string): number {
  return text.split(/\r\n?|\n/).length;
}

function looksBinary(bytes: Uint8Array): boolean {
  const sample = bytes.subarray(0, 4096);
  const controls = sample.filter((byte) => byte < 0x09 || (byte > 0x0d && byte < 0x1a));
  return controls.length * 50 > sample.length;
}

/** The text up to the first invalid byte, and whether that is all of it. */
function decodeUnicode(bytes: Uint8Array, encoding: string): { text: string; isValid: boolean } {
  const text = decodeWithTextDecoder(bytes, encoding);
  if (text !== undefined) return { text, isValid: true };
  const damaged = new TextDecoder(encoding).decode(bytes);
  return { text: damaged.slice(0, damaged.indexOf('\uFFFD')), isValid: false };
}

function encodeUtf16(text: string, littleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let index = 0; index < text.length; index++)
    view.setUint16(index * 2, text.charCodeAt(index), littleEndian);
  return new Uint8Array(view.buffer);
}
