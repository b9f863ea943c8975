import { opaquePredicate } from '../scalar/build.js';
import { columnsOf, findCall, isCall, type CallScalar, type Column, type Scalar } from '../scalar/scalar.js';

/**
 * An opaque predicate stands for a condition that flint cannot analyse, and that may hide a join key. It is pushed down
 * like a filter, and each join that it could apply to is marked as uncertain.
 */
export const isOpaque = (condition: Scalar): boolean => isCall(condition, 'OPAQUE');

const hasUnknownTable = ({ op, operands }: CallScalar): boolean =>
  op === 'UNKNOWN_COLUMN' && operands.length > 1;
/** A placeholder, or a name that does not resolve. */
export const isUnresolved = ({ op, operands }: CallScalar): boolean =>
  op === 'PLACEHOLDER' || (op === 'UNKNOWN_COLUMN' && operands.length === 0);

/**
 * Adds an opaque predicate for each condition that may be an equality between unknown columns. `all` lists the columns
 * in scope.
 */
export function withOpaquePredicates(conditions: readonly Scalar[], all: readonly Column[]): Scalar[] {
  return conditions.flatMap((condition) => {
    const mayEquate = (test: (part: CallScalar) => boolean): boolean =>
      findCall(
        condition,
        ({ op, operands }) =>
          ['=', '<=>'].includes(op) &&
          operands.every((side) => side.kind !== 'literal') &&
          operands.some((side) => findCall(side, test)),
      ) !== undefined;
    if ((condition.kind === 'call' && isUnresolved(condition)) || mayEquate(isUnresolved)) {
      return [condition, opaquePredicate(all, condition.node)];
    }
    return mayEquate(hasUnknownTable)
      ? [condition, opaquePredicate(columnsOf(condition), condition.node)]
      : [condition];
  });
}

/**
 * Maps the columns of each opaque predicate to an input's columns. One with fewer than two columns cannot be a join
 * key, and is dropped.
 */
export function mapOpaquePredicates(
  predicates: readonly Scalar[],
  inputColumnsOf: (column: Column) => Iterable<Column>,
): Scalar[] {
  return predicates.flatMap((predicate) => {
    const columns = new Set([...columnsOf(predicate)].flatMap((column) => [...inputColumnsOf(column)]));
    return columns.size > 1 ? [opaquePredicate(columns, predicate.node)] : [];
  });
}
