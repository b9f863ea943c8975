import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Position, Range } from 'vscode-languageserver';
import type { SourceFile } from '../source/source-file.js';
import type { Span } from '../source/span.js';

/** Undefined for a document that is no file on this machine, such as one that was never saved. */
export function pathOfUri(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}

export function uriOfPath(path: string): string {
  return pathToFileURL(path).href;
}

/** The protocol counts from 0, and in UTF-16 code units, as offsets do. */
function positionAt(source: SourceFile, offset: number): Position {
  const line = source.lineAt(offset);
  return { line: line - 1, character: offset - source.lineStart(line) };
}

export function rangeOf({ source, start, end }: Span): Range {
  return { start: positionAt(source, start), end: positionAt(source, end) };
}

export function spanOf(source: SourceFile, { start, end }: Range): Span {
  const offsetAt = ({ line, character }: Position): number =>
    source.lineStart(line + 1) + Math.min(character, source.lineText(line + 1).length);
  return { source, start: offsetAt(start), end: offsetAt(end) };
}
