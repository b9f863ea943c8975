import { lineOf } from '../../source/span.js';
import { parseStatement, type ParseFailure } from '../parse-statement.js';
import { TOKEN_NAMES } from '../generated/token-names.js';
import * as T from '../generated/token-types.js';
import { isOpeningParenthesis, copyToken, upperWord, type Token } from '../lexer/token.js';
import { describeStrayCharacter, formatSql, type ErrorMessage } from './characters.js';
import { DOUBLE_QUOTES } from './repairs.js';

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
  [T.MINUTES, 'a unit of time'],
] as const;

/** For the habits of other dialects, by the text of the tokens around the failure. */
const ADVICE: readonly (readonly [RegExp, string])[] = [
  [/^\S* ::$/, 'convert a value with CAST(x AS type)'],
  [/ \/\*\+$/, 'a hint goes right after SELECT, or after the name of a table and before its alias'],
  [/^\S+ FOR$/, 'FOR SYSTEM_TIME AS OF goes after the name of a table and before its alias'],
  [/ MINUS$/, 'write EXCEPT'],
  [/^LEFT (SEMI|ANTI)$/, 'write WHERE [NOT] EXISTS (SELECT …)'],
  [/^(CROSS|OUTER) APPLY$/, 'join with LATERAL TABLE(…)'],
  [/^\S* LATERAL$/, 'put a comma or JOIN before LATERAL; for LATERAL VIEW, write CROSS JOIN UNNEST(…)'],
  [/^= =$/, 'compare with a single `=`'],
  [/^<= >$/, 'write IS NOT DISTINCT FROM'],
];

/** The message for a parse error that no repair explains. */
export function describeUnexpected(tokens: readonly Token[], failure: ParseFailure): ErrorMessage {
  const token = tokens[failure.index];
  if (token?.type === T.STRAY_CHARACTER) return describeStrayCharacter(token);
  if (token?.type === T.DOUBLE_QUOTED) return { at: token, message: DOUBLE_QUOTES };
  const { unclosed, unopened } = unmatchedParentheses(tokens);
  if (token && token === unopened) return { at: token, message: 'this `)` closes nothing' };
  const types = failure.expected;
  const next = tokens[failure.index + 1];
  if (token?.type === T.LPAREN && next && types.includes(T.QUERY_PAREN))
    return { at: next, message: `unexpected ${formatSql(next.text)}; expected a query` };
  if (token?.type === T.QUERY_PAREN && next && types.includes(T.LPAREN))
    return { at: next, message: `unexpected ${formatSql(next.text)}; a query cannot stand here` };
  if (!token && unclosed && (types.length === 0 || types.includes(T.RPAREN))) {
    return { at: unclosed, message: 'this `(` is never closed' };
  }
  const expected = describeExpected(
    types.length === 1 && acceptsComma(tokens, failure.index) ? [T.COMMA, ...types] : types,
  );
  const tail = expected ? `; expected ${expected}` : '';
  if (!token) {
    const last = tokens.at(-1) as Token;
    return { at: last, message: `the statement ends too early, after ${formatSql(last.text)}${tail}` };
  }
  const context = [tokens[failure.index - 1], token]
    .map((near) => upperWord(near) || (near?.text.slice(0, 3) ?? ''))
    .join(' ');
  const doubled = token.type === T.COLON && next?.type === T.COLON ? ':' : '';
  const advice = ADVICE.find(([pattern]) => pattern.test(context + doubled))?.[1];
  const isOpen = unclosed && unclosed.start < token.start;
  const help = advice ?? (isOpen ? `the \`(\` on line ${lineOf(unclosed)} is never closed` : undefined);
  return { at: token, message: `unexpected ${formatSql(token.text)}${tail}`, help };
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
