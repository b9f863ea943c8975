import { memo } from '../../util/memo.js';
import type { Target } from '../../catalog/version.js';
import { inputOf, unhandledKind, type Operator } from '../operator.js';
import type { Column } from '../scalar/scalar.js';

const NONE: ReadonlySet<Column> = new Set();
const cache = new WeakMap<Operator, ReadonlySet<Column>>();

/**
 * The columns that an update never changes: the primary keys of the source tables. From 2.3 on, a shuffle key or a
 * sink's primary key may contain them in addition to an upsert key.
 */
export function immutableColumns(operator: Operator, target: Target): ReadonlySet<Column> {
  if (!target.since('2.3') || operator.upsertKeys.keys.length === 0) return NONE;
  return memo(cache, operator, () => new Set(deriveImmutableColumns(operator, target)));
}

function deriveImmutableColumns(operator: Operator, target: Target): Iterable<Column> {
  const ofInput = (side: number): ReadonlySet<Column> => immutableColumns(inputOf(operator, side), target);
  switch (operator.kind) {
    case 'source':
      return operator.scan.primaryKey ?? NONE;
    case 'changelog-normalize':
      return ofInput(0);
    case 'calc': {
      const below = ofInput(0);
      return operator.items
        .filter(({ value }) => value.kind === 'column' && below.has(value.column))
        .map((item) => item.column);
    }
    case 'regular-join':
    case 'interval-join':
    case 'window-join':
    case 'temporal-join':
    case 'lookup-join':
    case 'delta-join':
    case 'multi-join': {
      const left = operator.joinType === 'right' || operator.joinType === 'full' ? NONE : ofInput(0);
      const keepsRight = ['inner', 'right'].includes(operator.joinType) && operator.kind !== 'lookup-join';
      return keepsRight ? [...left, ...ofInput(1)] : left;
    }
    case 'values':
    case 'union':
    case 'correlate':
    case 'table-function':
    case 'window-table-function':
    case 'group-aggregate':
    case 'window-aggregate':
    case 'over-aggregate':
    case 'deduplicate':
    case 'top-n':
    case 'window-deduplicate':
    case 'window-top-n':
    case 'sort':
    case 'limit':
    case 'match-recognize':
    case 'sink-materializer':
    case 'sink':
      return NONE;
    default:
      return unhandledKind(operator);
  }
}
