import type { Target } from '../../../catalog/version.js';
import type { Operator } from '../../operator.js';
import { isUpdating, originOfUpdates } from './change-kinds.js';

/** An operator that takes only inserts, with an input that updates. Flink refuses the statement. */
export interface RefusedUpdates {
  readonly consumer: Operator;
  /** Where the updates begin. */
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
      return operator.orderedByTime === true || !target.since('2.0');
    case 'sort':
      return operator.orderedByTime === true;
    default:
      return false;
  }
}

export function refusedUpdatesIn(operators: readonly Operator[], target: Target): RefusedUpdates[] {
  return operators.flatMap((consumer) => {
    const updating = requiresAppendOnlyInput(consumer, target) ? consumer.inputs.find(isUpdating) : undefined;
    return updating ? [{ consumer, producer: originOfUpdates(updating) }] : [];
  });
}
