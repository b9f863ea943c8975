// Checks that the columns of a query fit the table that it is written to.
import type { Table } from '../../catalog/relation.js';
import type { Span } from '../../source/span.js';
import type * as ast from '../../syntax/ast.js';
import type { Binder } from '../bind/binder.js';
import type { BoundSink } from '../bind/sink.js';
import type { Operator } from '../operator.js';
import type { Column } from '../scalar/scalar.js';
import { childTypesOf, familyOf, lengthOf, sameType, type SqlType } from '../scalar/types.js';
import { canAssign } from '../types/casts.js';
import { firstRepeat, hasWildcard, plainText, selectItemAt } from './columns.js';
import type { RefusalBase } from './refusal.js';

/** A column of the query. `item` is where it is written, if it is not part of a `*`. */
export interface QueryColumn {
  readonly column: Column;
  readonly item: ast.SelectItem | undefined;
}

type SinkProblem =
  | {
      readonly kind: 'count';
      readonly given: readonly Column[];
      readonly expected: readonly Column[];
      /** The first position at which the two lists seem to differ. */
      readonly position: number;
      readonly item: ast.SelectItem | undefined;
      readonly hasColumnList: boolean;
      /** The columns of the table that take no value from the query. */
      readonly skipped: readonly string[];
    }
  | {
      readonly kind: 'type';
      readonly given: QueryColumn;
      readonly expected: Column;
      /** The name of one of the two columns, if the query and the sink have it at different positions. */
      readonly misplaced: string | undefined;
      readonly others: readonly string[];
    }
  | {
      readonly kind: 'not-null' | 'nullable-key' | 'listed-twice' | 'not-a-partition';
      readonly column: string;
    }
  | { readonly kind: 'read-only'; readonly column: string; readonly computed: boolean }
  | { readonly kind: 'view' | 'column-list-with-star' }
  | { readonly kind: 'rowtimes'; readonly first: Column; readonly others: readonly QueryColumn[] };

export type SinkRefusal = RefusalBase & { readonly topic: 'sink'; readonly table: string } & SinkProblem;

type Located = SinkProblem & RefusalBase;

/** A write to a table whose columns are known. */
export interface Write {
  readonly syntax: ast.Insert | ast.CreateTable;
  readonly table: Table;
  /** The table's columns that a job can write. */
  readonly stored: readonly Column[];
  /** The names of those that get a value from the query, in the query's order. */
  readonly filled: readonly string[];
  readonly given: readonly Column[];
}

export function checkSink(write: Write, binder: Binder): void {
  const { syntax, table, stored, filled } = write;
  if (!isCheckable(write)) return;
  const byName = new Map(stored.map((column) => [column.name, column]));
  const expected = filled.flatMap((name) => byName.get(name) ?? []);
  let problem =
    syntax.kind === 'insert' ? (targetProblem(syntax, table) ?? starProblem(syntax, binder)) : undefined;
  // `unknown-column` reports a name that the table does not have.
  if (!problem && expected.length === filled.length)
    problem =
      countProblem(write, expected, binder) ??
      typeProblem(write, expected, binder) ??
      omittedProblem(write) ??
      keyProblem(write);
  if (problem) binder.refuse({ topic: 'sink', table: table.name, ...problem });
}

function isCheckable({ syntax, table, stored }: Write): boolean {
  if (hasWildcard(stored) || table.node.materialized || table.columns.hasTemplatedName) return false;
  // If no physical column is declared, a catalog may infer the columns.
  if (!table.query && !table.columns.hasPhysical) return false;
  // CREATE TABLE AS renames a column whose name is repeated.
  if (table.query && firstRepeat(stored, ({ name }) => name)) return false;
  if (syntax.kind !== 'insert') return table.node === syntax;
  // flint does not model the order in which CREATE TABLE AS merges declared and queried columns.
  if (table.query && table.columns.all.length > 0) return false;
  const { columns, staticPartitions } = syntax;
  return [...columns, ...staticPartitions].every(
    ({ templated, source, end }) => !templated && source.text[end] !== '.',
  );
}

function targetProblem({ columns, staticPartitions }: ast.Insert, table: Table): Located | undefined {
  const partition = staticPartitions.find(({ text }) => !table.partitionedBy.includes(text));
  if (partition) return { kind: 'not-a-partition', at: partition, column: partition.text };
  const [, repeated] = firstRepeat(columns, plainText) ?? [];
  if (repeated) return { kind: 'listed-twice', at: repeated, column: repeated.text };
  for (const { name, computed, metadata } of table.columns.all) {
    const at = (computed ?? metadata?.virtual) ? columns.find(({ text }) => text === name.text) : undefined;
    if (at) return { kind: 'read-only', at, column: at.text, computed: computed !== undefined };
  }
  return undefined;
}

/** Flink 1.x compares the column list with the select list before it expands `*`. */
function starProblem({ columns, query }: ast.Insert, { target }: Binder): Located | undefined {
  if (columns.length === 0 || query.kind !== 'select' || target.since('2.0')) return undefined;
  const at =
    query.items.length === columns.length ? undefined : query.items.find(({ kind }) => kind === 'star');
  return at && { kind: 'column-list-with-star', at, apacheOnly: true };
}

const targetOf = (syntax: Write['syntax']): ast.Name =>
  syntax.kind === 'insert' ? syntax.target : syntax.name;

function itemAt(
  { syntax, given }: Pick<Write, 'syntax' | 'given'>,
  index: number,
): ast.SelectItem | undefined {
  return syntax.query && index < given.length ? selectItemAt(syntax.query, index, given.length) : undefined;
}

