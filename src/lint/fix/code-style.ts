import { memoized } from '../../util/memo.js';
// How a file is written, so that inserted text looks as if its author wrote it.
import { SourceFile } from '../../source/source-file.js';
import { textOf, type Span } from '../../source/span.js';
import { tokenize, type TokenKind } from '../../syntax/tokens.js';

/** The file's first line end; a line feed if it has none. */
export function lineEndOf(source: SourceFile): string {
  return /\r\n?|\n/.exec(source.text)?.[0] ?? '\n';
}

const hasLineFeeds = memoized(({ text }: SourceFile) => /(?<!\r)\n/.test(text));

/** Converts line feeds to the file's line end. If the file has bare line feeds too, they may be copied text, so they stay. */
export function withLineEndsOf(source: SourceFile, text: string): string {
  if (!text.includes('\n')) return text;
  return hasLineFeeds(source) ? text : text.replace(/(?<!\r)\n/g, lineEndOf(source));
}

/** The text between the start of a span's line and the span. */
export function textBefore({ source, start }: Span): string {
  return source.text.slice(source.lineStart(source.lineAt(start)), start);
}

/** The leading space of the line on which a span starts. */
export function indentationAt(span: Span): string {
  return /^[ \t]*/.exec(textBefore(span))?.[0] ?? '';
}

export function startsItsLine(span: Span): boolean {
  return /^[ \t]*$/.test(textBefore(span));
}

/** The text of each token of a kind, in a span that starts between tokens. */
export function tokensIn(span: Span, kind: TokenKind): string[] {
  return tokenize(new SourceFile(span.source.path, textOf(span)))
    .filter((token) => token.kind === kind)
    .map(textOf);
}

const KEYWORDS = new Set([
  'select',
  'insert',
  'create',
  'alter',
  'with',
  'from',
  'join',
  'where',
  'execute',
  'begin',
  'set',
  'not',
  'in',
  'on',
  'and',
  'or',
  'as',
]);
const SAMPLE_LENGTH = 2000;

/** Writes keywords in the case of the span's first one: `keywordCase(select)('NOT EXISTS')`. */
export function keywordCase({ source, start, end }: Span): (keywords: string) => string {
  // Most spans open with a keyword, which saves reading their tokens.
  const opening = /^[a-z]+(?=\s)/i.exec(source.text.slice(start, Math.min(end, start + 10)))?.[0] ?? '';
  const words = KEYWORDS.has(opening.toLowerCase())
    ? [opening]
    : tokensIn({ source, start, end: Math.min(end, start + SAMPLE_LENGTH) }, 'word');
  const sample = words.find((word) => KEYWORDS.has(word.toLowerCase())) ?? 'SELECT';
  if (sample === sample.toLowerCase()) return (keywords) => keywords.toLowerCase();
  if (/^[A-Z][a-z]+$/.test(sample)) {
    return (keywords) => keywords.toLowerCase().replace(/\b[a-z]/g, (letter) => letter.toUpperCase());
  }
  return (keywords) => keywords.toUpperCase();
}
