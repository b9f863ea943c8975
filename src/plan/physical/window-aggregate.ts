// Decides whether a GROUP BY with both window columns becomes a window aggregate.
import type { LogicalAggregate, Computed } from '../logical/rel.js';
import { inputOf, type Operator } from '../operator.js';
import type { PlannerContext } from '../properties/derive.js';
import { coversWindow, windowRoleOf } from '../properties/window.js';
import { columnOf, columnsOf, reference, type CallScalar, type Scalar } from '../scalar/scalar.js';

/**
 * Why Flink plans a group aggregate although GROUP BY has `window_start` and `window_end`.
 * - `grouping-sets`: one of the grouping sets leaves out a window column.
 * - `session-keys`: the other keys are not the partition keys of the SESSION window.
 * - `proctime-input`: a processing-time window, and an operator between it and the aggregate.
 * - `proctime-columns`: a processing-time window whose columns are used before or in the aggregate.
 */
export type WindowObstacle = 'grouping-sets' | 'session-keys' | 'proctime-input' | 'proctime-columns';

export function windowObstacleOf(
  { keys, optionalKeys, groupingSets }: LogicalAggregate,
  calls: readonly Computed<CallScalar>[],
  input: Operator,
  { target }: PlannerContext,
): WindowObstacle | undefined {
  const values = keys.filter(({ column }) => !optionalKeys.includes(column)).map(({ value }) => value);
  if (!coversWindow(values, input)) return 'grouping-sets';
  const { window } = input;
  if (window?.spec.type === 'SESSION') {
    const others = values.filter((key) => !windowRoleOf(key, input)).map(columnOf);
    const fits =
      !groupingSets &&
      others.length === window.spec.partitionBy.length &&
      window.sessionKeys.every((copies) => others.some((column) => column && copies.includes(column)));
    if (!fits) return 'session-keys';
  }
  if (window?.timeKind !== 'proctime' || !target.since('1.18')) return undefined;
  // Flink rewrites COUNT of a column that is never NULL as COUNT(*).
  const read = calls
    .map(({ value }) => value)
    .filter((value) => value.op !== 'COUNT' || value.detail !== '' || !columnOf(value.operands[0]));
  return proctimeObstacle([...values, ...read], input);
}

/** Processing time has no watermark to close a window later, so the aggregate must assign the windows itself. */
function proctimeObstacle(values: readonly Scalar[], input: Operator): WindowObstacle | undefined {
  const usesWindow = (value: Scalar): boolean =>
    value.kind === 'call' && [...columnsOf(value)].some((column) => windowRoleOf(reference(column), input));
  if (input.kind !== 'calc' && input.kind !== 'window-table-function') return 'proctime-input';
  const below =
    input.kind === 'calc'
      ? proctimeObstacle([...input.conditions, ...input.items.map(({ value }) => value)], inputOf(input))
      : undefined;
  return below ?? (values.some(usesWindow) ? 'proctime-columns' : undefined);
}
