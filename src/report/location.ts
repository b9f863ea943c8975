import type { SourceFile } from '../source/source-file.js';
import type { Span } from '../source/span.js';
import { escapeControls } from './printable.js';
import type { ExcerptLine, Location } from './record.js';

export interface RecordOptions {
  /** How a file is named in output. By default, as its source is. */
  readonly displayPath?: ((path: string) => string) | undefined;
}

export function fileOf(source: SourceFile, { displayPath }: RecordOptions): string {
  return displayPath?.(source.path) ?? source.path;
}

export function locationOf({ source, start, end }: Span, options: RecordOptions): Location {
  const last = source.position(end);
  return {
    file: fileOf(source, options),
    ...source.position(start),
    endLine: last.line,
    endColumn: last.column,
  };
}

/** `file:line:column`, which terminals and editors turn into a link. */
export function formatLocation({ file, line, column }: Pick<Location, 'file' | 'line' | 'column'>): string {
  return `${escapeControls(file)}:${line}:${column}`;
}

export function locationKey({ file, line, column, endLine, endColumn }: Location): string {
  return `${line}:${column}:${endLine}:${endColumn}:${file}`;
}

/** Code on one line of at most `length` characters. */
export function abbreviated({ source, start, end }: Span, length: number): string {
  const read = Math.min(end, start + length * 10);
  const characters = Array.from(source.text.slice(start, read).replace(/\s+/g, ' ').trim());
  return characters.length > length || read < end
    ? `${characters.slice(0, length - 1).join('')}…`
    : characters.join('');
}

const WIDEST_LINE = 140;
const LEAD_IN = 40;

/** The lines that a frame shows of a span: all of them up to `most`, or else the first ones and the last. */
export function excerptOf({ source, start, end }: Span, most: number): ExcerptLine[] {
  const first = source.lineAt(start);
  const last = source.lineAt(Math.max(start, end - 1));
  const shown = Array.from({ length: Math.min(most, last - first + 1) }, (_, index) => first + index);
  if (most > 1 && last - first >= most) shown.splice(-2, 2, last);
  return shown.map((line) => excerptLine(source, line, line === first ? start : source.lineStart(line)));
}

function excerptLine(source: SourceFile, line: number, focus: number): ExcerptLine {
  const lineStart = source.lineStart(line);
  let lineEnd = source.lineStart(line + 1);
  while (lineEnd > lineStart && '\r\n'.includes(source.text.charAt(lineEnd - 1))) lineEnd--;
  const fitsFromStart = lineEnd - lineStart <= WIDEST_LINE || focus - lineStart <= WIDEST_LINE / 2;
  const from = fitsFromStart ? lineStart : characterStart(source, focus - LEAD_IN);
  const to = characterStart(source, Math.min(lineEnd, from + WIDEST_LINE));
  return { line, column: source.position(from).column, text: source.text.slice(from, to), cut: to < lineEnd };
}

function characterStart(source: SourceFile, offset: number): number {
  return (source.text.codePointAt(offset - 1) ?? 0) > 0xffff ? offset - 1 : offset;
}
