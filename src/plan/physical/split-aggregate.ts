// With `table.optimizer.distinct-agg.split.enabled`, Flink computes a DISTINCT call in two steps. A partial aggregate
// also groups by a hash bucket of the distinct values, and a final aggregate combines the buckets.
import { booleanSetting } from '../../catalog/options/settings.js';
import { passThrough } from '../logical/build.js';
import { inputOf, type Aggregate, type AggregateNode } from '../operator.js';
import { coversWindow } from '../properties/window.js';
import { isCall, type CallScalar } from '../scalar/scalar.js';
import { combiningCall } from './aggregate-join-transpose.js';
import type { OperatorBuilder } from './builder.js';
import { allowsTwoPhaseGroupAggregate } from './two-phase-aggregation.js';

const SPLITTABLE = /^(COUNT|SUM0?|AVG|MIN|MAX|SINGLE_VALUE|GROUP(ING|ING_ID|_ID))$/;
/** Before 2.3, Flink computes these from sums and counts. */
const STATISTICS = /^(STDDEV.*|VARIANCE|VAR_POP|VAR_SAMP)$/;
const SPLITTABLE_WITH_ONE_ARGUMENT = /^(FIRST_VALUE|LAST_VALUE|LISTAGG)$/;

/** Adds the aggregate, as two operators if Flink splits it. */
export function addAggregate(aggregate: AggregateNode, builder: OperatorBuilder): Aggregate {
  if (!isSplit(aggregate, builder)) return builder.add(aggregate);
  if (isIncremental(aggregate, builder)) return builder.add({ ...aggregate, split: 'incremental' });
  const partial = builder.add({ ...aggregate, split: 'partial', distribution: 'hash' });
  return builder.add({
    ...aggregate,
    split: 'final',
    inputs: [partial],
    groupKeys: aggregate.groupKeys.map(({ column }) => passThrough(column)),
    calls: aggregate.calls.map(combiningCall),
  });
}

function isSplit(aggregate: AggregateNode, { settings, target }: OperatorBuilder): boolean {
  const { calls, groupKeys, groupWindow, assumed } = aggregate;
  if (
    groupWindow ||
    assumed ||
    !booleanSetting(settings, 'table.optimizer.distinct-agg.split.enabled', false)
  )
    return false;
  const input = inputOf(aggregate);
  const keys = groupKeys.map(({ value }) => value);
  if (
    coversWindow(keys, input) &&
    (input.window?.timeKind !== 'rowtime' || input.window.spec.type === 'SESSION')
  )
    return false;
  // DISTINCT makes no difference to MIN and MAX, so Flink drops it.
  const hasDistinct = calls.some(
    ({ value }) => value.detail?.includes('DISTINCT') && !isCall(value, 'MIN', 'MAX'),
  );
  return (
    hasDistinct &&
    calls.every(({ value }) => isSplittable(value) || (STATISTICS.test(value.op) && !target.since('2.3')))
  );
}

function isSplittable({ op, operands, detail }: CallScalar): boolean {
  const argumentCount = operands.length - (detail?.includes('FILTER') ? 1 : 0);
  return SPLITTABLE.test(op) || (SPLITTABLE_WITH_ONE_ARGUMENT.test(op) && argumentCount === 1);
}

/** With local-global aggregation, Flink merges the steps. Like any local-global aggregate, that is one operator here. */
function isIncremental({ kind, calls }: AggregateNode, { settings }: OperatorBuilder): boolean {
  return (
    kind === 'group-aggregate' &&
    allowsTwoPhaseGroupAggregate(settings) &&
    booleanSetting(settings, 'table.optimizer.incremental-agg-enabled', true) &&
    !calls.some(({ value }) => isCall(value, 'FIRST_VALUE', 'LAST_VALUE'))
  );
}
