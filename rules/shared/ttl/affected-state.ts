// Finding all the stores that one edit of a TTL reaches.
import {
  groupBy,
  memoized,
  spanKey,
  type Operator,
  type OperatorState,
  type Planned,
  type ScriptPlan,
  type Span,
} from '../../../src/lint/rule-api.js';

const placeOf = ({ kind, node }: Operator): string => `${kind}:${spanKey(node)}`;

const usesByPlace = memoized(({ operators }: ScriptPlan) => {
  const stateful = operators.filter(({ operator }) => operator.inputStates.length > 0);
  return groupBy(stateful, ({ operator }) => placeOf(operator));
});

/** The operator as each statement plans it: more than once if it stands in a view. */
export function usesOf(operator: Operator, plan: ScriptPlan): readonly Planned[] {
  return usesByPlace(plan).get(placeOf(operator)) ?? [];
}

const operatorsByBlock = memoized(({ operators }: ScriptPlan) =>
  groupBy(
    operators.filter(({ operator }) => operator.inputStates.some(({ syntax }) => syntax)),
    ({ operator }) => ('block' in operator && operator.block ? spanKey(operator.block.select) : ''),
  ),
);

/** A store with the operator that keeps it. */
export interface PlannedState extends Planned {
  readonly store: OperatorState;
}

/** The stores that a hint for this store would reach: its like in each statement that uses the same SELECT. */
export function statesUnderSameHint(
  operator: Operator,
  store: OperatorState,
  plan: ScriptPlan,
): PlannedState[] {
  const key = store.syntax?.hintKey;
  const block = 'block' in operator ? operator.block : undefined;
  // Another statement may plan the same SELECT with other operators, such as a multi-way join.
  const uses =
    block && key ? (operatorsByBlock(plan).get(spanKey(block.select)) ?? []) : usesOf(operator, plan);
  const position = operator.inputStates.indexOf(store);
  return uses.flatMap((use) =>
    use.operator.inputStates
      .filter((other, i) => (key ? other.syntax?.hintKey === key : i === position))
      .filter((other) => other.state !== 'bounded' || other.takesJobTtl || other.syntax?.ttlHint)
      .map((other) => ({ ...use, store: other })),
  );
}

const storesByTtlNode = memoized(({ operators }: ScriptPlan) =>
  groupBy(
    operators.flatMap(({ operator }) => operator.inputStates),
    ({ ttl }) => (ttl?.node ? spanKey(ttl.node) : ''),
  ),
);

/** The stores that get their TTL from this option of a SET or a hint. */
export function statesWithTtlFrom(option: Span, plan: ScriptPlan): readonly OperatorState[] {
  return storesByTtlNode(plan).get(spanKey(option)) ?? [];
}
