// Names and SQL come from whoever wrote the file. They must not steer a terminal, or a CI runner that reads its log.

/** Controls, line and paragraph separators, bidi marks and overrides, lone surrogates and non-characters. */
const UNSAFE = /[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029\uFFFE\uFFFF]/gu;
/** GitHub Actions, Azure Pipelines and TeamCity obey these anywhere in a line. */
const INLINE_COMMAND = /(##(?:vso|teamcity)?)\[/gi;

/** Most text has none of either, and this is the quicker test. */
const SUSPECT = /[^ -~]|##/;

/** Text for one line of output, with every unsafe character spelt out. */
export function printable(text: string): string {
  return escapeCiCommands(escapeControls(text));
}

/** Spells out unsafe characters, and no more: for text that cannot start a line. */
export function escapeControls(text: string): string {
  if (!SUSPECT.test(text)) return text;
  return text.replace(UNSAFE, (character) => `<U+${hexOf(character)}>`).replace(INLINE_COMMAND, '$1\\[');
}

/** Keeps a line from being read as a GitHub workflow command, which opens with `::`. */
export function escapeCiCommands(lines: string): string {
  return lines.replace(/^([^\S\n]*)::/gm, '$1\\::');
}

/** Prose on one line. It may quote code that spans several. */
export function oneLine(text: string): string {
  return escapeControls(
    text
      .split(/[\t\r\n]+/)
      .map((part) => part.trim())
      .filter(Boolean)
      .join(' '),
  );
}

/** JSON that reads back the same, with all that is unsafe written as an escape. */
export function safeJson(value: unknown): string {
  const json = JSON.stringify(value, undefined, 2)
    .replace(UNSAFE, (character) => (character === '\n' ? character : `\\u${hexOf(character)}`))
    .replace(INLINE_COMMAND, '$1\\u005B');
  return `${json}\n`;
}

function hexOf(character: string): string {
  return character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
}
