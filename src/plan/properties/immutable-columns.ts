import { memo } from '../../util/memo.js';
import type { Target } from '../../catalog/version.js';
import { inputOf, isJoin, type Operator } from '../operator.js';
import type { Column } from '../scalar/scalar.js';

const NONE: ReadonlySet<Column> = new Set();
const cache = new WeakMap<Operator, ReadonlySet<Column>>();

/**
 * The columns that no update of a row changes: the primary keys of the tables that it comes from. From 2.3 on, Flink
 * lets a shuffle or a sink's key have them besides an upsert key.
 */
export function immutableColumns(operator: Operator, target: Target): ReadonlySet<Column> {
  if (!target.since('2.3') || operator.upsertKeys.keys.length === 0) return NONE;
  return memo(cache, operator, () => new Set(deriveImmutableColumns(operator, target)));
}

function deriveImmutableColumns(operator: Operator, target: Target): Iterable<Column> {
  const ofInput = (side: number): ReadonlySet<Column> => immutableColumns(inputOf(operator, side), target);
  if (operator.kind === 'source') return operator.scan.primaryKey ?? NONE;
  if (operator.kind === 'changelog-normalize') return ofInput(0);
  if (operator.kind === 'calc') {
    const below = ofInput(0);
    return operator.items
      .filter(({ value }) => value.kind === 'column' && below.has(value.column))
      .map((item) => item.column);
  }
  if (!isJoin(operator)) return NONE;
  const left = operator.joinType === 'right' || operator.joinType === 'full' ? NONE : ofInput(0);
  const keepsRight = ['inner', 'right'].includes(operator.joinType) && operator.kind !== 'lookup-join';
  return keepsRight ? [...left, ...ofInput(1)] : left;
}
