import { decodeLegacy } from './legacy.js';

/** SQL is mostly ASCII, so in UTF-16 every other byte is zero. */
export function guessUtf16(bytes: Uint8Array): string | undefined {
  if (bytes.length % 2 === 1) return undefined;
  const sample = bytes.subarray(0, 8192);
  const zerosAt = (parity: number): number =>
    sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.max(even, odd) * 5 < sample.length || Math.min(even, odd) * 10 > Math.max(even, odd))
    return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/**
 * Guesses between GBK and Windows-1252, and returns undefined unless exactly one fits. A wrong guess changes the SQL,
 * because the second byte of a GBK character can be a backtick or a letter.
 */
export function guessLegacyEncoding(bytes: Uint8Array): string | undefined {
  if (isDamagedUtf8(bytes)) return undefined;
  const chinese = looksLikeGbk(bytes);
  if (chinese === looksWestern(bytes)) return undefined;
  return chinese ? 'gbk' : 'windows-1252';
}

function isDamagedUtf8(bytes: Uint8Array): boolean {
  const nonAscii = new TextDecoder().decode(bytes).replace(/[\0-\x7F]+/g, '');
  const intact = nonAscii.replaceAll('\uFFFD', '').length;
  return intact * 2 >= nonAscii.length;
}

/** In the GBK codes of common Chinese characters, both bytes are 0xA1 or more. */
function looksLikeGbk(bytes: Uint8Array): boolean {
  if (!decodeLegacy(bytes, 'gbk').isValid) return false;
  let characters = 0;
  let common = 0;
  for (let at = 0; at < bytes.length; at++) {
    const lead = bytes[at] ?? 0;
    if (lead < 0x80) continue;
    characters++;
    const trail = lead === 0x80 ? 0 : (bytes[++at] ?? 0);
    if (lead >= 0xa1 && lead <= 0xd7 && trail >= 0xa1) common++;
  }
  return common >= characters * 0.75;
}

const UNASSIGNED_IN_WINDOWS_1252 = new Set([0x81, 0x8d, 0x8f, 0x90, 0x9d]);

/** In Western text, a non-ASCII byte is a single symbol, or one of a few accented letters inside a word. */
function looksWestern(bytes: Uint8Array): boolean {
  let run = 0;
  for (let at = 0; at <= bytes.length; at++) {
    const byte = bytes[at] ?? 0;
    if (UNASSIGNED_IN_WINDOWS_1252.has(byte)) return false;
    if (byte >= 0x80) {
      run++;
      continue;
    }
    if (run > 3 || (run > 1 && !isLetter(byte) && !isLetter(bytes[at - run - 1] ?? 0))) return false;
    run = 0;
  }
  return true;
}

function isLetter(byte: number): boolean {
  return (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a;
}
