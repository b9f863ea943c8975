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

/** Functions that give NULL for no other reason than a NULL operand. A cast or a division can have other reasons. */
const TOTAL_FUNCTIONS = ['+', '-', '*', 'UPPER', 'LOWER', '||', 'CONCAT', 'ABS'];
/** Aggregates that have a value for every group with a value in it. */
const TOTAL_AGGREGATES = ['MIN', 'MAX', 'SUM'];

const cache = new WeakMap<Rel, Map<Column, boolean>>();

/**
 * Whether a value that is computed from the rows of `rel` is provably never NULL: by its type, or by a filter or join
 * condition. Flink itself goes by the type alone. This reads the query as written, since a filter that one reader of a
 * view pushes into it proves nothing for the others.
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
  return TOTAL_FUNCTIONS.includes(value.op) && value.operands.every(isSafe);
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

/** A column keeps its own type through an outer join that pads it, so that type counts only where the column is made. */
const untyped = (column: Column): Scalar =>
  reference(column, column.node, withNullability(column.type, undefined));

function columnIsNeverNull(column: Column, rel: Rel): boolean {
  const own = untyped(column);
  const valueAmong = (items: readonly Computed[]): Scalar | undefined => valuesByColumn(items).get(column);
  switch (rel.kind) {
    case 'filter':
    case 'sort':
    case 'over':
    case 'windowing':
      return columnSet(rel.input).has(column) ? isNeverNull(own, rel.input) : column.type.nullable === false;
    case 'correlate':
      // The table function of a LEFT JOIN is padded, whatever its own type says.
      return columnSet(rel.input).has(column) && isNeverNull(own, rel.input);
    case 'project':
      return isNeverNull(valueAmong(rel.items) ?? own, rel.input);
    case 'aggregate': {
      const result = valueAmong(rel.calls);
      if (result && isCall(result, 'COUNT')) return true;
      if (rel.groupingSets || rel.keys.length === 0) return false;
      const [operand, filter] = (result && operandsOf(result, ...TOTAL_AGGREGATES)) ?? [];
      const value = filter ? undefined : (operand ?? valueAmong(rel.keys));
      return value !== undefined && isNeverNull(value, rel.input);
    }
    case 'union': {
      const position = rel.columns.indexOf(column);
      return rel.inputs.every((input) => isNeverNull(untyped(input.columns[position] ?? column), input));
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
    isNeverNull(untyped(column), onLeft ? left : right)
  );
}
