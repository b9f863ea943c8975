import { booleanSetting } from '../../../catalog/options/settings.js';
import { inputOf, unhandledKind, type Aggregate, type Operator, type PhysicalNode } from '../../operator.js';
import type { PlannerContext } from '../derive.js';
import { timeStatusOf } from '../time-attributes.js';

/** What an operator is known to emit besides inserts. */
export interface ChangeKinds {
  readonly updates: boolean;
  readonly deletes: boolean;
  /** False if it may also emit changes that flint cannot determine. */
  readonly complete: boolean;
}

const APPEND_ONLY: ChangeKinds = { updates: false, deletes: false, complete: true };
const ALL: ChangeKinds = { updates: true, deletes: true, complete: true };
const UNKNOWN: ChangeKinds = { updates: false, deletes: false, complete: false };

export const isUpdating = ({ changes }: Pick<Operator, 'changes'>): boolean =>
  changes.updates || changes.deletes;

function combinedChanges(inputs: readonly Operator[]): ChangeKinds {
  const updates = inputs.some((input) => input.changes.updates);
  const deletes = inputs.some((input) => input.changes.deletes);
  return {
    updates,
    deletes,
    complete: (updates && deletes) || inputs.every((input) => input.changes.complete),
  };
}

export function changeKindsOf(operator: PhysicalNode, context: PlannerContext): ChangeKinds {
  switch (operator.kind) {
    case 'source': {
      const kinds = operator.role === 'lookup' ? ['I'] : operator.facts?.produces;
      return kinds
        ? { updates: kinds.includes('UA'), deletes: kinds.includes('D'), complete: true }
        : UNKNOWN;
    }
    case 'table-function':
      return operator.inputs.length > 0 ? UNKNOWN : APPEND_ONLY;
    case 'calc':
    case 'correlate':
    case 'window-table-function':
    case 'lookup-join':
    case 'temporal-join':
    case 'sink-materializer':
    case 'sink':
      return inputOf(operator).changes;
    case 'union':
      return combinedChanges(operator.inputs);
    case 'regular-join':
    case 'delta-join':
    case 'multi-join':
      if (operator.joinType === 'inner' || operator.joinType === 'semi')
        return combinedChanges(operator.inputs);
      // An opaque predicate may make this an interval join, which is append-only.
      return operator.assumed ? UNKNOWN : ALL;
    case 'group-aggregate': {
      const input = inputOf(operator);
      const readsUpdates = isUpdating(input) || operator.split === 'incremental';
      return operator.assumed
        ? UNKNOWN
        : {
            updates: true,
            deletes: readsUpdates,
            complete: readsUpdates || input.changes.complete,
          };
    }
    case 'window-aggregate':
      return operator.groupWindow && firesAgain(operator, context) ? { ...ALL, deletes: false } : APPEND_ONLY;
    case 'deduplicate':
    case 'top-n':
      return rankChanges(operator, context);
    case 'over-aggregate':
      return operator.orderedByTime === undefined
        ? UNKNOWN
        : operator.orderedByTime || operator.over.orderBy.length === 0
          ? APPEND_ONLY
          : ALL;
    case 'limit':
      return isUpdating(inputOf(operator)) ? ALL : inputOf(operator).changes;
    case 'changelog-normalize':
      return ALL;
    case 'values':
    case 'interval-join':
    case 'window-join':
    case 'window-deduplicate':
    case 'window-top-n':
    case 'sort':
    case 'match-recognize':
      return APPEND_ONLY;
    default:
      return unhandledKind(operator);
  }
}

function firesAgain(window: PhysicalNode & Pick<Aggregate, 'spec'>, { settings }: PlannerContext): boolean {
  // In processing time, no row is late.
  const canBeLate = timeStatusOf(window.spec?.time, inputOf(window))?.kind !== 'proctime';
  return (
    booleanSetting(settings, 'table.exec.emit.early-fire.enabled', false) ||
    (canBeLate && booleanSetting(settings, 'table.exec.emit.late-fire.enabled', false))
  );
}

/**
 * Keeping the first row is append-only. From 2.0 on, Flink treats every ascending Top-1 that way, even if it is not
 * ordered by time.
 */
function rankChanges(
  operator: Extract<PhysicalNode, { rankColumn: unknown }>,
  { target, settings }: PlannerContext,
): ChangeKinds {
  const [order] = operator.orderBy;
  const keepsLast = operator.orderBy.length === 1 && order?.descending;
  if (
    !order ||
    keepsLast ||
    operator.function !== 'ROW_NUMBER' ||
    operator.limit !== 1 ||
    isUpdating(inputOf(operator))
  )
    return ALL;
  const time = timeStatusOf(order.value, inputOf(operator))?.kind;
  if (time === 'unknown' || !inputOf(operator).changes.complete) return UNKNOWN;
  if (!target.since('2.0')) return operator.kind === 'deduplicate' && time === 'proctime' ? APPEND_ONLY : ALL;
  return booleanSetting(settings, 'table.exec.mini-batch.enabled', false) ? ALL : APPEND_ONLY;
}

/** Finds the operator, at or below `operator`, that first produces the updates. */
export function originOfUpdates(operator: Operator): Operator {
  const updating = forwardsUpdates(operator) ? operator.inputs.find(isUpdating) : undefined;
  return updating ? originOfUpdates(updating) : operator;
}

/** Whether an operator's updates come from its input, if that has any. */
function forwardsUpdates(operator: Operator): boolean {
  switch (operator.kind) {
    case 'calc':
    case 'correlate':
    case 'window-table-function':
    case 'lookup-join':
    case 'temporal-join':
    case 'union':
    case 'limit':
    case 'changelog-normalize':
    case 'sink-materializer':
    case 'sink':
      return true;
    case 'regular-join':
    case 'interval-join':
    case 'window-join':
    case 'delta-join':
    case 'multi-join':
      return operator.joinType === 'inner' || operator.joinType === 'semi';
    case 'source':
    case 'values':
    case 'table-function':
    case 'group-aggregate':
    case 'window-aggregate':
    case 'over-aggregate':
    case 'deduplicate':
    case 'top-n':
    case 'window-deduplicate':
    case 'window-top-n':
    case 'sort':
    case 'match-recognize':
      return false;
    default:
      return unhandledKind(operator);
  }
}
