// Helpers for the messages of all rules.
import {
  describeType,
  withNullability,
  type SqlType,
  lineOf,
  sourcesUnder,
  textOf,
  writtenSpan,
  type Operator,
  type Span,
} from '../../src/lint/rule-api.js';

const LONGEST_QUOTE = 60;
const HEADLINE_WIDTH = 100;
const MOST_NAMES = 3;
const MOST_LISTED = 8;

/** Whether a warning's headline, with the `warning[rule]: ` before it, is at most 100 columns wide. */
export const fitsHeadline = (rule: string, message: string): boolean =>
  `warning[${rule}]: ${message}`.length <= HEADLINE_WIDTH;

export const code = (text: string): string => `\`${text}\``;

/** "a", "a and b", "a, b and c". Duplicates are left out. */
export function listOf(items: readonly string[]): string {
  const distinct = [...new Set(items)];
  const last = distinct.pop() ?? '';
  return distinct.length === 0 ? last : `${distinct.join(', ')} and ${last}`;
}

/** Names in backticks. A long list ends with the number of names that are left out. */
export function shortList(names: readonly string[]): string {
  if (names.length <= MOST_LISTED) return listOf(names.map(code));
  return listOf([...names.slice(0, MOST_LISTED - 1).map(code), `${names.length - MOST_LISTED + 1} more`]);
}

/** "1 column", "2 columns". */
export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** The user's own SQL, on one line, and shortened if it is long. */
export function quotedSql(span: Span): string {
  const text = textOf(span).replace(/\s+/g, ' ').replaceAll('`', '');
  return code(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE - 1)}…` : text);
}

/** "line 4", or "tables.sql:4" where `span` is not in the file of `from`. */
export function relativeLocation(from: Span, span: Span): string {
  const { path } = writtenSpan(span).source;
  const file = path === writtenSpan(from).source.path ? 'line ' : `${path.split(/[\\/]/).at(-1) ?? path}:`;
  return `${file}${lineOf(span)}`;
}

/** Says which tables below these inputs flint only assumes to be streams. Undefined if there are none. */
export function assumedStreams(inputs: readonly Operator[]): string | undefined {
  const sources = inputs
    .filter((input) => input.boundedness === 'assumed')
    .flatMap(sourcesUnder)
    .filter(({ boundedness, role }) => boundedness === 'assumed' && role === 'stream');
  const names = [...new Set(sources.map(({ name }) => code(name)))];
  if (names.length === 0) return undefined;
  const gaps = new Set(
    sources.map(({ table, scan }) =>
      table ? 'no known connector' : scan.hasConflictingDdl ? 'conflicting DDL' : 'no DDL',
    ),
  );
  const more = names.length - MOST_NAMES;
  const subject = listOf(more > 1 ? [...names.slice(0, MOST_NAMES), `${more} more tables`] : names);
  const gap = [...gaps].join(' or ');
  return names.length === 1
    ? `${subject} has ${gap} and is assumed to be a stream`
    : `${subject} have ${gap} and are assumed to be streams`;
}

/** `assumedStreams` as the notes of a report. */
export function assumptionNotes(inputs: readonly Operator[]): string[] {
  const note = assumedStreams(inputs);
  return note ? [note] : [];
}

/** A type without its NOT NULL. */
export const typeText = (type: SqlType): string => describeType(withNullability(type, true));

/** SQL that makes a timestamp from a column of the given type. A number is taken for milliseconds since 1970. */
export function asTimestamp(column: string, type: string): string {
  if (/^(\w*INT|DECIMAL|DOUBLE)\b/.test(type)) return `TO_TIMESTAMP_LTZ(${column}, 3)`;
  return /CHAR|STRING/.test(type) ? `TO_TIMESTAMP(${column})` : `CAST(${column} AS TIMESTAMP(3))`;
}
