// Which columns enter an OVER window or a rank. Flink turns a SELECT with OVER into a projection that computes its
// expressions, the window, and a projection that puts the columns in order. It drops a projection that does nothing.
import type { Target } from '../../../catalog/version.js';
import { memo } from '../../../util/memo.js';
import { columnSet, computed, passThrough, project, valuesByColumn } from '../../logical/build.js';
import { constantsOf } from '../../logical/constants.js';
import type { Computed, LogicalOver, LogicalProject, Rel } from '../../logical/rel.js';
import { nonDeterministicCall } from '../../scalar/functions.js';
import {
  call,
  columnOf,
  columnsOf,
  columnsOfAll,
  digestOf,
  readsOnly,
  reference,
  rewrite,
  scalarName,
  substitute,
  type Column,
  type Scalar,
} from '../../scalar/scalar.js';
import { asConstant } from '../rows.js';

export const isPlain = ({ value }: Computed): boolean => value.kind !== 'call';

/** Whether a value is an expression that Flink cannot replace with a literal. */
const isComputed = (value: Scalar): boolean =>
  value.kind === 'call' && (columnsOf(value).size > 0 || nonDeterministicCall(value) !== undefined);

/** The first relation at or below `rel` that is not a projection, and `values` in terms of its columns. */
function belowProjections(rel: Rel, values: readonly Scalar[]): { base: Rel; values: readonly Scalar[] } {
  if (rel.kind !== 'project') return { base: rel, values };
  const below = valuesByColumn(rel.items);
  return belowProjections(
    rel.input,
    values.map((value) => substitute(value, below)),
  );
}

/** After `WHERE a = 1`, Flink replaces a nullable `a` with a cast of the literal, which is an expression. */
function isFixedIn(base: Rel, value: Scalar | undefined): boolean {
  const column = columnOf(value);
  return column?.type.nullable === true && constantsOf(base).has(column);
}

/** Computes expressions in a projection below a window. */
class EarlyExpressions {
  readonly #items = new Map<string, Computed>();

