// Which stores a STATE_TTL hint can name, without naming any other.
import { memoized } from '../../../util/memo.js';
import { textOf } from '../../../source/span.js';
import type { DerivedTable, FromItem, Join, Select } from '../../../syntax/ast.js';
import { walk } from '../../../syntax/walk.js';
import type { QueryBlock } from '../../logical/rel.js';
import type { Operator, OperatorState } from '../../operator.js';

/** How a hint names one input of an operator. */
export interface TtlHintTarget {
  readonly select: Select;
  readonly key: string;
  /** A subquery that has to be given `key` as its alias. */
  readonly needsAlias: DerivedTable | undefined;
}

/** Undefined where Flink would refuse or drop a hint for this store, or also give it to another. */
export function ttlHintTarget(operator: Operator, store: OperatorState): TtlHintTarget | undefined {
  const block = 'block' in operator ? operator.block : undefined;
  if (!block || !store.syntax || store.hintOutcome !== 'kept') return undefined;
  const item = itemOf(operator, store, block);
  if (item?.kind !== 'table' && item?.kind !== 'derived-table') return undefined;
  const { select } = block;
  if (item.kind === 'derived-table' && !item.alias)
    return { select, key: freeAlias(item, block), needsAlias: item };

  const name = item.alias?.name ?? (item.kind === 'table' ? item.name.parts.at(-1) : undefined);
  const namesakes = block.inputs.filter((input) => input.name.at(-1) === store.syntax?.hintKey);
  if (!name || namesakes.length !== 1 || namesInSubqueries(block).has(name.text)) return undefined;
  // A variable stays a variable, even where its value is known.
  const written = textOf(name);
  return {
    select,
    key: written.includes('${') ? written.replaceAll('`', '') : name.text,
    needsAlias: undefined,
  };
}

function itemOf(operator: Operator, store: OperatorState, block: QueryBlock): FromItem | undefined {
  if (operator.kind === 'group-aggregate')
    return block.inputs.length === 1 ? block.inputs[0]?.item : undefined;
  if (operator.kind === 'multi-join') {
    return block.inputs.find((input) => input.name.length > 0 && input.name.at(-1) === store.syntax?.hintKey)
      ?.item;
  }
  if (operator.kind !== 'regular-join' || operator.origin.kind !== 'from') return undefined;
  const { syntax } = operator.origin;
  if (isRebuilt(syntax)) return undefined;
  return operator.inputStates.indexOf(store) === 0 ? syntax.left : syntax.right;
}

/** Flink makes a new join for LATERAL and for a subquery in ON, and the hint does not follow. */
function isRebuilt({ right, on }: Join): boolean {
  let hasSubquery = false;
  if (on) walk(on, (node) => void (hasSubquery ||= node.kind === 'select'));
  return hasSubquery || (right.kind === 'derived-table' && right.lateral);
}

/** A hint passes into the subqueries outside FROM, where its keys name the inputs of their joins and aggregates too. */
const namesInSubqueries = memoized(({ select }: QueryBlock): ReadonlySet<string> => {
  const names = new Set<string>();
  for (const clause of [select.where, select.having, ...select.items]) {
    if (!clause) continue;
    walk(clause, (node) => {
      if (node.kind !== 'table' && node.kind !== 'derived-table') return;
      const name = node.alias?.name ?? (node.kind === 'table' ? node.name.parts.at(-1) : undefined);
      if (name) names.add(name.text);
    });
  }
  return names;
});

/** Numbered by its place in FROM, and like no other word in the query, so that it shadows nothing. */
function freeAlias(item: DerivedTable, { select, inputs }: QueryBlock): string {
  let alias = `input${inputs.findIndex((input) => input.item === item) + 1}`;
  while (textOf(select).includes(alias)) alias += '_';
  return alias;
}
