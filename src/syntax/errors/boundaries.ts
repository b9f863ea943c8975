// Finds where a broken statement really ends, and what it declares.
import type { Name } from '../ast.js';
import { parseStatement } from '../parse-statement.js';
import { nameOf } from '../build/names.js';
import * as T from '../generated/token-types.js';
import { isWord, startsLine, areAdjacent, type Token } from '../lexer/token.js';

const STARTS_STATEMENT = new Set([
  ...[
    T.CREATE,
    T.INSERT,
    T.ALTER,
    T.DROP,
    T.USE,
    T.SET,
    T.RESET,
    T.EXECUTE,
    T.EXPLAIN,
    T.BEGIN,
    T.END,
    T.SHOW,
  ],
  ...[T.DESCRIBE, T.CALL, T.DELETE, T.UPDATE, T.TRUNCATE, T.SELECT, T.WITH, T.ADD, T.LOAD, T.DESC],
]);

/** The index of the token, at or just before a parse error, that starts a new statement after a complete one. */
export function missingSemicolonBefore(tokens: readonly Token[], failed: number): number | undefined {
  return [failed, failed - 1, failed - 2].find((index) => {
    const type = tokens[index]?.type ?? T.EOF;
    if (index < 1 || !STARTS_STATEMENT.has(type)) return false;
    const isCertainStart =
      type === T.CREATE || type === T.INSERT || (type === T.END && index === tokens.length - 1);
    if (!isCertainStart && !startsLine(tokens, index)) return false;
    const first = parseStatement(tokens.slice(0, index));
    if (first.kind !== 'success') return false;
    const second = parseStatement(tokens.slice(index, index + 4));
    return (
      second.kind !== 'failure' ||
      second.index > 2 ||
      (second.index === 2 && type !== T.WITH && type !== T.SET)
    );
  });
}

/**
 * A missing quote turns the SQL after it into a string, and the next string into SQL. This finds such a string near a
 * parse error: one that continues past the end of its line.
 */
export function findUnterminatedString(tokens: readonly Token[], failed: number): Token | undefined {
  const hasOddQuote = tokens.some((token) => token.type === T.UNCLOSED_STRING);
  for (let index = Math.max(0, failed - 3); index < tokens.length; index++) {
    const [token, next] = [tokens[index] as Token, tokens[index + 1]];
    if (index > failed && startsLine(tokens, index)) break;
    if (token.type !== T.STRING_LITERAL || !/[\r\n]/.test(token.text)) continue;
    if (hasOddQuote || (next && areAdjacent(token, next) && next.type !== T.COMMA && next.type !== T.RPAREN))
      return token;
  }
  return undefined;
}

/** The name in a broken CREATE TABLE or CREATE VIEW. */
export function declaredName(tokens: readonly Token[]): Name | undefined {
  const object = tokens.slice(0, 6).findIndex(({ type }) => type === T.TABLE || type === T.VIEW);
  const isCreate =
    tokens[0]?.type === T.CREATE || tokens[0]?.type === T.REPLACE || tokens[0]?.type === T.IDENTIFIER;
  // With TABLE itself misspelt, the name is still the third word.
  const keyword = object < 0 && tokens[0]?.type === T.CREATE && tokens[1]?.type === T.IDENTIFIER ? 1 : object;
  if (!isCreate || keyword < 1) return undefined;
  const parts: Token[] = [];
  for (let index = keyword + (tokens[keyword + 1]?.type === T.IF ? 4 : 1); ; index += 2) {
    const part = tokens[index];
    if (!part || !(isWord(part) || part.type === T.QUOTED_IDENTIFIER || part.type === T.PLACEHOLDER))
      return undefined;
    parts.push(part);
    if (tokens[index + 1]?.type !== T.DOT) return nameOf(parts);
  }
}
