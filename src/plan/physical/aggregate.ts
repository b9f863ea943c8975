import { constantsOf } from '../logical/constants.js';
import { isUnresolved } from '../logical/opaque-predicates.js';
import type * as logical from '../logical/rel.js';
import type { Aggregate, AggregateNode, Operator } from '../operator.js';
import { coversWindow, windowRoleOf } from '../properties/window.js';
import { columnsOfAll, substitute, type Column, type Scalar } from '../scalar/scalar.js';
import { pushBelowJoin } from './aggregate-join-transpose.js';
import {
  hasConstantResult,
  isGroupingCall,
  isRedundantAggregate,
  withoutInnerDistinct,
  withoutUnusedJoin,
} from './aggregate-removal.js';
import { FORWARD, partitionedBy, type OperatorBuilder } from './builder.js';
import { addAggregate } from './split-aggregate.js';
import { windowObstacleOf } from './window-aggregate.js';

export function buildAggregate(
  rel: logical.LogicalAggregate,
  required: ReadonlySet<Column>,
  builder: OperatorBuilder,
): Operator {
  const { keys, groupWindow, groupingSets, origin, block, side, node } = rel;
  const calls = rel.calls.filter((item) => required.has(item.column));
  if (builder.target.since('2.3') && hasConstantResult(rel, calls))
    return builder.add({ kind: 'values', node, inputs: [], columns: rel.columns, label: '', ...FORWARD });
  const items = [...keys, ...calls];
  const read = [...items.map((item) => item.value), ...(groupWindow?.time ? [groupWindow.time] : [])];
  const ignoresDuplicates =
    builder.target.since('2.2') && rel.calls.every(({ value }) => value.detail?.includes('DISTINCT'));
  const isDistinct = rel.calls.length === 0 && !groupWindow && keys.length === rel.input.columns.length;
  const rows = isDistinct ? withoutInnerDistinct(rel.input) : rel.input;
  const input = builder.inputFor(
    ignoresDuplicates ? withoutUnusedJoin(rows, columnsOfAll(read)) : rows,
    [],
    read,
  );
  if (isRedundantAggregate(rel, calls, input)) {
    const result = builder.calc(
      input,
      [
        ...keys,
        ...calls.map(({ column, value }) => ({
          column,
          value: isGroupingCall(value) ? value : (value.operands[0] ?? value),
        })),
      ],
      [],
      node,
    );
    // With grouping sets, each row is repeated for each set, so the result has no key.
    return groupingSets
      ? builder.add({ kind: 'union', node, inputs: [result], columns: result.columns, label: '', ...FORWARD })
      : result;
  }

  const values = keys.map((key) => key.value);
  const hasWindowKeys = !groupWindow && coversWindow(values, input);
  const windowObstacle = hasWindowKeys ? windowObstacleOf(rel, calls, input, builder) : undefined;
  const windowed = hasWindowKeys && !windowObstacle;
  const spec = groupWindow ?? (windowed ? input.window?.spec : undefined);
  const hashed =
    windowed || groupWindow
      ? values.filter((value) => !(windowed && windowRoleOf(value, input)) && !isConstantKey(value, rel))
      : values;
  // A key that cannot be resolved may be a window column, which would make this a window aggregate.
  const assumed =
    (windowed && !input.window) ||
    (!spec &&
      (block?.select.incomplete === true ||
        values.some((value) => value.kind === 'call' && isUnresolved(value))));
  const partitioning = partitionedBy(hashed, assumed);
  const aggregate: AggregateNode = {
    kind: windowed || groupWindow ? 'window-aggregate' : 'group-aggregate',
    node,
    inputs: [input],
    columns: items.map((item) => item.column),
    label: spec?.type ?? (origin === 'distinct' ? 'DISTINCT' : ''),
    ...partitioning,
    distribution: groupingSets || assumed ? 'hash' : partitioning.distribution,
    origin,
    block,
    side,
    groupingSets,
    groupKeys: keys.map(({ column, value }) => ({
      column,
      value: isConstantKey(value, rel) ? substitute(value, constantsOf(rel.input)) : value,
    })),
    calls,
    spec,
    groupWindow: groupWindow !== undefined,
    lacks: windowed || groupWindow || assumed ? [] : missingWindowColumns(keys, input),
    windowObstacle,
  };
  return pushBelowJoin(addAggregate(aggregate, builder), builder);
}

function missingWindowColumns(keys: readonly logical.Computed[], input: Operator): Aggregate['lacks'] {
  if (!input.window) return [];
  const roles = keys.map((key) => windowRoleOf(key.value, input));
  return [
    ...(roles.includes('starts') ? [] : ['window_start' as const]),
    ...(roles.includes('ends') ? [] : ['window_end' as const]),
  ];
}

/** Flink removes a constant key. It wraps a nullable constant in a cast, and then does not recognize it. */
function isConstantKey(key: Scalar, { input, groupingSets }: logical.LogicalAggregate): boolean {
  return (
    !groupingSets && key.type.nullable === false && substitute(key, constantsOf(input)).kind === 'literal'
  );
}
