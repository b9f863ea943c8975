import { inputOf, unhandledKind, type Operator, type Rank } from '../operator.js';
import { isAggregateFunction } from '../scalar/functions.js';
import { columnOf, type CallScalar } from '../scalar/scalar.js';
import { isSubset, isUniqueOn } from './keys.js';
import { timeStatusOf } from './time-attributes.js';

const ORDERED_AGGREGATES = new Set([
  'FIRST_VALUE',
  'LAST_VALUE',
  'ANY_VALUE',
  'LISTAGG',
  'ARRAY_AGG',
  'JSON_ARRAYAGG',
]);

/** A user-defined aggregate may depend on the order too. */
const isOrdered = ({ op }: CallScalar): boolean => ORDERED_AGGREGATES.has(op) || !isAggregateFunction(op);

/**
 * Names the SQL construct that makes an operator's final result depend on the order in which rows arrive. Undefined
 * if the result does not depend on that order.
 */
export function rowOrderDependence(operator: Operator): string | undefined {
  switch (operator.kind) {
    case 'group-aggregate':
    case 'window-aggregate': {
      const call = operator.calls.find(({ value }) => isOrdered(value));
      return call?.value.op ?? (usesProcessingTime(operator) ? 'the processing-time window' : undefined);
    }
    case 'deduplicate':
    case 'top-n':
    case 'window-deduplicate':
    case 'window-top-n':
      return breaksTiesByArrival(operator) ? operator.function : undefined;
    case 'over-aggregate':
      return 'the OVER window';
    case 'limit':
      return 'LIMIT';
    case 'match-recognize':
      return 'MATCH_RECOGNIZE';
    case 'table-function':
      return operator.label;
    case 'temporal-join':
      return 'the temporal join';
    case 'source':
    case 'values':
    case 'calc':
    case 'union':
    case 'correlate':
    case 'window-table-function':
    case 'sort':
    case 'regular-join':
    case 'multi-join':
    case 'delta-join':
    case 'interval-join':
    case 'window-join':
    case 'lookup-join':
    case 'changelog-normalize':
    case 'sink-materializer':
    case 'sink':
      return undefined;
    default:
      return unhandledKind(operator);
  }
}

function usesProcessingTime(aggregate: Extract<Operator, { groupKeys: unknown }>): boolean {
  const input = inputOf(aggregate);
  const time = aggregate.groupWindow ? aggregate.spec?.time : undefined;
  return (time ? timeStatusOf(time, input)?.kind : input.window?.timeKind) === 'proctime';
}

function breaksTiesByArrival(rank: Rank): boolean {
  const input = inputOf(rank);
  if (rank.orderBy.some(({ value }) => timeStatusOf(value, input)?.kind === 'proctime')) return true;
  if (rank.function === 'RANK' || rank.function === 'DENSE_RANK') return false;
  const keys = [...rank.partitionBy, ...rank.orderBy.map(({ value }) => value)];
  const columns = new Set(keys.flatMap((key) => columnOf(key) ?? []));
  // If the tied rows are identical, it does not matter which one is kept.
  return !isUniqueOn(input.uniqueKeys, columns) && !isSubset(input.columns, columns);
}
