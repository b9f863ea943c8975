// Which inputs of a SELECT the keys of a hint can name.
import { contains, walk, type ast, type BlockInput, type QueryBlock } from '../../src/lint/rule-api.js';

export interface Reach {
  /** Whether the SELECT has an operator that takes the hint. If not, Flink drops it and checks no key. */
  readonly attaches: boolean;
  readonly inputs: readonly BlockInput[];
  /** False where Flink may build the joins otherwise than they are written. */
  readonly certain: boolean;
}

function joinsIn(item: ast.FromItem | undefined): ast.Join[] {
  const joins: ast.Join[] = [];
  for (let next = item; next; next = next.kind === 'join' ? next.left : undefined) {
    while (next.kind === 'parenthesized-join') next = next.item;
    if (next.kind === 'join') joins.push(next, ...joinsIn(next.right));
  }
  return joins;
}

/** These are evaluated for each row of the left side, and are no join to a hint other than LOOKUP. */
function isCorrelated({ right }: ast.Join): boolean {
  return (
    right.kind === 'unnest' ||
    ('lateral' in right && right.lateral) ||
    ('snapshot' in right && right.snapshot !== undefined)
  );
}

/** LATERAL and UNNEST make a plain join if they read nothing of the left side. */
function mayBeEither({ right }: ast.Join): boolean {
  if (right.kind === 'derived-table') return right.lateral;
  if (right.kind !== 'unnest' && !(right.kind === 'table-function' && right.lateral)) return false;
  const kinds = new Set<string>();
  walk(right, ({ kind }) => kinds.add(kind));
  return !kinds.has('column');
}

export function reachOf(hintName: string, { select, inputs }: QueryBlock, aggregates: boolean): Reach {
  const all = joinsIn(select.from);
  const joins = hintName === 'LOOKUP' ? all : all.filter((join) => !isCorrelated(join));
  const items: (ast.FromItem | undefined)[] = joins.flatMap(({ left, right }) =>
    hintName === 'LOOKUP' ? [right] : [left, right],
  );
  const takesAggregate = hintName === 'STATE_TTL' && aggregates;
  if (takesAggregate) items.push(select.from);

  return {
    attaches: joins.length > 0 || takesAggregate,
    inputs: inputs.filter(({ item }) => items.includes(item)),
    certain: !all.some(mayBeEither),
  };
}

/** A hint passes into the subqueries of ON, WHERE and HAVING, and into those of a select list that is aggregated. */
export function passesHintsTo({ select, inputs }: QueryBlock, inner: ast.Select): boolean {
  if (inner === select || !contains(select, inner) || inputs.some(({ item }) => contains(item, inner)))
    return false;
  return (
    select.distinct || select.groupBy !== undefined || !select.items.some((item) => contains(item, inner))
  );
}
