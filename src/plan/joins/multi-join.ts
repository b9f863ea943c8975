import { booleanSetting } from '../../catalog/options/settings.js';
import { unnamedInput } from '../logical/build.js';
import { inputOf, isJoin, type Join, type Operator } from '../operator.js';
import type { PlannerContext } from '../properties/derive.js';
import { inputValuesOf } from '../properties/lineage.js';
import type { Column } from '../scalar/scalar.js';

/** The join that feeds the left input of `join` within one FROM clause. */
export function previousJoin(join: Join): Join | undefined {
  let below = inputOf(join);
  while (
    below.kind === 'calc' &&
    below.conditions.length === 0 &&
    below.items.every(({ value }) => value.kind === 'column')
  )
    below = inputOf(below);
  return isJoin(below) && below.block === join.block ? below : undefined;
}

const commonKeys = new WeakMap<Join, readonly ReadonlySet<Column>[]>();

/** For each key that `join` shares with all earlier joins of its chain, the set of columns that are equal. */
function sharedKeys(join: Join, previous: Join | undefined): ReadonlySet<Column>[] {
  const keys = join.keys.filter((key) => !key.nullSafe);
  if (!previous) return keys.map((key) => new Set([key.left, key.right]));
  const below = (operator: Operator, column: Column): Column | undefined => {
    if (operator === previous) return column;
    const [step] = inputValuesOf(operator, column);
    return step?.value.kind === 'column' ? below(step.operator, step.value.column) : undefined;
  };
  return keys.flatMap((key) => {
    const column = below(inputOf(join), key.left);
    const equal = column && commonKeys.get(previous)?.find((columns) => columns.has(column));
    return equal ? [new Set([...equal, key.right])] : [];
  });
}

/**
 * Finds the chains of inner and left regular joins on a common key, each with its lowest join first. A single join is
 * a chain of one.
 */
export function joinChains(operators: readonly Operator[]): Join[][] {
  const chainEndingIn = new Map<Join, Join[]>();
  for (const join of operators) {
    if (!isJoin(join) || join.kind !== 'regular-join' || !['inner', 'left'].includes(join.joinType)) continue;
    const previous = previousJoin(join);
    const chain = previous && chainEndingIn.get(previous);
    const shared = chain ? sharedKeys(join, previous) : [];
    const continues = previous && chain && shared.length > 0;
    commonKeys.set(join, continues ? shared : sharedKeys(join, undefined));
    if (continues) chainEndingIn.delete(previous);
    chainEndingIn.set(join, continues ? [...chain, join] : [join]);
  }
  return [...chainEndingIn.values()];
}

/**
 * Merges chains into multi-way joins, where enabled. These keep their inputs in state, but no intermediate results.
 */
export function mergeMultiJoins(
  chains: readonly (readonly Join[])[],
  { target, settings }: PlannerContext,
): void {
  if (!target.since('2.1')) return;
  const enabled = booleanSetting(settings, 'table.optimizer.multi-join.enabled', false);
  for (const chain of chains) {
    let previous: Join | undefined;
    for (const join of chain) {
      if (!enabled && !(target.since('2.3') && isHinted(join))) {
        previous = undefined;
        continue;
      }
      join.kind = 'multi-join';
      // A multi-way join does not use IS NOT DISTINCT FROM as a hash key.
      if (join.keys.length > 0 && join.keys.every((key) => key.nullSafe)) join.distribution = 'single';
      // In 2.1, STATE_TTL hints do not apply to a multi-way join.
      if (!target.since('2.2')) join.sides = join.sides.map((side) => unnamedInput(side.description));
      if (previous && isAdjacent(previous, join)) {
        join.inputs = [...previous.inputs, inputOf(join, 1)];
        join.sides = [...previous.sides, ...join.sides.slice(1)];
      }
      previous = join;
    }
  }
}

/**
 * Flink merges two joins only if there is no projection between them. A computed key or a changed join type adds one.
 */
function isAdjacent(lower: Join, upper: Join): boolean {
  const values = [
    ...lower.keys.flatMap((key) => [key.leftValue, key.rightValue]),
    ...upper.keys.map((key) => key.leftValue),
  ];
  return values.every((value) => value.kind === 'column') && !needsCasts(lower);
}

/** If a filter turns a left join into an inner join, Flink casts the NOT NULL columns on its right to nullable. */
function needsCasts({ origin, joinType, block }: Join): boolean {
  if (origin.kind !== 'from' || joinType !== 'inner' || origin.syntax.type !== 'left') return false;
  const right = block?.inputs.find(({ item }) => item === origin.syntax.right);
  return right?.columns.some(({ type }) => type.nullable === false) ?? false;
}

function isHinted({ block, sides }: Join): boolean {
  const names =
    block?.select.hints?.hints.filter((hint) => hint.name === 'MULTI_JOIN').flatMap((hint) => hint.list) ??
    [];
  return sides.some((side) => names.some((name) => name.value === side.hintKey));
}
