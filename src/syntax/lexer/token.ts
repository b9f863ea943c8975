import type { Span } from '../../source/span.js';
import type { DbtRelation } from '../../source/templates/expansion.js';
import * as T from '../generated/token-types.js';

export interface Token extends Span {
  /** Always undefined. Among the children of a parse tree node, only rule nodes have an `id`. */
  readonly id?: undefined;
  /** One of generated/token-types.ts. `classifyTokens` changes it for parentheses and a few words. */
  type: number;
  /** The text, with known placeholder values substituted. */
  readonly text: string;
  /** The offset in the expanded text. `start` and `end` are offsets in the file. */
  readonly offset: number;
  /** Set if the token contains a placeholder with no known value. */
  readonly template: DbtRelation | 'unknown' | undefined;
}

/** Copies a token with another type. The fields are in the same order as in the scanner, so that V8 sees one shape. */
export function copyToken(token: Token, type: number, text = token.text, end = token.end): Token {
  return {
    source: token.source,
    start: token.start,
    end,
    type,
    text,
    offset: token.offset,
    template: token.template,
  };
}

/** An unquoted word: a keyword or a name. */
export function isWord(token: Token | undefined): boolean {
  return (
    token !== undefined && token.type > 0 && (token.type <= T.NILADIC_FUNCTION || token.type === T.IDENTIFIER)
  );
}

/** The token's text in upper case if it is a word, else the empty string. */
export function upperWord(token: Token | undefined): string {
  return token && isWord(token) ? token.text.toUpperCase() : '';
}

/** Whether the token is a whole placeholder with no known value, which may expand to any SQL. */
export function isUnresolvedPlaceholder(token: Token | undefined): boolean {
  return token?.type === T.PLACEHOLDER && token.template === 'unknown';
}

export function isOpeningParenthesis(token: Token | undefined): boolean {
  return token?.type === T.LPAREN || token?.type === T.QUERY_PAREN;
}

export function areAdjacent(first: Token, second: Token): boolean {
  return first.offset + first.text.length === second.offset;
}

export function startsLine(tokens: readonly Token[], index: number): boolean {
  const [previous, token] = [tokens[index - 1], tokens[index]];
  return !previous || !token || /[\r\n]/.test(token.source.text.slice(previous.end, token.start));
}
