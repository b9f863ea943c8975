import type { Span } from './span.js';
import { firstEndingAfter, overlaps, touches } from './span-search.js';

/** Finds the spans that overlap or touch a given one, without a scan of all. Touching also includes adjacent spans. */
export class SpanIndex<T extends Span = Span> {
  readonly #sorted: readonly T[];
  /** For each span, the furthest end among it and those before it. */
  readonly #reach: readonly { readonly end: number }[];

  constructor(spans: readonly T[]) {
    this.#sorted = spans.toSorted((first, second) => first.start - second.start);
    let furthest = 0;
    this.#reach = this.#sorted.map(({ end }) => ({ end: (furthest = Math.max(furthest, end)) }));
  }

  touching(span: Span): T[] {
    const found: T[] = [];
    for (let index = firstEndingAfter(this.#reach, span.start - 1); ; index++) {
      const candidate = this.#sorted[index];
      if (!candidate || candidate.start > span.end) return found;
      if (touches(candidate, span)) found.push(candidate);
    }
  }

  overlapping(span: Span): T[] {
    return this.touching(span).filter((candidate) => overlaps(candidate, span));
  }
}