/** Where the query's column at `index` is written, or else the name of the sink. */
function queryColumnSpan(write: Pick<Write, 'syntax' | 'given'>, index: number): Span {
  const { query } = write.syntax;
  return (
    itemAt(write, index) ??
    (query?.kind === 'values' ? query.rows[0]?.[index] : undefined) ??
    targetOf(write.syntax)
  );
}

function countProblem(write: Write, expected: readonly Column[], binder: Binder): Located | undefined {
  const { syntax, table, given } = write;
  if (given.length === expected.length) return undefined;
  const givenNames = new Set(given.map(({ name }) => name));
  const expectedNames = new Set(expected.map(({ name }) => name));
  const drift = given.findIndex(({ name, type }, i) => {
    const wanted = expected[i];
    if (!wanted) return true;
    if (wanted.name === name) return false;
    return (
      expectedNames.has(name) ||
      givenNames.has(wanted.name) ||
      canAssign(type, wanted.type, binder.target) === false
    );
  });
  const position = drift < 0 ? given.length : drift;
  const hasColumnList = syntax.kind === 'insert' && syntax.columns.length > 0;
  const skipped = table.columns.all.map(({ name }) => name.text).filter((name) => !expectedNames.has(name));
  const at = queryColumnSpan(write, position);
  return {
    kind: 'count',
    at,
    given,
    expected,
    position,
    item: itemAt(write, position),
    hasColumnList,
    skipped,
  };
}

function typeProblem(write: Write, expected: readonly Column[], binder: Binder): Located | undefined {
  const [wanted, ...others] = expected.filter(({ type }, i) => {
    const column = write.given[i];
    return column && canAssign(column.type, type, binder.target) === false;
  });
  const index = wanted ? expected.indexOf(wanted) : -1;
  const column = write.given[index];
  if (!wanted || !column) return undefined;
  const isMisplaced = (name: string): boolean =>
    write.given.some((each) => each.name === name) &&
    expected.some((each, i) => each.name === name && write.given[i]?.name !== name);
  return {
    kind: 'type',
    at: queryColumnSpan(write, index),
    given: { column, item: itemAt(write, index) },
    expected: wanted,
    misplaced: [column.name, wanted.name].find(isMisplaced),
    others: others.map(({ name }) => name),
  };
}

function omittedProblem({ syntax, stored, filled }: Write): Located | undefined {
  if (filled.length === stored.length) return undefined;
  const partitions = syntax.kind === 'insert' ? syntax.staticPartitions.map(({ text }) => text) : [];
  const written = new Set([...filled, ...partitions]);
  const omitted = stored.find(({ name, type }) => type.nullable === false && !written.has(name));
  return omitted && { kind: 'not-null', at: targetOf(syntax), column: omitted.name };
}

/** In CREATE TABLE AS, a primary key does not make a column of the query NOT NULL. */
function keyProblem({ syntax, table, given }: Write): Located | undefined {
  if (syntax.kind === 'insert') return undefined;
  const isNullable = ({ text }: ast.Identifier): boolean =>
    !table.columns.get(text)?.type && given.some(({ name, type }) => name === text && type.nullable === true);
  const at = table.primaryKey?.columns.find(isNullable);
  return at && { kind: 'nullable-key', at, column: at.text, apacheOnly: true };
}

/** Whether it is certain that Flink writes the value without a cast. */
function avoidsCast(from: SqlType, to: SqlType): boolean {
  const family = familyOf(from);
  if (!family || family !== familyOf(to)) return false;
  if (family === 'string' || family === 'binary')
    return to.name === 'CHAR' || to.name === 'BINARY' ? sameType(from, to) : lengthOf(from) <= lengthOf(to);
  const [sources, results] = [childTypesOf(from), childTypesOf(to)];
  if (sources.length === 0) return sameType(from, to);
  return (
    sources.length === results.length && sources.every((child, i) => avoidsCast(child, results[i] ?? child))
  );
}

/**
 * A sink takes at most one rowtime column. But if any column needs a cast, Flink casts all of them, and none is a
 * rowtime column any more.
 */
export function rowtimeRefusals({ write, rel, name }: BoundSink, query: Operator): SinkRefusal[] {
  const isRowtime = (column: Column | undefined): boolean =>
    column !== undefined && query.times.get(column)?.kind === 'rowtime';
  if (!write || rel.columns.filter(isRowtime).length < 2) return [];
  const { table, stored, filled, given } = write;
  const positions = filled.map((filledName) => stored.findIndex((column) => column.name === filledName));
  const castsNothing = given.every(({ type }, i) => {
    const wanted = stored[positions[i] ?? -1];
    return wanted && (wanted.type === type || avoidsCast(type, wanted.type));
  });
  // A metadata column is cast to the type that the connector declares.
  const isMetadata = (column: string | undefined): boolean =>
    column !== undefined && table.columns.get(column)?.metadata !== undefined;
  const [first, ...others] = given.flatMap((column, index) =>
    isRowtime(rel.columns[positions[index] ?? -1]) && !isMetadata(filled[index])
      ? [{ column, index, item: itemAt(write, index) }]
      : [],
  );
  if (!castsNothing || !first || !others[0]) return [];
  return [
    {
      topic: 'sink',
      kind: 'rowtimes',
      table: name,
      at: queryColumnSpan(write, others[0].index),
      first: first.column,
      others,
    },
  ];
}
