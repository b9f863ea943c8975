// Messages for characters that Flink does not accept, and for quotes and comments that are not closed.
import * as T from '../generated/token-types.js';
import { copyToken, type Token } from '../lexer/token.js';
import { formatSql, type ErrorMessage } from './message.js';

interface Lookalike {
  readonly name: string;
  /** The ASCII text that the author meant. Empty for white space. */
  readonly meant: string;
}

const LOOKALIKES: Readonly<Record<string, Lookalike>> = {
  '\u00A0': { name: 'non-breaking space', meant: '' },
  '\u202F': { name: 'narrow non-breaking space', meant: '' },
  '\u3000': { name: 'full-width space', meant: '' },
  '\u200B': { name: 'zero-width space', meant: '' },
  '\uFEFF': { name: 'byte-order mark', meant: '' },
  '\uFF0C': { name: 'full-width comma', meant: ',' },
  '\u3001': { name: 'ideographic comma', meant: ',' },
  '\uFF1B': { name: 'full-width semicolon', meant: ';' },
  '\uFF08': { name: 'full-width parenthesis', meant: '(' },
  '\uFF09': { name: 'full-width parenthesis', meant: ')' },
  '\uFF1D': { name: 'full-width equals sign', meant: '=' },
  '\u3002': { name: 'ideographic full stop', meant: '.' },
  '\u2018': { name: 'curly quote', meant: "'" },
  '\u2019': { name: 'curly quote', meant: "'" },
  '\u201C': { name: 'curly quote', meant: "'" },
  '\u201D': { name: 'curly quote', meant: "'" },
  '\u00B4': { name: 'acute accent', meant: '`' },
  '\u2013': { name: 'en dash', meant: '-' },
  '\u2014': { name: 'em dash', meant: '--' },
  '\u2212': { name: 'minus sign', meant: '-' },
};
const SYMBOL_TYPES: Readonly<Record<string, number>> = {
  ',': T.COMMA,
  '(': T.LPAREN,
  ')': T.RPAREN,
  '=': T.EQ,
  '.': T.DOT,
};
const ADVICE: Readonly<Record<string, string>> = {
  '#': 'start a comment with `--`',
  '&': 'write `AND` between conditions',
  '!': 'write `NOT` before a condition, or `<>` for "not equal"',
};
const REMOVE_CHARACTER = 'remove it; Flink accepts it only in a string, a comment or a name in backticks';

export function isUnclosed({ type }: Token): boolean {
  return type === T.UNCLOSED_STRING || type === T.UNCLOSED_COMMENT || type === T.UNCLOSED_NAME;
}

export function describeUnclosed(token: Token): ErrorMessage {
  if (token.type === T.UNCLOSED_COMMENT) {
    const at = { source: token.source, start: token.start, end: Math.min(token.end, token.start + 2) };
    return { at, message: 'this comment is not closed', help: 'end the comment with `*/`' };
  }
  if (token.type === T.UNCLOSED_NAME)
    return { at: token, message: 'this quoted name is not closed', help: 'end the name with a backtick' };
  return {
    at: token,
    message: 'this string is not closed',
    help: "end the string with `'`; to put a quote inside a string, write it twice: `''`",
  };
}

export function describeStrayCharacter(token: Token): ErrorMessage {
  const code = `U+${(token.text.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
  const lookalike = lookalikeOf(token);
  if (lookalike) {
    const help =
      lookalike.meant === ''
        ? 'replace it with a normal space'
        : `replace it with ${formatSql(lookalike.meant)}`;
    return { at: token, message: `unexpected ${lookalike.name} (${code})`, help };
  }
  if (/^[!-~]$/.test(token.text))
    return {
      at: token,
      message: `unexpected character ${formatSql(token.text)}`,
      help: ADVICE[token.text] ?? REMOVE_CHARACTER,
    };
  const shown = /[\p{L}\p{N}\p{P}\p{S}]/u.test(token.text) ? `${formatSql(token.text)} (${code})` : code;
  const help = /\p{L}/u.test(token.text)
    ? 'to use this letter in a name, enclose the name in backticks'
    : REMOVE_CHARACTER;
  return { at: token, message: `unexpected character ${shown}`, help };
}

/** The tokens that replace a look-alike character, or undefined if there is no certain replacement. */
export function replacementTokens(token: Token): Token[] | undefined {
  const meant = lookalikeOf(token)?.meant;
  if (meant === undefined) return undefined;
  const type = SYMBOL_TYPES[meant];
  return meant === '' ? [] : type === undefined ? undefined : [copyToken(token, type)];
}

function lookalikeOf({ text }: Token): Lookalike | undefined {
  return LOOKALIKES[text] ?? (/\p{Zs}/u.test(text) ? { name: 'typographic space', meant: '' } : undefined);
}
