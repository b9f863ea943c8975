import { propagatesNull } from './functions.js';
import type { Column, Scalar } from './scalar.js';

type IsNull = (column: Column) => boolean;

/**
 * Whether the condition drops every row in which these columns are NULL. Such a filter turns an outer join into an
 * inner join.
 */
export function rejectsNulls(condition: Scalar, isNull: IsNull): boolean {
  if (condition.kind !== 'call') return yieldsNull(condition, isNull);
  const { op, operands } = condition;
  if (op === 'AND') return operands.some((term) => rejectsNulls(term, isNull));
  if (op === 'OR') return operands.every((term) => rejectsNulls(term, isNull));
  const tested = op === 'IS_NOT_NULL' || op === 'IN' ? operands[0] : condition;
  return tested !== undefined && yieldsNull(tested, isNull);
}

function yieldsNull(scalar: Scalar, isNull: IsNull): boolean {
  if (scalar.kind === 'column') return isNull(scalar.column);
  if (scalar.kind === 'literal') return scalar.value === null;
  if (scalar.op === 'UNKNOWN_COLUMN') {
    return scalar.operands.length > 0 && scalar.operands.every((table) => yieldsNull(table, isNull));
  }
  const operands = scalar.op === 'IN' ? scalar.operands.slice(0, 1) : scalar.operands;
  return (
    (propagatesNull(scalar.op) || scalar.op === 'IN') &&
    operands.some((operand) => yieldsNull(operand, isNull))
  );
}
