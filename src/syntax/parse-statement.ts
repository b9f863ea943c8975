import type { Statement } from './ast.js';
import { buildEagerly } from './build/expressions.js';
import { statement } from './build/statements.js';
import { FlinkSqlParser } from './generated/parser.js';
import { classifyTokens } from './lexer/classify.js';
import type { Token } from './lexer/token.js';
import { MAX_DEPTH, MAX_NESTING, findDepthError, nestingError, type LimitError } from './limits.js';
import { InputMismatch } from './parser/base-parser.js';

export interface ParseSuccess {
  readonly kind: 'success';
  readonly statement: Statement;
}

export interface ParseFailure {
  readonly kind: 'failure';
  /** The index of the first unexpected token, or the number of tokens if the statement ends too early. */
  readonly index: number;
  /** The token types that would have been valid there. Empty if they are not known. */
  readonly expected: readonly number[];
}

export type ParseResult =
  ParseSuccess | ParseFailure | { readonly kind: 'over-limit'; readonly limitError: LimitError };

/** Above this many tokens, expressions are built during the parse, to save memory. */
const EAGER_BUILD_TOKENS = 10_000;

let parser: FlinkSqlParser | undefined;

/** Parses the tokens as one statement. */
export function parseStatement(tokens: readonly Token[], terminatorEnd?: number): ParseResult {
  const nested = classifyTokens(tokens, MAX_NESTING);
  if (nested) return { kind: 'over-limit', limitError: nestingError(nested) };
  parser ??= new FlinkSqlParser();
  try {
    parser.load(tokens, tokens.length > EAGER_BUILD_TOKENS ? buildEagerly : undefined);
    const built = statement(parser.statement(), terminatorEnd);
    const limitError = tokens.length > MAX_DEPTH ? findDepthError(built) : undefined;
    return limitError ? { kind: 'over-limit', limitError } : { kind: 'success', statement: built };
  } catch (error) {
    // A stack overflow. Only types in angle brackets can cause one, since all other nesting was counted above.
    if (error instanceof RangeError && tokens[0])
      return { kind: 'over-limit', limitError: nestingError(tokens[0]) };
    if (!(error instanceof InputMismatch)) throw error;
    const index = error.token ? tokens.indexOf(error.token) : tokens.length;
    return { kind: 'failure', index, expected: error.expected };
  } finally {
    parser.load([]);
  }
}
