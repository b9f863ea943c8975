import type { Span } from '../../source/span.js';
import type { Subquery } from '../logical/rel.js';
import { UNKNOWN_TYPE, type SqlType } from './types.js';

/** Columns are told apart by identity, so an expression keeps its meaning wherever it is moved. */
export interface Column {
  readonly id: number;
  readonly name: string;
  readonly type: SqlType;
  /** Where it is declared or computed. */
  readonly node: Span;
  /** Stands for all the columns of a table that cannot be seen. */
  readonly wildcard: boolean;
}

let lastId = 0;

export function newColumn(name: string, type: SqlType, node: Span, rest = false): Column {
  return { id: ++lastId, name, type, node, wildcard: rest };
}

export function wildcardColumn(node: Span): Column {
  return newColumn('*', UNKNOWN_TYPE, node, true);
}

interface ScalarBase {
  readonly type: SqlType;
  /** The SQL that it came from. */
  readonly node: Span;
}

export interface ColumnScalar extends ScalarBase {
  readonly kind: 'column';
  readonly column: Column;
}

export interface LiteralScalar extends ScalarBase {
  readonly kind: 'literal';
  /** An interval is in milliseconds. Undefined is a constant whose value is not known. */
  readonly value: string | number | boolean | null | undefined;
}

export interface OrderKey {
  readonly value: Scalar;
  readonly descending: boolean;
}

export interface OverWindow {
  readonly node: Span;
  readonly partitionBy: readonly Scalar[];
  readonly orderBy: readonly OrderKey[];
  /** How far back the frame reaches: without end, a number of rows, or a stretch of time. */
  readonly frame: 'unbounded' | 'rows' | 'range';
  readonly reach: Scalar | undefined;
}

export interface CallScalar extends ScalarBase {
  readonly kind: 'call';
  /**
   * An operator or function, upper case. `<=>` is IS NOT DISTINCT FROM. UNKNOWN_COLUMN is the column `detail` of one
   * of the unseen tables that are its operands. UNSEEN is a condition on its operands that cannot be read.
   */
  readonly op: string;
  readonly operands: readonly Scalar[];
  /** The name of a field or unknown column, a cast's type, or DISTINCT. */
  readonly detail?: string | undefined;
  readonly aggregate?: boolean | undefined;
  readonly over?: OverWindow | undefined;
  readonly subquery?: Subquery | undefined;
  /** How many nodes it has when written out. */
  readonly size: number;
  digest?: string;
  columns?: ReadonlySet<Column>;
}

/** An expression whose names are resolved. */
export type Scalar = ColumnScalar | LiteralScalar | CallScalar;

type CallExtras = Pick<CallScalar, 'detail' | 'aggregate' | 'over' | 'subquery'>;

export function reference(column: Column, node: Span = column.node, type = column.type): ColumnScalar {
  return { kind: 'column', column, type, node };
}

export function literal(value: LiteralScalar['value'], type: SqlType, node: Span): LiteralScalar {
  return { kind: 'literal', value, type, node };
}

export const nodeCount = (scalar: Scalar): number => (scalar.kind === 'call' ? scalar.size : 1);

export function call(
  op: string,
  operands: readonly Scalar[],
  type: SqlType,
  node: Span,
  extras: CallExtras = {},
): CallScalar {
  const { detail, aggregate, over, subquery } = extras;
  const size = operands.reduce((sum, operand) => sum + nodeCount(operand), 1);
  return { kind: 'call', op, operands, type, node, detail, aggregate, over, subquery, size };
}

/** The operands of a call of one of these operators. */
export function operandsOf(scalar: Scalar, ...ops: string[]): readonly Scalar[] | undefined {
  return scalar.kind === 'call' && ops.includes(scalar.op) ? scalar.operands : undefined;
}

export const isCall = (scalar: Scalar, ...ops: string[]): boolean => operandsOf(scalar, ...ops) !== undefined;

