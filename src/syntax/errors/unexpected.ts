import { lineOf } from '../../source/span.js';
import { parseStatement, type ParseFailure } from '../parse-statement.js';
import { TOKEN_NAMES } from '../generated/token-names.js';
import * as T from '../generated/token-types.js';
import { isReserved } from '../lexer/keywords.js';
import { isOpeningParenthesis, copyToken, isWord, type Token } from '../lexer/token.js';
import { describeStrayCharacter } from './characters.js';
import { DOUBLE_QUOTES, formatSql, reservedWordText, type ErrorMessage } from './message.js';

const SYMBOLS = new Map([
  [T.LPAREN, '`(`'],
  [T.RPAREN, '`)`'],
  [T.RBRACKET, '`]`'],
  [T.COMMA, '`,`'],
  [T.EQ, '`=`'],
  [T.LT, '`<`'],
  [T.GT, '`>`'],
  [T.HINT_CLOSE, '`*/`'],
  [T.QUERY_PAREN, 'a query in parentheses'],
  [T.STRING_LITERAL, 'a string'],
  [T.NUMBER, 'a number'],
]);

/** Names for long lists of expected tokens, each recognized by a token that is typical of it. The first match wins. */
const CATEGORIES = [
  [T.BEGIN, 'a statement'],
  [T.CASE, 'an expression'],
  [T.BIGINT, 'a data type'],
  [T.UNNEST, 'a table'],
  [T.QUOTED_IDENTIFIER, 'a name'],
  [T.SELECT, 'a query'],
  [T.MINUTES, 'a time unit'],
] as const;

/** Help for a token that is valid SQL, but in the wrong position. */
const MISPLACED = new Map([
  [T.HINT_OPEN, 'put a hint directly after SELECT, or after the name of a table and before its alias'],
  [T.FOR, 'put FOR SYSTEM_TIME AS OF after the name of the table and before its alias'],
  [T.LATERAL, 'put a comma or JOIN before LATERAL'],
]);

const INTRODUCES_NAME = new Set([
  T.TABLE,
  T.VIEW,
  T.INTO,
  T.OVERWRITE,
  T.EXISTS,
  T.AS,
  T.DOT,
  T.ADD,
  T.MODIFY,
  T.COLUMN,
  T.LT,
]);
/** How many tokens past a reserved word the parser must get, with that word as a name, to show that it is one. */
const NAME_EVIDENCE = 3;

/** The message for a parse error that no repair explains. */
export function describeUnexpected(tokens: readonly Token[], failure: ParseFailure): ErrorMessage {
  const { index, expected: types } = failure;
  const [token, next] = [tokens[index], tokens[index + 1]];
  if (token?.type === T.STRAY_CHARACTER) return describeStrayCharacter(token);
  if (token?.type === T.DOUBLE_QUOTED) return { at: token, ...DOUBLE_QUOTES };
  const { unclosed, unopened } = unmatchedParentheses(tokens);
  if (token && token === unopened)
    return { at: token, message: 'this `)` has no matching `(`', help: 'remove it, or add the missing `(`' };
  if (token?.type === T.LPAREN && next && types.includes(T.QUERY_PAREN))
    return { at: next, message: `expected a query, but found ${formatSql(next.text)}` };
  if (token?.type === T.QUERY_PAREN && next && types.includes(T.LPAREN))
    return { at: next, message: `a query is not allowed here, but ${formatSql(next.text)} starts one` };
  if (!token && unclosed && (types.length === 0 || types.includes(T.RPAREN)))
    return { at: unclosed, message: 'this `(` is not closed', help: 'add the missing `)`' };
  const expected = describeExpected(
    types.length === 1 && acceptsComma(tokens, index) ? [T.COMMA, ...types] : types,
  );
  if (!token) {
    const last = tokens.at(-1) as Token;
    const message = expected
      ? `expected ${expected} after ${formatSql(last.text)}, but the statement ends`
      : `the statement is incomplete after ${formatSql(last.text)}`;
    return { at: last, message, help: 'complete the statement' };
  }
  if (isReservedName(tokens, failure)) return { at: token, ...reservedWordText(token.text) };
  const found = formatSql(token.text);
  const isInParentheses = unclosed && unclosed.start < token.start;
  const isMisplaced = token.type !== T.FOR || next?.type === T.SYSTEM_TIME;
  return {
    at: token,
    message: expected ? `expected ${expected}, but found ${found}` : `unexpected ${found}`,
    help:
      (isMisplaced ? MISPLACED.get(token.type) : undefined) ??
      (isInParentheses ? `add the missing \`)\` for the \`(\` on line ${lineOf(unclosed)}` : undefined),
  };
}

/**
 * Whether the unexpected token is a reserved word that is meant as a name. This covers what the `reserved-word` repair
 * leaves out: clause keywords, and words before `(`, as in `CREATE TABLE check (id INT)`.
 */
function isReservedName(tokens: readonly Token[], { index, expected }: ParseFailure): boolean {
  const token = tokens[index] as Token;
  if (!isWord(token) || !isReserved(token.text)) return false;
  // An expression or a table is more likely missing, as in `SELECT FROM t`, which would parse as a column and an alias.
  if (expected.includes(T.CASE) || expected.includes(T.UNNEST)) return false;
  if (!expected.includes(T.QUOTED_IDENTIFIER) && !INTRODUCES_NAME.has(tokens[index - 1]?.type ?? T.EOF))
    return false;
  const result = parseStatement(tokens.with(index, copyToken(token, T.IDENTIFIER)));
  return result.kind !== 'failure' || (result.index >= index + NAME_EVIDENCE && result.index < tokens.length);
}

/** Whether a comma would be valid at `index`. The parser has already left a list when it fails, so it cannot tell. */
function acceptsComma(tokens: readonly Token[], index: number): boolean {
  const result = parseStatement([...tokens.slice(0, index), copyToken(tokens[0] as Token, T.COMMA)]);
  return result.kind === 'failure' && result.index > index;
}

function describeExpected(all: readonly number[]): string | undefined {
  const internalTypes = [
    T.PLACEHOLDER,
    T.BARE_TEXT,
    T.QUESTION,
    all.includes(T.LPAREN) ? T.QUERY_PAREN : T.QUESTION,
  ];
  const types = [...new Set(all)].filter((type) => !internalTypes.includes(type));
  if (types.length > 3) return CATEGORIES.find(([type]) => types.includes(type))?.[1];
  const names = types.map((type) =>
    type > 0 && type < T.RESERVED_WORD ? TOKEN_NAMES[type]?.replace(/_$/, '') : SYMBOLS.get(type),
  );
  return names.length === 0 || names.includes(undefined) ? undefined : names.join(' or ');
}

export function unmatchedParentheses(tokens: readonly Token[]): {
  unclosed: Token | undefined;
  unopened: Token | undefined;
} {
  const open: Token[] = [];
  let unopened: Token | undefined;
  for (const token of tokens) {
    if (isOpeningParenthesis(token)) open.push(token);
    else if (token.type === T.RPAREN && !open.pop()) unopened ??= token;
  }
  return { unclosed: open.at(-1), unopened };
}
