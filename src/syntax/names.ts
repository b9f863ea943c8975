import { isReserved } from './lexer/keywords.js';
import { SOMETIMES_RESERVED } from './lexer/reserved-words.js';

export { isReserved };

/** The name as SQL: in backticks, unless every supported release accepts it without them. */
export function quoteName(text: string): string {
  const isPlain =
    /^[A-Za-z_]\w*$/.test(text) && !isReserved(text) && !SOMETIMES_RESERVED.has(text.toUpperCase());
  return isPlain ? text : `\`${text.replaceAll('`', '``')}\``;
}

export function quoteString(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}
