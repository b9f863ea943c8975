import type { Span } from '../../source/span.js';
import * as T from '../generated/token-types.js';
import { copyToken, type Token } from '../lexer/token.js';

/** A message about one place. */
export interface ErrorMessage {
  readonly at: Span;
  readonly message: string;
  readonly help?: string | undefined;
}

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
  '#': 'a comment starts with `--`',
  '&': 'write AND, or BITAND(a, b)',
  '!': 'write NOT',
};

export function isUnclosed({ type }: Token): boolean {
  return type === T.UNCLOSED_STRING || type === T.UNCLOSED_COMMENT || type === T.UNCLOSED_NAME;
}

export function describeUnclosed(token: Token): ErrorMessage {
  if (token.type === T.UNCLOSED_COMMENT) {
    const at = { source: token.source, start: token.start, end: Math.min(token.end, token.start + 2) };
    return { at, message: 'this comment is never closed', help: 'end it with `*/`' };
  }
  if (token.type === T.UNCLOSED_NAME)
    return { at: token, message: 'this quoted name is never closed', help: 'end it with a backtick' };
  return {
    at: token,
    message: 'this string is never closed',
    help: "end it with `'`; a quote inside a string is written `''`",
  };
}

export function describeStrayCharacter(token: Token): ErrorMessage {
  const code = `U+${(token.text.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
  const lookalike = lookalikeOf(token);
  if (lookalike) {
    const help =
      lookalike.meant === '' ? 'replace it with a plain space' : `write ${formatSql(lookalike.meant)}`;
    return { at: token, message: `unexpected ${lookalike.name} (${code})`, help };
  }
  if (/^[!-~]$/.test(token.text))
    return { at: token, message: `unexpected character ${formatSql(token.text)}`, help: ADVICE[token.text] };
  const shown = /[\p{L}\p{N}\p{P}\p{S}]/u.test(token.text) ? `${formatSql(token.text)} (${code})` : code;
  const help = /\p{L}/u.test(token.text)
    ? 'Flink allows this letter in a name only between backticks'
    : undefined;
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

/** A piece of SQL for a message: on one line, and short. */
export function formatSql(sql: string): string {
  const [line = ''] = sql.split(/[\r\n]/, 1);
  const characters = Array.from(line.slice(0, 100));
  const shown =
    characters.length > 40 || line.length < sql.length ? `${characters.slice(0, 37).join('')}...` : line;
  return shown.includes('`') ? shown : `\`${shown}\``;
}
