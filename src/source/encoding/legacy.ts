/** What Windows-1252 has at 0x80 to 0x9F. Some releases of Node decode it as Latin-1, which has controls there. */
const WINDOWS_1252_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

/** Undefined where the bytes are not valid in that encoding. */
export function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return corrected(new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes), encoding);
  } catch {
    return undefined;
  }
}

function corrected(text: string, encoding: string): string {
  if (encoding !== 'windows-1252') return text;
  return text.replace(/[\x80-\x9F]/g, (control) => WINDOWS_1252_EXTRAS.charAt(control.charCodeAt(0) - 0x80));
}

type Spellings = Map<string, readonly number[]>;

/**
 * JavaScript can only decode code pages, so the encoder is the decoder run backwards. Some characters have two
 * spellings; the one that `sample` uses is kept.
 */
export function legacyEncoder(
  encoding: string,
  sample: Uint8Array,
  refuse: (character: string) => never,
): (text: string) => Uint8Array {
  const used = spellingsIn(sample, encoding);
  let all: Spellings | undefined;
  const spell = (character: string): readonly number[] => {
    const code = character.charCodeAt(0);
    if (code < 0x80) return [code];
    return used.get(character) ?? (all ??= shortSpellings(encoding)).get(character) ?? refuse(character);
  };
  return (text) => {
    const bytes = new Uint8Array(text.length * 4);
    let length = 0;
    for (const character of text) for (const byte of spell(character)) bytes[length++] = byte;
    return bytes.slice(0, length);
  };
}

function spellingsIn(sample: Uint8Array, encoding: string): Spellings {
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  const spellings: Spellings = new Map();
  let pending: number[] = [];
  for (const byte of sample) {
    if (byte < 0x80 && pending.length === 0) continue;
    pending.push(byte);
    const character = decoder.decode(Uint8Array.of(byte), { stream: true });
    if (character === '') continue;
    spellings.set(corrected(character, encoding), pending);
    pending = [];
  }
  return spellings;
}

/** Every character beyond ASCII that takes one or two bytes. */
function shortSpellings(encoding: string): Spellings {
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  const spellings: Spellings = new Map();
  const learn = (...bytes: number[]): boolean => {
    const character = corrected(decoder.decode(Uint8Array.from(bytes)), encoding);
    const valid = character.length === 1 && character !== '\uFFFD';
    if (valid && !spellings.has(character)) spellings.set(character, bytes);
    return valid;
  };
  for (let lead = 0x80; lead <= 0xff; lead++) {
    if (learn(lead)) continue;
    for (let trail = 0x40; trail <= 0xfe; trail++) learn(lead, trail);
  }
  return spellings;
}
