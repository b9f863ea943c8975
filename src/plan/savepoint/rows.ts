// Flink merges all projections and filters between two operators into one Calc, and drops a Calc that does nothing.
// So they are collected here until an operator reads the rows.
import type { Span } from '../../source/span.js';
import { memo } from '../../util/memo.js';
import type { Computed } from '../logical/rel.js';
import type { Operator } from '../operator.js';
import { isKnownFunction } from '../scalar/functions.js';
import { call, digestOf, scalarName, type CallScalar, type Column, type Scalar } from '../scalar/scalar.js';
import { describeType, isKnownType, UNKNOWN_TYPE, withNullability } from '../scalar/types.js';
import type { Field, JobContext, StreamNode } from './graph.js';

export interface RowField extends Field {
  /** Its position in the output of the last operator, unless a Calc has to compute it. */
  readonly position?: number | undefined;
  /** Whether the Calc returns a constant for it. It still means the column that a filter has fixed. */
  readonly isConstant?: boolean;
}

export interface Rows {
  /** The last operator, and its output. */
  readonly from: StreamNode;
  readonly output: readonly RowField[];
  /** The projection and the filters that follow it. */
  readonly fields: readonly RowField[];
  readonly filters: readonly RowField[];
  /** The user-defined functions in those. */
  readonly functions: readonly CallScalar[];
  /** Whether the last operator applies the filters itself. */
  readonly isFiltered?: boolean;
  /** Whether a filter of the same Calc has moved before the last operator. */
  readonly hasMovedFilter?: boolean;
  /** Whether Flink's logical plan has a projection here anyway, even if nothing is left of it in the end. */
  readonly isProjected?: boolean;
  /** The row before the projection. It is `output`, but for a table with a watermark also has computed columns. */
  readonly whole: readonly RowField[];
  /** If the last operator stores only the columns that the Calc after it reads, the rows without that projection. */
  readonly unpruned?: Rows | undefined;
  /** If the last operator is a union, its inputs. Flink moves a projection into them. */
  readonly branches?: readonly Rows[] | undefined;
}

export function outputOf(from: StreamNode, fields: readonly RowField[]): Rows {
  const output = fields.map((field, position) => ({ ...field, position, isConstant: false }));
  return { from, output, fields: output, filters: [], functions: [], whole: output };
}

/** Whether Flink's logical plan has a filter here. */
export const hasFilter = ({ filters, hasMovedFilter }: Rows): boolean =>
  filters.length > 0 || hasMovedFilter === true;

/** A column that an operator creates. */
export const newField = (column: Column, meaning: string): RowField => ({ ...column, column, meaning });

export const asNullable = (field: RowField): RowField => ({
  ...field,
  type: withNullability(field.type, true),
});

/** The field as a Calc has to produce it, although it is not a new value. */
export const needingCalc = (field: RowField): RowField => ({ ...field, position: undefined });

export const meaningsOf = (fields: readonly Field[] = []): string[] => fields.map(({ meaning }) => meaning);

/** The index of the same value, or -1. */
export const indexOfField = ({ meaning }: Field, fields: readonly Field[]): number =>
  fields.findIndex((field) => field.meaning === meaning);

export const distinctFields = (fields: readonly RowField[]): RowField[] =>
  fields.filter((field, index) => indexOfField(field, fields) === index);

export const inOrderOf = (fields: readonly RowField[], order: readonly Field[]): RowField[] =>
  fields.toSorted((a, b) => indexOfField(a, order) - indexOfField(b, order));

/** The field as it is read from an operator's output, or else computed after it. */
export const foundIn = (field: RowField, output: readonly RowField[]): RowField => ({
  ...field,
  position: output[indexOfField(field, output)]?.position,
});

const CONSTANT = 'CONSTANT';

/** Marks a column that Flink replaces with the value that a filter requires. */
export const asConstant = (value: Scalar): Scalar =>
  call('CAST', [value], value.type, value.node, { detail: CONSTANT });

/** A value in terms of these fields. */
export function rowField(value: Scalar, fields: readonly RowField[], context: JobContext): RowField {
  const { digest } = context;
  if (value.kind === 'call' && value.detail === CONSTANT && value.operands[0])
    return { ...rowField(value.operands[0], fields, context), position: undefined, isConstant: true };
  const find = (column: Column): RowField =>
    fields.find((field) => field.column === column) ?? {
      ...newField(column, column.name),
      type: UNKNOWN_TYPE,
    };
  const { node, type } = value;
  if (value.kind === 'column') {
    const field = find(value.column);
    // If a filter has made an outer join an inner join, Flink casts its columns back to nullable.
    return type.nullable && field.type.nullable === false
      ? { ...asNullable(field), node, position: undefined }
      : { ...field, node };
  }
  const meanings = new Map<Scalar, string>();
  const meaningOf = (part: Scalar): string => {
    if (part.kind !== 'call')
      return part.kind === 'column' ? find(part.column).meaning : digest(digestOf(part));
    // An unknown type may depend on the types of the arguments.
    const types = isKnownType(part.type) ? [] : part.operands.map((operand) => describeType(operand.type));
    return memo(meanings, part, () => digest(part.op, part.detail, part.operands.map(meaningOf), types));
  };
  return { name: scalarName(value), node, type, meaning: meaningOf(value) };
}

export const rowFields = (
  items: readonly Computed[],
  fields: readonly RowField[],
  context: JobContext,
): RowField[] => items.map(({ column, value }) => ({ ...rowField(value, fields, context), column }));

/** The calls that are SQL's operators, and not functions. */
const FORM = /^(\W|(AND|OR|NOT|LIKE|SIMILAR|BETWEEN|ITEM|SEARCH|PLACEHOLDER|IS_\w+)$)/;

function userFunctionsIn(values: readonly Scalar[], seen = new Set<Scalar>()): CallScalar[] {
  return values.flatMap((value) => {
    if (value.kind !== 'call' || seen.has(value)) return [];
    seen.add(value);
    const own = isKnownFunction(value.op) || FORM.test(value.op) ? [] : [value];
    return [...own, ...userFunctionsIn(value.operands, seen)];
  });
}

/** Flink turns time attributes into plain timestamps before an operator that does not keep them in order. */
export function withPlainTimes(rows: Rows, { times }: Operator, kinds = ['rowtime', 'proctime']): Rows {
  const isTime = ({ column }: RowField): boolean =>
    column !== undefined && kinds.includes(times.get(column)?.kind ?? '');
  return {
    ...rows,
    fields: rows.fields.map((field) => (isTime(field) ? needingCalc(field) : field)),
  };
}

export function withCalc(
  rows: Rows,
  items: readonly Computed[],
  conditions: readonly Scalar[],
  context: JobContext,
): Rows {
  return {
    ...rows,
    fields: rowFields(items, rows.fields, context),
    filters: [...rows.filters, ...conditions.map((condition) => rowField(condition, rows.fields, context))],
    functions: [...rows.functions, ...userFunctionsIn([...items.map(({ value }) => value), ...conditions])],
  };
}

/** Why the rows need a Calc: the first filter or computed value, or else the first column that is out of place. */
export function calcCauseOf({ from, output, fields, filters, isFiltered }: Rows): Span | undefined {
  const cause =
    (isFiltered ? undefined : filters[0]) ??
    fields.find(({ position }) => position === undefined) ??
    fields.find(({ position }, index) => position !== index);
  return cause?.node ?? (fields.length === output.length ? undefined : (fields.at(-1) ?? from).node);
}
