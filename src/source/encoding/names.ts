/** Common names that the WHATWG Encoding standard does not list. */
const ALIASES: ReadonlyMap<string, string> = new Map([
  ['cp936', 'gbk'],
  ['cp932', 'shift_jis'],
  ['cp950', 'big5'],
  ['latin-1', 'windows-1252'],
  ['utf16', 'utf-16le'],
  ['utf16le', 'utf-16le'],
  ['utf16be', 'utf-16be'],
]);

/** The standard name of an encoding, or undefined if flint cannot read and write it. */
export function encodingNamed(label: string): string | undefined {
  try {
    const { encoding } = new TextDecoder(ALIASES.get(label.toLowerCase()) ?? label);
    return encoding === 'iso-2022-jp' ? undefined : encoding;
  } catch {
    return undefined;
  }
}
