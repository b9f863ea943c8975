import { isUnresolved } from '../logical/opaque-predicates.js';
import type * as logical from '../logical/rel.js';
import type { Aggregate, Operator } from '../operator.js';
import { isUniqueOn } from '../properties/keys.js';
import { coversWindow, windowRoleOf } from '../properties/window.js';
import { columnOf, columnsOfAll, type CallScalar, type Column, type Scalar } from '../scalar/scalar.js';
import { partitionedBy, type OperatorBuilder } from './builder.js';

export function buildAggregate(
  rel: logical.LogicalAggregate,
  required: ReadonlySet<Column>,
  builder: OperatorBuilder,
): Operator {
  const { keys, groupWindow, groupingSets, origin, block, side, node } = rel;
  const calls = rel.calls.filter((item) => required.has(item.column));
  const items = [...keys, ...calls];
  const read = [...items.map((item) => item.value), ...(groupWindow?.time ? [groupWindow.time] : [])];
  const ignoresDuplicates =
    builder.target.since('2.2') && rel.calls.every(({ value }) => value.detail?.includes('DISTINCT'));
  const input = builder.inputFor(
    ignoresDuplicates ? withoutUnusedJoin(rel.input, columnsOfAll(read)) : rel.input,
    [],
    read,
  );
  if (isRedundantAggregate(rel, calls, input)) {
    return builder.calc(
      input,
      [...keys, ...calls.map(({ column, value }) => ({ column, value: value.operands[0] ?? value }))],
      [],
      node,
    );
  }

  const values = keys.map((key) => key.value);
  const windowed = !groupWindow && coversWindow(values, input) && fitsSession(values, input);
  const spec = groupWindow ?? (windowed ? input.window?.spec : undefined);
  const hashed = windowed ? values.filter((value) => !windowRoleOf(value, input)) : values;
  // A key that cannot be resolved may be a window column, which would make this a window aggregate.
  const assumed =
    (windowed && !input.window) ||
    (!spec &&
      (block?.select.incomplete === true ||
        values.some((value) => value.kind === 'call' && isUnresolved(value))));
  const partitioning = partitionedBy(hashed, assumed);
  return builder.add({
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
    groupKeys: keys,
    calls,
    spec,
    groupWindow: groupWindow !== undefined,
    lacks: windowed || groupWindow || assumed ? [] : missingWindowColumns(keys, input),
  });
}

/** If duplicates do not affect the aggregate, Flink removes a left join whose right side is unused. */
function withoutUnusedJoin(rel: logical.Rel, used: ReadonlySet<Column>): logical.Rel {
  if (rel.kind === 'project') {
    const input = withoutUnusedJoin(
      rel.input,
      columnsOfAll(rel.items.filter((item) => used.has(item.column)).map((item) => item.value)),
    );
    return input === rel.input ? rel : { ...rel, input };
  }
  const unused =
    rel.kind === 'join' &&
    rel.type === 'left' &&
    !rel.asOf &&
    !rel.right.columns.some((column) => used.has(column));
  return unused ? rel.left : rel;
}

/** A session window aggregate must be grouped by exactly the window's partition keys. */
function fitsSession(keys: readonly Scalar[], input: Operator): boolean {
  const spec = input.window?.spec;
  return (
    spec?.type !== 'SESSION' ||
    keys.filter((key) => !windowRoleOf(key, input)).length === spec.partitionBy.length
  );
}

function missingWindowColumns(keys: readonly logical.Computed[], input: Operator): Aggregate['lacks'] {
  if (!input.window) return [];
  const roles = keys.map((key) => windowRoleOf(key.value, input));
  return [
    ...(roles.includes('starts') ? [] : ['window_start' as const]),
    ...(roles.includes('ends') ? [] : ['window_end' as const]),
  ];
}

/** Flink removes an aggregate if each group has one row and each call just returns that row's value. */
function isRedundantAggregate(
  rel: logical.LogicalAggregate,
  calls: readonly logical.Computed<CallScalar>[],
  input: Operator,
): boolean {
  if (rel.keys.length === 0 || rel.groupingSets || rel.groupWindow) return false;
  const takesValues = calls.every(
    ({ value }) => ['SUM', 'MIN', 'MAX', 'SINGLE_VALUE'].includes(value.op) && value.operands.length === 1,
  );
  return (
    takesValues && isUniqueOn(input.uniqueKeys, new Set(rel.keys.flatMap((key) => columnOf(key.value) ?? [])))
  );
}
