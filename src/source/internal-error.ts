import type { Span } from './span.js';

/** A bug in flint, with the statement that triggered it. */
export class InternalError extends Error {
  constructor(
    readonly statement: Span,
    cause: unknown,
  ) {
    super(cause instanceof Error ? cause.message : String(cause), { cause });
  }
}
