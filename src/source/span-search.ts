import type { Span } from './span.js';

export function overlaps(first: Span, second: Span): boolean {
  return first.source.path === second.source.path && first.start < second.end && second.start < first.end;
}

/** Like `overlaps`, but meeting end to start counts. */
export function touches(first: Span, second: Span): boolean {
  return first.source.path === second.source.path && first.start <= second.end && second.start <= first.end;
}

/** The index of the first of these sorted, disjoint spans that ends after `offset`; their count if none does. */
export function firstEndingAfter(spans: readonly Pick<Span, 'end'>[], offset: number): number {
  let low = 0;
  let high = spans.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((spans[middle]?.end ?? 0) > offset) high = middle;
    else low = middle + 1;
  }
  return low;
}
