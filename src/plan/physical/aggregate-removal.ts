// The aggregates, and the inputs of aggregates, that Flink's optimizer removes.
import { project } from '../logical/build.js';
import type * as logical from '../logical/rel.js';
import type { Operator } from '../operator.js';
import { areColumnsUnique } from '../properties/column-uniqueness.js';
import { isUniqueOn } from '../properties/keys.js';
import { constantNumber } from '../scalar/intervals.js';
import { columnOf, columnsOfAll, digestOf, type CallScalar, type Column } from '../scalar/scalar.js';

/** These functions only tell the grouping sets apart, and aggregate nothing. */
export const isGroupingCall = ({ op }: CallScalar): boolean =>
  ['GROUPING', 'GROUPING_ID', 'GROUP_ID'].includes(op);

/** Flink removes an aggregate if each group has one row and each call just returns that row's value. */
export function isRedundantAggregate(
  { keys, optionalKeys, groupWindow, input: rows }: logical.LogicalAggregate,
  calls: readonly logical.Computed<CallScalar>[],
  input: Operator,
): boolean {
  if (keys.length === 0 || groupWindow) return false;
  const takesValues = calls.every(
    ({ value }) =>
      isGroupingCall(value) ||
      (['SUM', 'MIN', 'MAX', 'SINGLE_VALUE'].includes(value.op) && value.operands.length === 1),
  );
  if (!takesValues) return false;
  const columns = new Set(
    keys.flatMap((key) => (optionalKeys.includes(key.column) ? [] : (columnOf(key.value) ?? []))),
  );
  return (
    (isUniqueOn(input.uniqueKeys, columns) && areColumnsUnique(input, [...columns]) !== false) ||
    hasDistinctValues(rows, columns) ||
    (calls.length === 0 && optionalKeys.length === 0 && isLimitedToOneRow(rows))
  );
}

/** Whether an aggregate with no key reads no rows, so that Flink can compute its one row while planning. */
export function hasConstantResult(
  { input, keys, groupWindow }: logical.LogicalAggregate,
  calls: readonly logical.Computed<CallScalar>[],
): boolean {
  return (
    keys.length === 0 &&
    !groupWindow &&
    input.kind === 'values' &&
    input.rows === 0 &&
    calls.every(({ value }) => ['COUNT', 'SUM', 'MIN', 'MAX', 'AVG'].includes(value.op))
  );
}

function isLimitedToOneRow(rel: logical.Rel): boolean {
  if (rel.kind === 'project' || rel.kind === 'filter') return isLimitedToOneRow(rel.input);
  return rel.kind === 'sort' && constantNumber(rel.limit) === 1;
}

/** Whether the rows come from a VALUES clause, and no two of them have the same literals in `columns`. */
function hasDistinctValues(rel: logical.Rel, columns: ReadonlySet<Column>): boolean {
  if (rel.kind === 'filter') return hasDistinctValues(rel.input, columns);
  if (rel.kind === 'project') {
    const below = rel.items.flatMap(({ column, value }) =>
      columns.has(column) ? (columnOf(value) ?? []) : [],
    );
    return hasDistinctValues(rel.input, new Set(below));
  }
  if (rel.kind !== 'values') return false;
  if (rel.rows <= 1) return true;
  if (!rel.tuples?.every((row) => row.every(({ kind }) => kind === 'literal'))) return false;
  const isKey = rel.columns.map((column) => columns.has(column));
  return (
    new Set(
      rel.tuples.map((row) =>
        row
          .filter((_, i) => isKey[i])
          .map(digestOf)
          .join(),
      ),
    ).size === rel.rows
  );
}

/** If duplicates do not affect the aggregate, Flink removes an outer join whose null-generating side is unused. */
export function withoutUnusedJoin(rel: logical.Rel, used: ReadonlySet<Column>): logical.Rel {
  if (rel.kind === 'project') {
    const input = withoutUnusedJoin(
      rel.input,
      columnsOfAll(rel.items.filter((item) => used.has(item.column)).map((item) => item.value)),
    );
    return input === rel.input ? rel : { ...rel, input };
  }
  if (rel.kind !== 'join' || rel.asOf || (rel.type !== 'left' && rel.type !== 'right')) return rel;
  const [kept, other] = rel.type === 'left' ? [rel.left, rel.right] : [rel.right, rel.left];
  return other.columns.some((column) => used.has(column)) ? rel : kept;
}

/** A DISTINCT over a union of two inputs makes the DISTINCT of either input unnecessary. */
export function withoutInnerDistinct(rel: logical.Rel): logical.Rel {
  if (rel.kind === 'project' && isRenaming(rel)) {
    const input = withoutInnerDistinct(rel.input);
    return input === rel.input ? rel : { ...rel, input };
  }
  if (rel.kind !== 'union' || rel.inputs.length !== 2) return rel;
  const inputs = rel.inputs.map(withoutDistinct);
  return inputs.every((input, i) => input === rel.inputs[i]) ? rel : { ...rel, inputs };
}

const isRenaming = ({ items, input }: logical.LogicalProject): boolean =>
  items.length === input.columns.length &&
  items.every(({ value }, i) => columnOf(value) === input.columns[i]);

function withoutDistinct(rel: logical.Rel): logical.Rel {
  if (rel.kind === 'project' && isRenaming(rel)) {
    const input = withoutDistinct(rel.input);
    return input === rel.input ? rel : { ...rel, input };
  }
  const isDistinct =
    rel.kind === 'aggregate' && rel.calls.length === 0 && !rel.groupingSets && !rel.groupWindow;
  return isDistinct ? project(rel.input, rel.keys, rel.node) : rel;
}
