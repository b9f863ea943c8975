import type { Target } from '../../../catalog/version.js';
import { sourcesUnder, unhandledKind, type Operator } from '../../operator.js';
import { isUpdating, originOfUpdates } from './change-kinds.js';

/** An operator that requires an append-only input, but gets updates. Flink rejects the statement. */
export interface RefusedUpdates {
  readonly consumer: Operator;
  /** The operator that first produces the updates. */
  readonly producer: Operator;
}

function requiresAppendOnlyInput(operator: Operator, target: Target): boolean {
  switch (operator.kind) {
    case 'sink':
      return (
        operator.mode === 'append' ||
        (operator.facts?.updatesNeedKey === true && operator.keyColumns?.length === 0)
      );
    case 'interval-join':
      return !operator.assumed && !(operator.interval?.kind === 'interval' && operator.interval.assumesTime);
    case 'window-join':
    case 'window-top-n':
    case 'window-deduplicate':
    case 'match-recognize':
      return !operator.assumed;
    case 'deduplicate':
      return !operator.assumed && !target.since('2.0');
    case 'window-aggregate':
      return !operator.assumed && !target.since(operator.groupWindow ? '1.14' : '1.19');
    case 'over-aggregate':
      // An OVER with no order on tables with no DDL is typical of a batch job whose mode is set elsewhere.
      if (operator.over.orderBy.length === 0) return sourcesUnder(operator).some(({ table }) => table);
      return operator.orderedByTime === true || !target.since('2.0');
    case 'sort':
      return operator.orderedByTime === true;
    case 'source':
    case 'values':
    case 'calc':
    case 'union':
    case 'correlate':
    case 'table-function':
    case 'window-table-function':
    case 'regular-join':
    case 'temporal-join':
    case 'lookup-join':
    case 'delta-join':
    case 'multi-join':
    case 'group-aggregate':
    case 'top-n':
    case 'limit':
    case 'changelog-normalize':
    case 'sink-materializer':
      return false;
    default:
      return unhandledKind(operator);
  }
}

export function refusedUpdatesIn(operators: readonly Operator[], target: Target): RefusedUpdates[] {
  return operators.flatMap((consumer) => {
    const updating = requiresAppendOnlyInput(consumer, target) ? consumer.inputs.find(isUpdating) : undefined;
    return updating ? [{ consumer, producer: originOfUpdates(updating) }] : [];
  });
}
