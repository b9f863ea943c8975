import { between } from '../../source/span.js';
import { suggest } from '../../util/suggest.js';
import { parseStatement, type ParseResult } from '../parse-statement.js';
import * as T from '../generated/token-types.js';
import { isReserved, KEYWORDS } from '../lexer/keywords.js';
import {
  isOpeningParenthesis,
  isWord,
  copyToken,
  startsLine,
  areAdjacent,
  type Token,
} from '../lexer/token.js';
import { quoteString } from '../names.js';
import { describeStrayCharacter, replacementTokens } from './characters.js';
import { DOUBLE_QUOTES, formatSql, reservedWordText, type ErrorMessage } from './message.js';

/** A guess at what the author meant, as an edit of the tokens. It is tested by parsing again. */
export interface Repair extends ErrorMessage {
  readonly kind:
    'character' | 'trailing-comma' | 'misspelling' | 'reserved-word' | 'quotes' | 'missing-comma';
  readonly index: number;
  readonly removed: number;
  readonly inserted: readonly Token[];
}

export interface RepairResult {
  readonly repair: Repair;
  readonly tokens: readonly Token[];
  readonly result: ParseResult;
}

/** A repair counts only if the parser then gets at least this many tokens past the error. */
const MIN_PROGRESS = 2;
const ENDS_LIST = new Set([
  T.RPAREN,
  T.RBRACKET,
  T.GT,
  T.HINT_CLOSE,
  T.EOF,
  T.FROM,
  T.WHERE,
  T.GROUP,
  T.HAVING,
  T.ORDER,
  T.LIMIT,
  T.UNION,
  T.SELECT,
  T.WINDOW,
  T.PATTERN,
  T.ONE,
]);
const STARTS_OPTION = new Set([T.LPAREN, T.COMMA]);
const SHORT_KEYWORDS = ['ON', 'BY', 'AS', 'AND', 'OR'];
const PHRASES = [
  'GROUP BY',
  'ORDER BY',
  'PARTITION BY',
  'PARTITIONED BY',
  'UNION ALL',
  'PRIMARY KEY',
  'INSERT INTO',
];
/** When one of these keywords is unexpected, something is usually missing before it. It is rarely meant as a name. */
const CLAUSE_KEYWORDS = new Set([
  T.SELECT,
  T.FROM,
  T.WHERE,
  T.AND,
  T.OR,
  T.NOT,
  T.ON,
  T.JOIN,
  T.AS,
  T.BY,
  T.WITH,
  T.INTO,
  T.CASE,
  T.WHEN,
  T.THEN,
  T.ELSE,
  T.CREATE,
  T.INSERT,
  T.IN,
  T.IS,
  T.UNION,
  T.HAVING,
  T.BETWEEN,
  T.DISTINCT,
  T.NULL,
  T.OVER,
  T.FOR,
]);

/** The repair that gets the parser farthest past the token at `failed`. On a tie, the more likely repair wins. */
export function bestRepair(
  tokens: readonly Token[],
  failed: number,
  terminatorEnd?: number,
): RepairResult | undefined {
  let best: RepairResult | undefined;
  let bestReach = failed + MIN_PROGRESS - 1;
  for (const repair of candidates(tokens, failed)) {
    const repaired = tokens.toSpliced(repair.index, repair.removed, ...repair.inserted);
    const result = parseStatement(repaired, terminatorEnd);
    if (result.kind !== 'failure' || repair.kind === 'character') return { repair, tokens: repaired, result };
    const reach = result.index + repair.removed - repair.inserted.length;
    // Reaching the end of the tokens is weak evidence, since any prefix of a valid statement does that.
    const isConvincing = result.index < repaired.length || reach > failed + MIN_PROGRESS;
    // A comma makes almost any two names parse, so one in the middle of a line needs more evidence.
    const isWeakComma =
      repair.kind === 'missing-comma' &&
      !startsLine(tokens, repair.index) &&
      reach <= failed + 2 * MIN_PROGRESS;
    if (reach > bestReach && isConvincing && !isWeakComma) {
      best = { repair, tokens: repaired, result };
      bestReach = reach;
    }
  }
  return best;
}

function* candidates(tokens: readonly Token[], failed: number): Generator<Repair> {
  const token = tokens[failed];
  if (token?.type === T.STRAY_CHARACTER) {
    const inserted = replacementTokens(token);
    if (inserted)
      yield { kind: 'character', ...describeStrayCharacter(token), index: failed, removed: 1, inserted };
    return;
  }
  if (token?.type === T.DOUBLE_QUOTED) {
    yield* missingQuotes(tokens, failed);
    return;
  }
  const nearby = [failed, failed - 1, failed - 2, failed - 3].filter((index) => tokens[index]);
  yield* trailingComma(tokens, failed);
  for (const index of nearby) yield* misspellings(tokens, index);
  const commas = nearby
    .filter((index) => index > 0 && index >= failed - 2 && !isInWhen(tokens, index))
    .map((index) => missingComma(tokens, index));
  yield* commas.filter(({ index }) => startsLine(tokens, index));
  for (const index of nearby.filter((near) => near >= failed - 1)) yield* reservedWord(tokens, index);
  yield* missingQuotes(tokens, failed);
  yield* commas.filter(
    ({ index }) => !startsLine(tokens, index) && (index === failed || startsItem(tokens, index)),
  );
}

function* trailingComma(tokens: readonly Token[], failed: number): Generator<Repair> {
  const comma = tokens[failed - 1];
  const next = tokens[failed];
  if (comma?.type !== T.COMMA || !(ENDS_LIST.has(next?.type ?? T.EOF) || next?.type === T.COMMA)) return;
  const message =
    next?.type === T.COMMA
      ? 'two commas in a row'
      : `trailing comma before ${next ? formatSql(next.text) : 'the end of the statement'}`;
  yield {
    kind: 'trailing-comma',
    at: comma,
    message,
    help: 'remove this comma',
    index: failed - 1,
    removed: 1,
    inserted: [],
  };
}

