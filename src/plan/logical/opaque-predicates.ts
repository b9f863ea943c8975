import { opaquePredicate } from '../scalar/build.js';
import { columnsOf, findCall, isCall, type CallScalar, type Column, type Scalar } from '../scalar/scalar.js';

/** A doubt stands among the conditions for an equality that may be there, and sinks to each join that it may give a key. */
export const isOpaque = (condition: Scalar): boolean => isCall(condition, 'UNSEEN');

const isVague = ({ op, operands }: CallScalar): boolean => op === 'UNKNOWN_COLUMN' && operands.length > 1;
/** A placeholder, or a name that does not resolve. */
export const isUnresolved = ({ op, operands }: CallScalar): boolean =>
  op === 'PLACEHOLDER' || (op === 'UNKNOWN_COLUMN' && operands.length === 0);

/** The conditions, and a doubt for each that may equate other columns of `all` than it seems to. */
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
    return mayEquate(isVague)
      ? [condition, opaquePredicate(columnsOf(condition), condition.node)]
      : [condition];
  });
}

/** What is left of each doubt on other columns. */
export function mapOpaquePredicates(
  doubts: readonly Scalar[],
  successors: (column: Column) => Iterable<Column>,
): Scalar[] {
  return doubts.flatMap((doubt) => {
    const columns = new Set([...columnsOf(doubt)].flatMap((column) => [...successors(column)]));
    return columns.size > 1 ? [opaquePredicate(columns, doubt.node)] : [];
  });
}
