import { memo } from '../../util/memo.js';
import { columnSet, valuesByColumn } from '../logical/build.js';
import type { Computed, LogicalJoin, Rel } from '../logical/rel.js';
import { rejectsNulls } from '../scalar/nulls.js';
import {
  columnsOf,
  digestOf,
  isCall,
  operandsOf,
  reference,
  type Column,
  type Scalar,
} from '../scalar/scalar.js';
import { withNullability } from '../scalar/types.js';

/** Functions that return NULL only if an operand is NULL. A cast or a division can return NULL for other reasons. */
const NULL_ONLY_IF_OPERAND_IS = ['+', '-', '*', 'UPPER', 'LOWER', '||', 'CONCAT', 'ABS'];
/** Aggregate functions that are not NULL if the group has a value that is not NULL. */
const NON_NULL_AGGREGATES = ['MIN', 'MAX', 'SUM'];

const cache = new WeakMap<Rel, Map<Column, boolean>>();

/**
 * Whether `value`, computed from the rows of `rel`, is provably never NULL, because of its type, a filter or a join
 * condition. Flink itself only uses the type. This takes the query before filter push-down, because a filter from one
 * user of a view proves nothing for its other users.
 */
export function isNeverNull(value: Scalar, rel: Rel): boolean {
  if (value.type.nullable === false) return true;
  if (value.kind === 'literal') return false;
  if (rel.kind === 'filter' && rel.conditions.some((condition) => excludesNull(value, condition)))
    return true;
  if (value.kind === 'column') {
    const known = memo(cache, rel, () => new Map<Column, boolean>());
    return memo(
      known,
      value.column,
      () => columnSet(rel).has(value.column) && columnIsNeverNull(value.column, rel),
    );
  }
  const isSafe = (operand: Scalar): boolean => isNeverNull(operand, rel);
  if (value.op === 'COALESCE' || value.op === 'IFNULL') return value.operands.some(isSafe);
  return NULL_ONLY_IF_OPERAND_IS.includes(value.op) && value.operands.every(isSafe);
}

function excludesNull(value: Scalar, condition: Scalar): boolean {
  if (value.kind === 'column') {
    return (
      columnsOf(condition).has(value.column) && rejectsNulls(condition, (column) => column === value.column)
    );
  }
  const tested = operandsOf(condition, 'IS_NOT_NULL', '=', '<>', '<', '<=', '>', '>=') ?? [];
  return tested.some((operand) => digestOf(operand) === digestOf(value));
}

/**
 * A column keeps its NOT NULL type on the null-generating side of an outer join. So the type is ignored everywhere
 * except at the node that creates the column.
 */
const withUnknownNullability = (column: Column): Scalar =>
  reference(column, column.node, withNullability(column.type, undefined));

function columnIsNeverNull(column: Column, rel: Rel): boolean {
  const own = withUnknownNullability(column);
  const valueAmong = (items: readonly Computed[]): Scalar | undefined => valuesByColumn(items).get(column);
  switch (rel.kind) {
    case 'filter':
    case 'sort':
    case 'over':
    case 'windowing':
      return columnSet(rel.input).has(column) ? isNeverNull(own, rel.input) : column.type.nullable === false;
    case 'correlate':
      // In a LEFT JOIN, the table function is null-generating, whatever its result type is.
      return columnSet(rel.input).has(column) && isNeverNull(own, rel.input);
    case 'project':
      return isNeverNull(valueAmong(rel.items) ?? own, rel.input);
    case 'aggregate': {
      const result = valueAmong(rel.calls);
      if (result && isCall(result, 'COUNT')) return true;
      if (rel.groupingSets || rel.keys.length === 0) return false;
      const [operand, filter] = (result && operandsOf(result, ...NON_NULL_AGGREGATES)) ?? [];
      const value = filter ? undefined : (operand ?? valueAmong(rel.keys));
      return value !== undefined && isNeverNull(value, rel.input);
    }
    case 'union': {
      const position = rel.columns.indexOf(column);
      return rel.inputs.every((input) =>
        isNeverNull(withUnknownNullability(input.columns[position] ?? column), input),
      );
    }
    case 'join':
      return joinedIsNeverNull(column, rel);
    default:
      return column.type.nullable === false;
  }
}

function joinedIsNeverNull(column: Column, { type, left, right, conditions }: LogicalJoin): boolean {
  const onLeft = columnSet(left).has(column);
  if (type === 'full' || type === (onLeft ? 'right' : 'left')) return false;
  const matched = type === 'inner' || type === 'semi';
  return (
    (matched && conditions.some((condition) => excludesNull(reference(column), condition))) ||
    isNeverNull(withUnknownNullability(column), onLeft ? left : right)
  );
}
