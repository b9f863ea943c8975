// The operators of GROUP BY.
import { textOf } from '../../../source/span.js';
import type { WindowSpec } from '../../logical/rel.js';
import { belowCalcs, inputOf, isJoin, type Aggregate, type Operator } from '../../operator.js';
import { allowsTwoPhaseGroupAggregate, forcesOnePhase } from '../../physical/two-phase-aggregation.js';
import { isUpdating } from '../../properties/changelog/change-kinds.js';
import { movesTowardsResult } from '../../properties/changelog/monotonicity.js';
import { timeStatusOf } from '../../properties/time-attributes.js';
import { windowRoleOf } from '../../properties/window.js';
import { call, isCall, type CallScalar, type Scalar } from '../../scalar/scalar.js';
import { typeNamed } from '../../scalar/types.js';
import { accumulatorStates, simplified, type AggregateInput } from './accumulators.js';
import { addStep, type AggregateStep } from './aggregate-steps.js';
import type { GraphBuilder } from '../builder.js';
import type { JobContext, Parameter } from '../graph.js';
import {
  asNullable,
  distinctFields,
  rowField,
  rowFields,
  hasFilter,
  inOrderOf,
  needingCalc,
  outputOf,
  withCalc,
  withPlainTimes,
  type RowField,
  type Rows,
} from '../rows.js';
import { addSplitAggregate, bucketsOf, type Buckets } from './split-aggregates.js';

export function hasRetractions(operator: Operator, { assume }: JobContext): boolean {
  if (isUpdating(operator) || operator.changes.complete) return isUpdating(operator);
  return assume({ key: 'updates', question: 'whether the sources produce updates', node: operator.node });
}

export function windowParameter(spec: WindowSpec, timeKind: string | undefined): Parameter {
  const intervals = spec.intervalValues.map(({ node }) => textOf(node)).join(', ');
  const text = `${spec.type}(${intervals})${timeKind === 'proctime' ? ' in processing time' : ''}`;
  return {
    name: 'window',
    text,
    meaning: `${spec.digest}${timeKind ?? ''}`,
    node: spec.intervalValues.at(-1)?.node ?? spec.node,
  };
}

/** When Flink moves an aggregate below a join, it adds no projection between the join and the rest of the aggregate. */
function readsTransposedJoin(aggregate: Aggregate): boolean {
  const input = belowCalcs(inputOf(aggregate));
  return aggregate.transposed === true && isJoin(input) && input.transposed === true;
}

/** An aggregate reads its columns by position, so it needs no Calc that only reorders them. */
function aggregateInput(
  aggregate: Aggregate,
  rows: Rows,
  values: readonly Scalar[],
  context: JobContext,
): Rows {
  const { functions } = withCalc(rows, [], values, context);
  const fields = distinctFields(values.map((value) => rowField(value, rows.fields, context)));
  const keys = rowFields(aggregate.groupKeys, rows.fields, context).map(({ position }) => position ?? -1);
  // A Calc that is there anyway puts the columns in order, unless it only filters and the keys are in order already.
  const reorders = hasFilter(rows)
    ? aggregate.spec !== undefined || keys.some((position, index) => position < (keys[index - 1] ?? 0))
    : rows.isProjected;
  const readsAll =
    !reorders &&
    (fields.length === rows.output.length || readsTransposedJoin(aggregate)) &&
    fields.every(({ position }) => position !== undefined);
  return { ...rows, functions, fields: readsAll ? rows.output : fields };
}

/** With grouping sets, the key also has the number of the set. */
function groupingSetField({ node }: Aggregate): RowField {
  const name = textOf(node).replace(/\s+/g, ' ');
  return { name, node, type: typeNamed('BIGINT', false), meaning: name.replaceAll(' ', '').toUpperCase() };
}

const isWindowProperty = ({ op }: CallScalar): boolean => /^(TUMBLE|HOP|SESSION)_/.test(op);

/** FILTER reads a column that says whether its condition is true. */
function operandsRead({ operands, detail }: CallScalar): readonly Scalar[] {
  const condition = detail?.includes('FILTER') ? operands.at(-1) : undefined;
  return condition
    ? operands.with(-1, call('IS_TRUE', [condition], condition.type, condition.node))
    : operands;
}

/** FIRST_VALUE and LAST_VALUE cannot merge the accumulators of a local phase. */
function isLocalGlobal(
  { calls, spec, groupWindow }: Aggregate,
  timeKind: string | undefined,
  { settings }: JobContext,
): boolean {
  if (groupWindow || calls.some(({ value }) => isCall(value, 'FIRST_VALUE', 'LAST_VALUE'))) return false;
  if (!spec) return allowsTwoPhaseGroupAggregate(settings);
  return !forcesOnePhase(settings) && timeKind !== 'proctime' && spec.type !== 'SESSION';
}