export function columnOf(scalar: Scalar | undefined): Column | undefined {
  return scalar?.kind === 'column' ? scalar.column : undefined;
}

/** Equal for equal expressions, wherever they are written. */
export function digestOf(scalar: Scalar): string {
  if (scalar.kind === 'column') return `$${String(scalar.column.id)}`;
  if (scalar.kind === 'literal') {
    return scalar.value === undefined ? `?${placeOf(scalar)}` : JSON.stringify(scalar.value);
  }
  const own = (scalar.over ?? scalar.subquery) ? placeOf(scalar) : (scalar.detail ?? '');
  scalar.digest ??= `${scalar.op}:${own}(${scalar.operands.map(digestOf).join()})`;
  return scalar.digest;
}

function placeOf({ node }: Scalar): string {
  return node.source.text.slice(node.start, node.end);
}

export function distinctScalars<T extends Scalar>(scalars: readonly T[]): T[] {
  const seen = new Map<string, T>();
  for (const scalar of scalars) if (!seen.has(digestOf(scalar))) seen.set(digestOf(scalar), scalar);
  return [...seen.values()];
}

export function columnsOf(scalar: Scalar): ReadonlySet<Column> {
  if (scalar.kind !== 'call') return new Set(scalar.kind === 'column' ? [scalar.column] : []);
  scalar.columns ??= columnsOfAll(scalar.operands);
  return scalar.columns;
}

export function columnsOfAll(scalars: Iterable<Scalar>): Set<Column> {
  const columns = new Set<Column>();
  for (const scalar of scalars) {
    if (scalar.kind === 'column') columns.add(scalar.column);
    else if (scalar.kind === 'call') for (const column of columnsOf(scalar)) columns.add(column);
  }
  return columns;
}

export function readsOnly(scalar: Scalar, columns: ReadonlySet<Column>): boolean {
  for (const column of columnsOf(scalar)) if (!columns.has(column)) return false;
  return true;
}

export function readsAny(scalar: Scalar, columns: ReadonlySet<Column>): boolean {
  for (const column of columnsOf(scalar)) if (columns.has(column)) return true;
  return false;
}

/** The first call, outermost first, that passes the test. */
export function findCall(scalar: Scalar, test: (call: CallScalar) => boolean): CallScalar | undefined {
  if (scalar.kind !== 'call') return undefined;
  if (test(scalar)) return scalar;
  for (const operand of scalar.operands) {
    const found = findCall(operand, test);
    if (found) return found;
  }
  return undefined;
}

export function withOperands(scalar: CallScalar, operands: readonly Scalar[]): CallScalar {
  const same =
    operands.length === scalar.operands.length &&
    operands.every((operand, i) => operand === scalar.operands[i]);
  return same ? scalar : call(scalar.op, operands, scalar.type, scalar.node, scalar);
}

/** Replaces the outermost parts for which `replacement` has an answer. */
export function rewrite(scalar: Scalar, replacement: (part: Scalar) => Scalar | undefined): Scalar {
  const replaced = replacement(scalar);
  if (replaced || scalar.kind !== 'call') return replaced ?? scalar;
  return withOperands(
    scalar,
    scalar.operands.map((operand) => rewrite(operand, replacement)),
  );
}

export function substitute(scalar: Scalar, values: ReadonlyMap<Column, Scalar>): Scalar {
  return rewrite(scalar, (part) => {
    const value = part.kind === 'column' ? values.get(part.column) : undefined;
    // A renamed column keeps its place, so that findings point at the condition and not into a view.
    return value?.kind === 'column' ? reference(value.column, part.node, value.type) : value;
  });
}

/** A short name for messages. */
export function scalarName(scalar: Scalar): string {
  if (scalar.kind === 'column') return scalar.column.name;
  if (scalar.kind === 'call' && scalar.op === 'UNKNOWN_COLUMN' && scalar.detail) return scalar.detail;
  const text = placeOf(scalar).replace(/\s+/g, ' ');
  return text.length > 60 ? `${text.slice(0, 59)}…` : text;
}
