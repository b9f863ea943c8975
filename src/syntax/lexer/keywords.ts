import { TOKEN_NAMES } from '../generated/token-names.js';
import * as T from '../generated/token-types.js';
import { NILADIC_FUNCTIONS, RESERVED_FUNCTIONS, RESERVED_WORDS } from './reserved-words.js';

/** The keywords of the grammar, with their token types. */
export const KEYWORDS: ReadonlyMap<string, number> = new Map(
  TOKEN_NAMES.slice(1, T.RESERVED_WORD).map((name, index) => [name === 'SKIP_' ? 'SKIP' : name, index + 1]),
);

const WORD_TYPES = new Map<string, number>();
RESERVED_WORDS.forEach((word) => WORD_TYPES.set(word, T.RESERVED_WORD));
RESERVED_FUNCTIONS.forEach((word) => WORD_TYPES.set(word, T.RESERVED_FUNCTION));
NILADIC_FUNCTIONS.forEach((word) => WORD_TYPES.set(word, T.NILADIC_FUNCTION));
KEYWORDS.forEach((type, word) => WORD_TYPES.set(word, type));

export function typeOfWord(word: string): number {
  const upper = word.toUpperCase();
  const type = WORD_TYPES.get(upper);
  // Only an ASCII word can be a keyword, even though `ı` and `ß` have ASCII upper-case forms.
  return type !== undefined && (upper === word || /^\w+$/.test(word)) ? type : T.IDENTIFIER;
}

/** Whether every supported release of Flink reserves the word. */
export function isReserved(word: string): boolean {
  const type = typeOfWord(word);
  return type < T.RESERVED_WORD ? RESERVED_WORDS.has(word.toUpperCase()) : type !== T.IDENTIFIER;
}
