import type { Edit } from '../finding.js';
import { firstEndingAfter } from '../../source/span-search.js';

/** A stretch of text that an edit replaced: where it lies on one side of the edit, and where on the other. */
interface Stretch {
  readonly start: number;
  readonly end: number;
  readonly otherStart: number;
  readonly otherEnd: number;
}

/** Translates offsets between a text and its edited form. An offset inside an edit goes to the start of that edit. */
export class OffsetMap {
  readonly #forward: Stretch[] = [];
  readonly #backward: Stretch[] = [];

  constructor(edits: readonly Edit[]) {
    let shift = 0;
    for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
      const [otherStart, otherEnd] = [start + shift, start + shift + text.length];
      this.#forward.push({ start, end, otherStart, otherEnd });
      this.#backward.push({ start: otherStart, end: otherEnd, otherStart: start, otherEnd: end });
      shift = otherEnd - end;
    }
  }

  toEdited(offset: number): number {
    return translate(this.#forward, offset);
  }

  toOriginal(offset: number): number {
    return translate(this.#backward, offset);
  }
}

function translate(stretches: readonly Stretch[], offset: number): number {
  const index = firstEndingAfter(stretches, offset);
  const [previous, next] = [stretches[index - 1], stretches[index]];
  if (next && next.start <= offset) return next.otherStart;
  return previous ? offset - previous.end + previous.otherEnd : offset;
}
