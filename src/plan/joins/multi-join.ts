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

/** For each key that `join` shares with all the joins that it continues, the columns that are equal on it. */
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

/** The runs of inner and left regular joins that are all keyed on one value, each lowest first. A lone join is a run of one. */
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

/** A multi-way join keeps the inputs of a whole chain, and none of the results in between. */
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
      // A multi-way join is hashed on plain equalities alone.
      if (join.keys.length > 0 && join.keys.every((key) => key.nullSafe)) join.distribution = 'single';
      // In 2.1 no hint reaches it.
      if (!target.since('2.2')) join.sides = join.sides.map((side) => unnamedInput(side.description));
      if (previous && isAdjacent(previous, join)) {
        join.inputs = [...previous.inputs, inputOf(join, 1)];
        join.sides = [...previous.sides, ...join.sides.slice(1)];
      }
      previous = join;
    }
  }
}

/** Flink merges two joins only if no projection stands between them, as one does for a computed key or a changed join type. */
function isAdjacent(lower: Join, upper: Join): boolean {
  const values = [
    ...lower.keys.flatMap((key) => [key.leftValue, key.rightValue]),
    ...upper.keys.map((key) => key.leftValue),
  ];
  return values.every((value) => value.kind === 'column') && !needsCasts(lower);
}

/** An outer join that a filter has made inner still has to give its NOT NULL columns as nullable. */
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