/** Flink computes a statistic, or a split AVG, from simpler aggregates. After an Expand, it casts results to NOT NULL. */
function isComputedAfterwards({ op, type }: CallScalar, buckets: Buckets | undefined): boolean {
  if (/^(STDDEV|VAR)/.test(op)) return true;
  if (!buckets) return false;
  return op === 'AVG' || (buckets.expands && op !== 'COUNT' && type.nullable === false);
}

/** How the state says which window an accumulator belongs to. */
function windowLayout({ spec, groupWindow }: Aggregate): string {
  if (!spec) return '';
  return groupWindow || spec.type === 'SESSION' ? 'windows with a start and an end' : 'windows with an end';
}

/** `rows` has the window's columns even if Flink computes them in the aggregate, which `windowTime` then says. */
export function aggregateRows(
  aggregate: Aggregate,
  rows: Rows,
  windowTime: Scalar | undefined,
  builder: GraphBuilder,
): Rows {
  const { context } = builder;
  const { spec, groupWindow, node } = aggregate;
  const input = inputOf(aggregate);
  const isWindowKey = ({ value }: { value: Scalar }): boolean =>
    !!spec && !groupWindow && !!windowRoleOf(value, input);
  const grouped = aggregate.groupKeys.filter((key) => !isWindowKey(key));
  const varying = grouped.filter(({ value }) => value.kind !== 'literal');
  const keys = varying.length > 0 || spec ? varying : grouped.slice(0, 1);
  const computed = aggregate.calls.filter(({ value }) => !isWindowProperty(value));
  const calls = computed.map(({ value }) => simplified(value, rows.fields, context));
  const operands = calls.flatMap(operandsRead);
  const groupTime = groupWindow ? spec?.time : undefined;
  const windowKeys = windowTime ? [] : aggregate.groupKeys.filter(isWindowKey);
  const read = aggregateInput(
    aggregate,
    spec ? rows : withPlainTimes(rows, input),
    [
      ...[...keys, ...windowKeys].map(({ value }) => value),
      groupTime ?? [],
      operands,
      windowTime ?? [],
    ].flat(),
    context,
  );
  const grouping = inOrderOf(rowFields(keys, rows.fields, context), read.fields);
  const key = aggregate.groupingSets ? [...grouping.map(asNullable), groupingSetField(aggregate)] : grouping;

  const retracts = hasRetractions(input, context);
  const timeKind = groupWindow ? timeStatusOf(spec?.time, input)?.kind : input.window?.timeKind;
  const accumulated: AggregateInput = {
    layout: windowLayout(aggregate),
    fields: rows.fields,
    retracts,
    counts: retracts || (!groupWindow && spec?.type === 'HOP'),
    monotonic: (each) => !spec && movesTowardsResult(each, input),
    ttl: spec ? undefined : aggregate.inputStates[0]?.ttl,
  };
  const results = computed.map(({ column, value }, index) => ({
    ...rowField(calls[index] ?? value, rows.fields, context),
    column,
  }));
  const step: AggregateStep = {
    aggregate,
    rows: aggregate.groupingSets ? builder.pass(read, 'Expand', node) : read,
    key,
    results,
    hasLocalPhase: isLocalGlobal(aggregate, timeKind, context),
    states: accumulatorStates(spec ? 'window-aggs' : 'accState', calls, accumulated, context),
    parameters: spec ? [windowParameter(spec, timeKind)] : [],
  };
  const buckets =
    aggregate.split && bucketsOf(calls, key, { fields: rows.fields, read: read.fields }, context);
  const from = buckets
    ? addSplitAggregate(step, calls, accumulated, buckets, builder)
    : addStep(step, builder);

  // A window aggregate also returns the bounds of its window, and a group window all four of its properties.
  const others = rowFields(
    [...aggregate.groupKeys, ...aggregate.calls].filter(
      (item) => !keys.includes(item) && !computed.some((each) => each === item),
    ),
    rows.fields,
    context,
  );
  const bounds = others.filter(({ column }) =>
    aggregate.groupKeys.some((item) => item.column === column && isWindowKey(item)),
  );
  const output = outputOf(from, [...key, ...results, ...bounds]);
  const added = others.filter((field) => !bounds.includes(field)).map(needingCalc);
  const isDerived = ({ column }: RowField): boolean =>
    computed.some((item) => item.column === column && isComputedAfterwards(item.value, buckets));
  const fields = [...output.fields.map((field) => (isDerived(field) ? needingCalc(field) : field)), ...added];
  // The logical plan has the keys of a window aggregate in the order of GROUP BY.
  const whole = groupWindow
    ? fields
    : inOrderOf(fields, rowFields(aggregate.groupKeys, rows.fields, context).concat(results));
  return { ...output, fields, whole: spec ? whole : output.whole, isProjected: spec !== undefined };
}
