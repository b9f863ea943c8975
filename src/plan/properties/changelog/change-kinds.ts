import { booleanSetting } from '../../../catalog/options/settings.js';
import { inputOf, type Operator, type PhysicalNode } from '../../operator.js';
import type { PlannerContext } from '../derive.js';
import { timeStatusOf } from '../time-attributes.js';

/** What an operator is known to emit besides inserts. */
export interface ChangeKinds {
  readonly updates: boolean;
  readonly deletes: boolean;
  /** False where it may emit more than that. */
  readonly complete: boolean;
}

const APPEND_ONLY: ChangeKinds = { updates: false, deletes: false, complete: true };
const ALL: ChangeKinds = { updates: true, deletes: true, complete: true };
const UNKNOWN: ChangeKinds = { updates: false, deletes: false, complete: false };

export const isUpdating = ({ changes }: Pick<Operator, 'changes'>): boolean =>
  changes.updates || changes.deletes;

function merged(inputs: readonly Operator[]): ChangeKinds {
  const updates = inputs.some((input) => input.changes.updates);
  const deletes = inputs.some((input) => input.changes.deletes);
  return {
    updates,
    deletes,
    complete: (updates && deletes) || inputs.every((input) => input.changes.complete),
  };
}

export function changeKindsOf(shape: PhysicalNode, conditions: PlannerContext): ChangeKinds {
  switch (shape.kind) {
    case 'source': {
      const kinds = shape.role === 'lookup' ? ['I'] : shape.facts?.produces;
      return kinds
        ? { updates: kinds.includes('UA'), deletes: kinds.includes('D'), complete: true }
        : UNKNOWN;
    }
    case 'table-function':
      return shape.inputs.length > 0 ? UNKNOWN : APPEND_ONLY;
    case 'calc':
    case 'correlate':
    case 'window-table-function':
    case 'lookup-join':
    case 'temporal-join':
    case 'sink-materializer':
    case 'sink':
      return inputOf(shape).changes;
    case 'union':
      return merged(shape.inputs);
    case 'regular-join':
      if (shape.joinType === 'inner' || shape.joinType === 'semi') return merged(shape.inputs);
      // A condition that cannot be read may make it an interval join.
      return shape.assumed ? UNKNOWN : ALL;
    case 'group-aggregate': {
      const input = inputOf(shape);
      return shape.assumed
        ? UNKNOWN
        : {
            updates: true,
            deletes: isUpdating(input),
            complete: isUpdating(input) || input.changes.complete,
          };
    }
    case 'window-aggregate':
      return shape.groupWindow && firesEarly(conditions) ? { ...ALL, deletes: false } : APPEND_ONLY;
    case 'deduplicate':
    case 'top-n':
      return rankChanges(shape, conditions);
    case 'over-aggregate':
      return shape.orderedByTime === undefined
        ? UNKNOWN
        : shape.orderedByTime || shape.over.orderBy.length === 0
          ? APPEND_ONLY
          : ALL;
    case 'limit':
      return isUpdating(inputOf(shape)) ? ALL : inputOf(shape).changes;
    case 'changelog-normalize':
      return ALL;
    default:
      return APPEND_ONLY;
  }
}

function firesEarly({ settings }: PlannerContext): boolean {
  return (
    booleanSetting(settings, 'table.exec.emit.early-fire.enabled', false) ||
    booleanSetting(settings, 'table.exec.emit.late-fire.enabled', false)
  );
}

/** Keeping the first row needs no updates. From 2.0 on Flink says so of any ascending Top-1, whatever it is ordered by. */
function rankChanges(
  shape: Extract<PhysicalNode, { rankColumn: unknown }>,
  { target, settings }: PlannerContext,
): ChangeKinds {
  const [order] = shape.orderBy;
  const keepsLast = shape.orderBy.length === 1 && order?.descending;
  if (
    !order ||
    keepsLast ||
    shape.function !== 'ROW_NUMBER' ||
    shape.limit !== 1 ||
    isUpdating(inputOf(shape))
  )
    return ALL;
  const time = timeStatusOf(order.value, inputOf(shape))?.kind;
  if (time === 'unknown' || !inputOf(shape).changes.complete) return UNKNOWN;
  if (!target.since('2.0')) return shape.kind === 'deduplicate' && time === 'proctime' ? APPEND_ONLY : ALL;
  return booleanSetting(settings, 'table.exec.mini-batch.enabled', false) ? ALL : APPEND_ONLY;
}

/** The operator under `operator` where its updates begin. */
export function originOfUpdates(operator: Operator): Operator {
  const passesOn = [
    'calc',
    'correlate',
    'window-table-function',
    'lookup-join',
    'temporal-join',
    'union',
    'limit',
    'sink',
    'changelog-normalize',
    'sink-materializer',
  ];
  const inherits =
    passesOn.includes(operator.kind) || operator.joinType === 'inner' || operator.joinType === 'semi';
  const updating = inherits ? operator.inputs.find(isUpdating) : undefined;
  return updating ? originOfUpdates(updating) : operator;
}