function* misspellings(tokens: readonly Token[], index: number): Generator<Repair> {
  const token = tokens[index];
  if (token?.type !== T.IDENTIFIER || token.template || tokens[index - 1]?.type === T.DOT) return;
  for (const meant of similarKeywords(token.text.toUpperCase())) {
    const message = `unexpected ${formatSql(token.text)}; did you mean \`${meant}\`?`;
    const help = `replace ${formatSql(token.text)} with \`${meant}\``;
    const inserted = meant
      .split(' ')
      .map((word) => copyToken(token, KEYWORDS.get(word) ?? T.IDENTIFIER, word));
    yield { kind: 'misspelling', at: token, message, help, index, removed: 1, inserted };
  }
}

function* similarKeywords(word: string): Generator<string> {
  // These are too short for `suggest`. A wrong guess is dropped when the repair does not parse.
  if (word.length === 2)
    yield* SHORT_KEYWORDS.filter((short) => short[0] === word[0] || short[1] === word[1]);
  yield* PHRASES.filter((phrase) => phrase.replace(' ', '') === word);
  const left = new Set(KEYWORDS.keys());
  left.delete(word);
  for (let tries = 0, similar; tries < 4 && (similar = suggest(word, left)); tries++) {
    left.delete(similar);
    yield similar;
  }
}

function* reservedWord(tokens: readonly Token[], index: number): Generator<Repair> {
  const token = tokens[index];
  if (!token || !isWord(token) || !isReserved(token.text)) return;
  const [before, after] = [tokens[index - 1]?.type, tokens[index + 1]?.type];
  const isInNamePosition =
    before === T.DOT ||
    ((before === T.COMMA || before === T.LPAREN || before === T.AS) && after !== T.IDENTIFIER);
  if ((CLAUSE_KEYWORDS.has(token.type) && !isInNamePosition) || isOpeningParenthesis(tokens[index + 1]))
    return;
  yield {
    kind: 'reserved-word',
    at: token,
    ...reservedWordText(token.text),
    index,
    removed: 1,
    inserted: [copyToken(token, T.IDENTIFIER)],
  };
}

/** Adds single quotes to an option key or value that has no quotes or double quotes. */
function* missingQuotes(tokens: readonly Token[], failed: number): Generator<Repair> {
  const first = tokens[failed];
  if (!first) return;
  let end = failed + 1;
  while (continuesText(tokens[end - 1], tokens[end])) end++;
  const isValue = tokens[failed - 1]?.type === T.EQ && tokens[failed - 2]?.type === T.STRING_LITERAL;
  const isKey = tokens[end]?.type === T.EQ;
  const isDoubleQuoted = first.type === T.DOUBLE_QUOTED;
  if (!(isValue || isKey) || !(isWord(first) || first.type === T.NUMBER || isDoubleQuoted)) return;
  const run = tokens.slice(failed, end);
  const text = quoteString(
    isDoubleQuoted ? first.text.slice(1, -1) : run.map((token) => token.text).join(''),
  );
  const at = between(first, run.at(-1) ?? first);
  // In `WHERE from = 1`, a string would parse too, but a column is meant.
  const isColumn =
    !isValue &&
    run.length === 1 &&
    isReserved(first.text) &&
    !STARTS_OPTION.has(tokens[failed - 1]?.type ?? T.EOF);
  const message = isDoubleQuoted
    ? DOUBLE_QUOTES.message
    : `the ${isValue ? 'value' : 'key'} of an option must be in single quotes`;
  const wording = isColumn ? reservedWordText(first.text) : { message, help: `write ${formatSql(text)}` };
  const inserted = [copyToken(first, T.STRING_LITERAL, text, at.end)];
  yield {
    kind: 'quotes',
    at,
    ...wording,
    index: failed,
    removed: run.length,
    inserted,
  };
}

function continuesText(previous: Token | undefined, token: Token | undefined): boolean {
  return (
    !!previous &&
    !!token &&
    areAdjacent(previous, token) &&
    ![T.EQ, T.COMMA, T.LPAREN, T.RPAREN].includes(token.type)
  );
}

/**
 * Whether a token that parsed as an alias, or as the continuation of a string, looks like the start of a new list
 * item.
 */
function startsItem(tokens: readonly Token[], index: number): boolean {
  return [T.DOT, T.LPAREN, T.LBRACKET, T.EQ, T.AS].includes(tokens[index + 1]?.type ?? T.EOF);
}

/** The grammar allows a list between WHEN and THEN, but a missing THEN is far more likely than a missing comma. */
function isInWhen(tokens: readonly Token[], index: number): boolean {
  let depth = 0;
  for (let before = index - 1; before >= 0 && depth >= 0; before--) {
    const token = tokens[before] as Token;
    if (token.type === T.RPAREN) depth++;
    else if (isOpeningParenthesis(token)) depth--;
    else if (depth === 0 && [T.WHEN, T.THEN, T.END].includes(token.type)) return token.type === T.WHEN;
  }
  return false;
}

function missingComma(tokens: readonly Token[], index: number): Repair {
  const token = tokens[index] as Token;
  const message = `a comma seems to be missing before ${formatSql(token.text)}`;
  const help = `if ${formatSql(token.text)} starts a new item of the list, add \`,\` before it`;
  const inserted = [copyToken(token, T.COMMA, ',', token.start)];
  return { kind: 'missing-comma', at: token, message, help, index, removed: 0, inserted };
}
