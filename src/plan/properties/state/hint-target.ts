// Finds the key with which a STATE_TTL hint can address one operator state and no other.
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

/** Undefined if Flink would reject or drop a hint for this state, or would also apply it to other state. */
export function ttlHintTarget(operator: Operator, state: OperatorState): TtlHintTarget | undefined {
  const block = 'block' in operator ? operator.block : undefined;
  if (!block || !state.syntax || state.hintOutcome !== 'kept') return undefined;
  const item = itemOf(operator, state, block);
  if (item?.kind !== 'table' && item?.kind !== 'derived-table') return undefined;
  const { select } = block;
  if (item.kind === 'derived-table' && !item.alias)
    return { select, key: unusedAlias(item, block), needsAlias: item };

  const name = item.alias?.name ?? (item.kind === 'table' ? item.name.parts.at(-1) : undefined);
  const sameName = block.inputs.filter((input) => input.name.at(-1) === state.syntax?.hintKey);
  if (!name || sameName.length !== 1 || namesInSubqueries(block).has(name.text)) return undefined;
  // Keep a variable as written, even if its value is known.
  const written = textOf(name);
  return {
    select,
    key: written.includes('${') ? written.replaceAll('`', '') : name.text,
    needsAlias: undefined,
  };
}

function itemOf(operator: Operator, state: OperatorState, block: QueryBlock): FromItem | undefined {
  if (operator.kind === 'group-aggregate')
    return block.inputs.length === 1 ? block.inputs[0]?.item : undefined;
  if (operator.kind === 'multi-join') {
    return block.inputs.find((input) => input.name.length > 0 && input.name.at(-1) === state.syntax?.hintKey)
      ?.item;
  }
  if (operator.kind !== 'regular-join' || operator.origin.kind !== 'from') return undefined;
  const { syntax } = operator.origin;
  if (isRebuilt(syntax)) return undefined;
  return operator.inputStates.indexOf(state) === 0 ? syntax.left : syntax.right;
}

/** Flink builds a new join for LATERAL and for a subquery in ON, and the new join has no hints. */
function isRebuilt({ right, on }: Join): boolean {
  let hasSubquery = false;
  if (on) walk(on, (node) => void (hasSubquery ||= node.kind === 'select'));
  return hasSubquery || (right.kind === 'derived-table' && right.lateral);
}

/**
 * A hint also propagates into subqueries outside FROM, where its keys match the inputs of their joins and aggregates.
 */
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

/** An alias that is numbered by its position in FROM. It occurs nowhere in the query, so it shadows nothing. */
function unusedAlias(item: DerivedTable, { select, inputs }: QueryBlock): string {
  let alias = `input${inputs.findIndex((input) => input.item === item) + 1}`;
  while (textOf(select).includes(alias)) alias += '_';
  return alias;
}
