import type { Origin } from './origin.js';

/** A line and a column, both counted from 1. Columns count Unicode code points. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** The decoded text of one file, without its byte-order mark. Offsets into it count UTF-16 code units. */
export class SourceFile {
  /** Set if the text is not a file's own, but was put together from its strings. */
  declare readonly origin?: Origin;
  #lineStarts: number[] | undefined;
  #surrogatePairEnds: number[] | undefined;

  constructor(
    readonly path: string,
    readonly text: string,
    /** The marker that ends a statement as `;` does, if the file's runner has one. */
    readonly separator?: string,
  ) {}

  get lineStarts(): readonly number[] {
    return (this.#lineStarts ??= lineStartsOf(this.text));
  }

  lineAt(offset: number): number {
    return Math.max(1, countUpTo(this.lineStarts, offset));
  }

  lineStart(line: number): number {
    return this.lineStarts[line - 1] ?? this.text.length;
  }

  /** The text of a line, without its line end. */
  lineText(line: number): string {
    return this.text.slice(this.lineStart(line), this.lineStart(line + 1)).replace(/\r?\n$|\r$/, '');
  }

  position(offset: number): Position {
    const line = this.lineAt(offset);
    const start = this.lineStart(line);
    this.#surrogatePairEnds ??= Array.from(
      this.text.matchAll(/[\uD800-\uDBFF][\uDC00-\uDFFF]/g),
      (m) => m.index + 2,
    );
    const pairs = countUpTo(this.#surrogatePairEnds, offset) - countUpTo(this.#surrogatePairEnds, start);
    return { line, column: offset - start - pairs + 1 };
  }
}

function lineStartsOf(text: string): number[] {
  const starts = [0];
  const lineEnd = /\r\n?|\n/g;
  while (lineEnd.test(text)) starts.push(lineEnd.lastIndex);
  return starts;
}

/** How many of the ascending numbers are at most `limit`. */
function countUpTo(numbers: readonly number[], limit: number): number {
  let low = 0;
  let high = numbers.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((numbers[middle] ?? 0) <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
