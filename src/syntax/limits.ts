import type { Span } from '../source/span.js';
import { childrenOf, type Node } from './walk.js';

/** Parentheses, square brackets and CASEs inside one another. */
export const MAX_NESTING = 256;
/** The depth of the AST. Each operator in `a + b + c`, and each join in a FROM clause, adds a level. */
export const MAX_DEPTH = 1000;
export const MAX_STATEMENT_TOKENS = 4_000_000;

/** The statement may be valid, but flint does not check it, because a later pass could run out of stack or memory. */
export interface LimitError {
  readonly at: Span;
  readonly message: string;
}

export function nestingError(at: Span): LimitError {
  return {
    at,
    message: `this expression or query exceeds flint's limit of ${MAX_NESTING} levels of nesting`,
  };
}

export function tokenCountError(at: Span): LimitError {
  const millions = MAX_STATEMENT_TOKENS / 1e6;
  return {
    at,
    message: `this statement exceeds flint's limit of ${millions} million tokens`,
  };
}

export function findDepthError(root: Node): LimitError | undefined {
  let level = [root];
  for (let depth = 0; level[0]; depth++) {
    if (depth > MAX_DEPTH) {
      const message = `this chain of operators, joins or subqueries exceeds flint's limit of ${MAX_DEPTH} levels`;
      return { at: { source: root.source, start: level[0].start, end: level[0].start + 1 }, message };
    }
    level = level.flatMap(childrenOf);
  }
  return undefined;
}
