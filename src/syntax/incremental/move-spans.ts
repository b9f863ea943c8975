// When an edit only shifts a statement, its spans are updated in place. No other code changes a finished AST.
import type { SourceFile } from '../../source/source-file.js';
import type { Span } from '../../source/span.js';
import type { Statement } from '../ast.js';

interface Movable {
  source: SourceFile;
  start: number;
  end: number;
  terminatorEnd?: number;
}

const derived = new WeakMap<Span, Map<string, Span>>();

/**
 * Makes a span that is not an AST node, and moves it whenever `node` moves. Plans must make their spans with this,
 * because a plain copy would keep its old position after an edit. `key` distinguishes several spans of one node.
 */
export function derivedFrom<T extends Span>(node: Span, make: () => T, key = ''): T {
  const spans = derived.get(node) ?? new Map<string, Span>();
  const span = (spans.get(key) as T | undefined) ?? make();
  derived.set(node, spans.set(key, span));
  return span;
}

/** Every span in a statement, once each. It does not recurse, because a deep tree would overflow the stack. */
export function spansIn(statement: Statement): Span[] {
  const parts = new Set<object>([statement]);
  for (const part of parts) {
    for (const [key, value] of Object.entries(part))
      if (key !== 'source' && typeof value === 'object' && value !== null) parts.add(value as object);
  }
  return [...parts].filter((part): part is Span => 'source' in part);
}

export function moveSpans(spans: readonly Span[], source: SourceFile, distance: number): void {
  const move = (span: Movable): void => {
    span.source = source;
    if (distance === 0) return;
    span.start += distance;
    span.end += distance;
    if (span.terminatorEnd !== undefined) span.terminatorEnd += distance;
  };
  for (const span of spans) {
    move(span);
    derived.get(span)?.forEach(move);
  }
}
