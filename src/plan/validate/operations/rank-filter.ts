// Whether a rank function that flint plans as an OVER window may still be a Top-N for Flink.
import { isOpaque } from '../../logical/opaque-predicates.js';
import type { Rel } from '../../logical/rel.js';
import { isJoin, type Operator } from '../../operator.js';
import { inputValuesOf } from '../../properties/lineage.js';
import { constantNumber } from '../../scalar/intervals.js';
import {
  columnOf,
  findCall,
  isCall,
  operandsOf,
  readsAny,
  readsOnly,
  type Column,
  type Scalar,
} from '../../scalar/scalar.js';
import type { ValidationContext } from '../operators.js';
import type { Over } from './over.js';

/** A condition is returned if it gives the rank only a lower limit. Undefined if the window is not that of one rank. */
export function rankFilterOf(
  operator: Over,
  operators: readonly Operator[],
  { job, rel }: ValidationContext,
): 'none' | 'may-limit' | Scalar | undefined {
  const [rank] = operator.calls;
  if (
    !rank ||
    operator.calls.some(({ value }) => value.op !== rank.value.op) ||
    !/^(ROW_NUMBER|RANK|DENSE_RANK)$/.test(rank.value.op)
  )
    return undefined;
  // The filter on a view's rank is in the query that reads the view.
  if (!job || someCondition(rel, isUnknown)) return 'may-limit';
  const ranks = new Set(operator.calls.map(({ column }) => column));
  let lowerLimit: Scalar | undefined;
  for (const above of operators.slice(operators.indexOf(operator) + 1)) {
    const conditions = above.kind === 'calc' ? above.conditions : isJoin(above) ? above.residual : [];
    for (const condition of conditions.filter((each) => readsAny(each, ranks))) {
      const [left, right] = operandsOf(condition, '>', '>=') ?? [];
      const isDirect = above.inputs[0] === operator && columnOf(left) === rank.column;
      if (isDirect && constantNumber(right) !== undefined) lowerLimit = condition;
      else if (mayLimit(condition, ranks)) return 'may-limit';
    }
    for (const column of above.columns) {
      const isRank = inputValuesOf(above, column).some(
        ({ value }) => value.kind === 'column' && ranks.has(value.column),
      );
      if (isRank) ranks.add(column);
    }
  }
  return lowerLimit ?? 'none';
}

function mayLimit(condition: Scalar, ranks: ReadonlySet<Column>): boolean {
  const compared = operandsOf(condition, '<', '<=', '=', '>', '>=', '<=>', 'IS_TRUE');
  // Flink merges ranges that touch, but not single values.
  const branches = operandsOf(condition, 'OR');
  if (branches)
    return branches.every((each) => readsOnly(each, ranks)) && !branches.every((each) => isCall(each, '='));
  if (!compared) return !isCall(condition, 'IN', '<>');
  return compared.some(
    (side) => readsAny(side, ranks) && !operandsOf(side, '+', '-', '*', '/', '%', 'MOD') && !isNarrowed(side),
  );
}

const isNarrowed = (value: Scalar): boolean =>
  operandsOf(value, 'CAST') !== undefined && value.type.name === 'INT';

function isUnknown(condition: Scalar): boolean {
  return (
    isOpaque(condition) ||
    findCall(condition, ({ op }) => op === 'PLACEHOLDER' || op === 'UNKNOWN_COLUMN') !== undefined
  );
}

/** Whether a filter or a join at or below `rel` has such a condition. */
export function someCondition(
  rel: Rel,
  test: (condition: Scalar) => boolean,
  seen = new Set<Rel>(),
): boolean {
  if (seen.has(rel)) return false;
  seen.add(rel);
  if ('conditions' in rel && rel.conditions.some(test)) return true;
  const inputs =
    'input' in rel ? [rel.input] : 'inputs' in rel ? rel.inputs : 'left' in rel ? [rel.left, rel.right] : [];
  return inputs.some((input) => someCondition(input, test, seen));
}