  readonly column = (value: Scalar): Scalar =>
    isComputed(value)
      ? reference(memo(this.#items, digestOf(value), () => computed(scalarName(value), value)).column)
      : value;

  below(over: LogicalOver): LogicalOver | undefined {
    const items = [...this.#items.values()];
    if (items.length === 0) return undefined;
    const input = project(over.input, [...over.input.columns.map(passThrough), ...items], over.node);
    return { ...over, input, columns: [...over.columns, ...items.map(({ column }) => column)] };
  }
}

/** Flink replaces a column with its constant only if a select list has it. `select` is that of the window. */
function withConstantsComputed(over: LogicalOver, select: LogicalProject | undefined): LogicalOver {
  const { input, node } = over;
  const plain = input.columns.map(passThrough);
  const { base, values } = belowProjections(
    input,
    plain.map(({ value }) => value),
  );
  const isSelected = (column: Column): boolean =>
    base !== input || select?.items.some(({ value }) => columnOf(value) === column) === true;
  const items = plain.map((item, index) =>
    isFixedIn(base, values[index]) && isSelected(item.column)
      ? { ...item, value: asConstant(item.value) }
      : item,
  );
  return items.every(isPlain) ? over : { ...over, input: project(input, items, node) };
}

export function withPlainOperands(given: LogicalOver, select: LogicalProject | undefined): Rel {
  const rel = withConstantsComputed(given, select);
  const early = new EarlyExpressions();
  const calls = rel.calls.map(({ column, value }) => ({
    column,
    value: call(value.op, value.operands.map(early.column), value.type, value.node, value),
  }));
  const partitionBy = rel.window.partitionBy.map(early.column);
  const orderBy = rel.window.orderBy.map((key) => ({ ...key, value: early.column(key.value) }));
  return early.below({ ...rel, window: { ...rel.window, partitionBy, orderBy }, calls }) ?? rel;
}

/** Flink evaluates the expressions of a SELECT with OVER before the window, unless they need its result. */
export function withExpressionsBelowWindow(rel: LogicalProject): Rel {
  // Substituting through a long chain of views is slow, so look for the window first.
  let below = rel.input;
  while (below.kind === 'project') below = below.input;
  if (below.kind !== 'over') return rel;
  const { base, values } = belowProjections(
    rel.input,
    rel.items.map(({ value }) => value),
  );
  // The filter on the rank keeps the projections above it apart.
  if (base.kind !== 'over' || (base.rank && base !== rel.input)) return rel;
  const available = columnSet(base.input);
  const early = new EarlyExpressions();
  const late = rel.items.map(({ column, value }, index) => ({
    column,
    value: rewrite(values[index] ?? value, (part) =>
      readsOnly(part, available) ? early.column(part) : undefined,
    ),
  }));
  const over = early.below(base);
  return over ? project(over, late, rel.node) : rel;
}

/** Whether a select list has exactly the columns of its window, in their order, so that no projection follows it. */
function selectsWindowOutput({ items }: LogicalProject, { input, window, calls }: LogicalOver): boolean {
  if (columnOf(items.at(-1)?.value) !== calls[0]?.column) return false;
  const { base, values } = belowProjections(
    input,
    items.slice(0, -1).map(({ value }) => value),
  );
  // Without a watermark, computed columns are part of the projection.
  const inlined = base.kind === 'scan' && !base.table?.watermark ? base.computed : undefined;
  const stored = base.columns.filter((column) => !inlined?.has(column));
  const isEarly = (value: Scalar): boolean =>
    isComputed(value) ||
    isFixedIn(base, value) ||
    (value.kind === 'column' && !stored.includes(value.column));
  const plain = values.filter((value) => !isEarly(value));
  const keys = belowProjections(input, [...window.partitionBy, ...window.orderBy.map(({ value }) => value)]);
  const read = columnsOfAll([...plain, ...keys.values.filter((value) => !isEarly(value))]);
  const passed = plain.length < values.length ? stored.filter((column) => read.has(column)) : stored;
  return (
    passed.length === plain.length && passed.every((column, index) => columnOf(values[index]) === column)
  );
}

/** The select list of a rank, if another rank reads it through projections without expressions. */
export function rankSelectIn(rel: Rel): { select: LogicalProject; over: LogicalOver } | undefined {
  if (rel.kind !== 'project') return undefined;
  if (rel.input.kind === 'over') return rel.input.rank && { select: rel, over: rel.input };
  return rel.items.every(isPlain) ? rankSelectIn(rel.input) : undefined;
}

/**
 * The columns that a rank keeps for a rank above it, although the query may not use them. Flink prunes the lower rank
 * only if no projection follows it, and its number is part of the key that the upper rank needs.
 */
export function columnsKeptForRank(
  { select, over }: NonNullable<ReturnType<typeof rankSelectIn>>,
  upper: LogicalOver,
  upperSelect: LogicalProject | undefined,
  target: Target,
): Column[] {
  const number = over.calls[0]?.column;
  const isPruned = selectsWindowOutput(select, over);
  const selected = belowProjections(upper.input, upperSelect?.items.map(({ value }) => value) ?? []).values;
  const partition = columnsOfAll(over.window.partitionBy);
  const hasKey = [...partition].every((key) => select.items.some(({ value }) => columnOf(value) === key));
  // A projection replaces a constant number with its value. Before 2.0, a Top-1 has the partition alone as its key.
  const keepsNumber =
    over.rank?.first !== over.rank?.last ||
    (isPruned &&
      !selected.some((value) => columnOf(value) === number) &&
      (over.rank?.last !== 1 || target.since('2.0')));
  const isKept = ({ value }: Computed): boolean =>
    columnOf(value) === number
      ? hasKey && keepsNumber
      : !isPruned || (value.kind === 'column' && partition.has(value.column));
  return select.items.filter(isKept).map(({ column }) => column);
}
