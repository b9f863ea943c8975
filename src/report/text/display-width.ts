import { eastAsianWidth } from 'get-east-asian-width';

/** How many terminal cells printable text takes. */
export function displayWidth(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  // A flag, or a character with its accents, skin tones and joined emoji. Intl.Segmenter is slow to start.
  const graphemes = /\p{RI}{2}|.(?:\p{Mn}|\p{Me}|\p{EMod}|\u200D\p{ExtPict})*/gsu;
  return Array.from(text.matchAll(graphemes)).reduce(
    (width, [grapheme]) => width + graphemeWidth(grapheme),
    0,
  );
}

function graphemeWidth(grapheme: string): number {
  if (/^[\p{Mn}\p{Me}\p{Default_Ignorable_Code_Point}]+$/u.test(grapheme)) return 0;
  if (/\p{Emoji_Presentation}|\p{Emoji}\uFE0F/u.test(grapheme)) return 2;
  return eastAsianWidth(grapheme.codePointAt(0) ?? 0);
}
