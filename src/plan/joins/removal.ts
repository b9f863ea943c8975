// The joins that Flink removes from a plan.
import { booleanSetting } from '../../catalog/options/settings.js';
import { passThrough } from '../logical/build.js';
import { isEmptyValues } from '../logical/push-filters.js';
import type { LogicalJoin } from '../logical/rel.js';
import type { Operator } from '../operator.js';
import type { OperatorBuilder } from '../physical/builder.js';
import { isUniqueOn } from '../properties/keys.js';
import { isBooleanLiteral } from '../scalar/build.js';
import { literal, type Column } from '../scalar/scalar.js';
import type { JoinKey } from './keys.js';

type Inputs = readonly [Operator, Operator];

/** The input that is left of a join whose other input matches no row, with NULLs for the other's columns. */
export function withoutEmptyInput(
  rel: LogicalJoin,
  required: ReadonlySet<Column>,
  [left, right]: Inputs,
  builder: OperatorBuilder,
): Operator | undefined {
  const { type } = rel;
  if (type === 'anti') return isEmptyValues(rel.right) ? left : undefined;
  if (rel.asOf || !builder.target.since('2.2')) return undefined;
  const never = rel.conditions.some((condition) => isBooleanLiteral(condition, false));
  const keepsOnly = (side: 'left' | 'right', other: 'left' | 'right'): boolean =>
    (type === side && never) || ((type === side || type === 'full') && isEmptyValues(rel[other]));
  const kept = keepsOnly('left', 'right') ? left : keepsOnly('right', 'left') ? right : undefined;
  if (!kept) return undefined;
  const nulls = (kept === left ? rel.right : rel.left).columns
    .filter((column) => required.has(column))
    .map((column) => ({ column, value: literal(null, column.type, rel.node) }));
  return builder.calc(kept, [...kept.columns.map(passThrough), ...nulls], []);
}

/** The input of an outer join that Flink drops, because it cannot duplicate rows and none of its columns is used. */
export function redundantSide(
  rel: LogicalJoin,
  required: ReadonlySet<Column>,
  keys: readonly JoinKey[],
  [left, right]: Inputs,
  { target, settings }: OperatorBuilder,
): 'left' | 'right' | undefined {
  const side = rel.type === 'left' ? 'right' : rel.type === 'right' ? 'left' : undefined;
  if (!side || rel.asOf || keys.length === 0 || !target.since('2.2')) return undefined;
  if (rel[side].columns.some((column) => required.has(column))) return undefined;
  // A left join has become a multi-way join by the time that Flink looks for unused joins.
  if (rel.type === 'left' && booleanSetting(settings, 'table.optimizer.multi-join.enabled', false))
    return undefined;
  const { uniqueKeys } = side === 'left' ? left : right;
  return isUniqueOn(uniqueKeys, new Set(keys.map((key) => key[side]))) ? side : undefined;
}
