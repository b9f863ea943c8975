import type { Span } from '../../source/span.js';

/** The wording of a syntax error. */
export interface ErrorText {
  /** States the error by itself, since some output formats show nothing else. */
  readonly message: string;
  /** Shown under the flagged SQL. */
  readonly label?: string | undefined;
  readonly help?: string | undefined;
}

export interface ErrorMessage extends ErrorText {
  readonly at: Span;
}

/** A piece of SQL for a message: in backticks, on one line, and short. */
export function formatSql(sql: string): string {
  const [line = ''] = sql.split(/[\r\n]/, 1);
  const characters = Array.from(line.slice(0, 100));
  const shown =
    characters.length > 40 || line.length < sql.length ? `${characters.slice(0, 37).join('')}...` : line;
  return shown.includes('`') ? shown : `\`${shown}\``;
}

export function reservedWordText(word: string): ErrorText {
  return {
    message: `${formatSql(word)} is a reserved word in Flink SQL`,
    label: 'cannot be a name without backticks',
    help: `to use it as a name, enclose it in backticks: \`${word}\``,
  };
}

export const DOUBLE_QUOTES: ErrorText = {
  message: 'Flink SQL does not use double quotes',
  help: "use single quotes for a string ('text'), and backticks for a name (`name`)",
};
