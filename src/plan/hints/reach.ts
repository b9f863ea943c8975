// Which inputs of a SELECT the keys of a query hint can name.
import type { Target } from '../../catalog/version.js';
import type * as ast from '../../syntax/ast.js';
import { walk } from '../../syntax/walk.js';
import type { BlockInput } from '../logical/rel.js';
import { isWrittenAggregate, type PlannedBlock } from './hinted-blocks.js';

export interface HintReach {
  /** Whether the SELECT has an operator that accepts the hint. If not, Flink drops the hint and checks no key. */
  readonly attaches: boolean;
  readonly inputs: readonly BlockInput[];
  /** False if Flink may build other joins than the ones that are written. */
  readonly certain: boolean;
}

export function hintReachOf(hintName: string, planned: PlannedBlock, target: Target): HintReach {
  const { select, inputs } = planned.block;
  const allJoins = joinsIn(select.from);
  const joins = hintName === 'LOOKUP' ? allJoins : allJoins.filter((join) => !isCorrelate(join));
  const items: (ast.FromItem | undefined)[] = joins.flatMap(({ left, right }) =>
    hintName === 'LOOKUP' ? [right] : [left, right],
  );
  const attachesToAggregate = hintName === 'STATE_TTL' && hasAggregate(planned);
  if (attachesToAggregate) items.push(select.from);
  // Flink 1.x loses the alias of a window table function.
  const keepsName = ({ item }: BlockInput): boolean => item.kind !== 'table-function' || target.since('2.0');
  return {
    attaches: joins.length > 0 || attachesToAggregate,
    inputs: inputs.filter((input) => items.includes(input.item) && keepsName(input)),
    certain: !allJoins.some(mayBeUncorrelated),
  };
}

function hasAggregate({ block: { select }, operators }: PlannedBlock): boolean {
  return (
    select.groupBy !== undefined ||
    select.distinct ||
    operators.some(({ operator }) => isWrittenAggregate(operator))
  );
}

function joinsIn(item: ast.FromItem | undefined): ast.Join[] {
  const joins: ast.Join[] = [];
  for (let next = item; next; next = next.kind === 'join' ? next.left : undefined) {
    while (next.kind === 'parenthesized-join') next = next.item;
    if (next.kind === 'join') joins.push(next, ...joinsIn(next.right));
  }
  return joins;
}

/** Calcite plans these as a Correlate, not a Join. Only the LOOKUP hint attaches to a Correlate. */
function isCorrelate({ right }: ast.Join): boolean {
  return (
    right.kind === 'unnest' ||
    ('lateral' in right && right.lateral) ||
    ('snapshot' in right && right.snapshot !== undefined)
  );
}

/** LATERAL and UNNEST become a regular join if they read no column of the left side. */
function mayBeUncorrelated({ right }: ast.Join): boolean {
  if (right.kind === 'derived-table') return right.lateral;
  if (right.kind !== 'unnest' && !(right.kind === 'table-function' && right.lateral)) return false;
  const kinds = new Set<string>();
  walk(right, ({ kind }) => kinds.add(kind));
  return !kinds.has('column');
}
