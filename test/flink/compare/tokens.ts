export interface Token {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

const token =
  /--.*|\/\*(?!\+)[^]*?\*\/|(\/\*\+|\*\/|'(?:[^']|'')*'|`[^`]*`|[\p{L}\d_$]+|<>|<=|>=|=>|\|\||\S)/gu;

/** SQL tokens without comments. This does not use flint's lexer, which is under test. */
export function tokensOf(sql: string): Token[] {
  return [...sql.matchAll(token)]
    .filter((match) => match[1] !== undefined)
    .map(({ 0: text, index }) => ({ text, start: index, end: index + text.length }));
}
