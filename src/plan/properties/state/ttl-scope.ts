// Finds all the state that one STATE_TTL hint or one SET applies to, across the statements of a script.
import { spanKey, type Span } from '../../../source/span.js';
import { groupBy, memoized } from '../../../util/memo.js';
import type { Operator, OperatorState } from '../../operator.js';
import type { Planned, ScriptPlan } from '../../plan.js';

const operatorKey = ({ kind, node }: Operator): string => `${kind}:${spanKey(node)}`;

const usesByOperatorKey = memoized(({ operators }: ScriptPlan) => {
  const stateful = operators.filter(({ operator }) => operator.inputStates.length > 0);
  return groupBy(stateful, ({ operator }) => operatorKey(operator));
});

/** The operator as each statement plans it. An operator in a view is planned once for each statement that reads it. */
export function usesOf(operator: Operator, plan: ScriptPlan): readonly Planned[] {
  return usesByOperatorKey(plan).get(operatorKey(operator)) ?? [];
}

const operatorsByBlock = memoized(({ operators }: ScriptPlan) =>
  groupBy(
    operators.filter(({ operator }) => operator.inputStates.some(({ syntax }) => syntax)),
    ({ operator }) => ('block' in operator && operator.block ? spanKey(operator.block.select) : ''),
  ),
);

/** The state of one input, with the operator that keeps it. */
export interface PlannedState extends Planned {
  readonly inputState: OperatorState;
}

/** All the state that a hint for this input would apply to, in every statement that uses the same SELECT. */
export function statesUnderSameHint(
  operator: Operator,
  inputState: OperatorState,
  plan: ScriptPlan,
): PlannedState[] {
  const key = inputState.syntax?.hintKey;
  const block = 'block' in operator ? operator.block : undefined;
  // Another statement may plan the same SELECT with other operators, such as a multi-way join.
  const uses =
    block && key ? (operatorsByBlock(plan).get(spanKey(block.select)) ?? []) : usesOf(operator, plan);
  const position = operator.inputStates.indexOf(inputState);
  return uses.flatMap((use) =>
    use.operator.inputStates
      .filter((other, i) => (key ? other.syntax?.hintKey === key : i === position))
      .filter((other) => other.state !== 'bounded' || other.takesJobTtl || other.syntax?.ttlHint)
      .map((other) => ({ ...use, inputState: other })),
  );
}

const statesByTtlNode = memoized(({ operators }: ScriptPlan) =>
  groupBy(
    operators.flatMap(({ operator }) => operator.inputStates),
    ({ ttl }) => (ttl?.node ? spanKey(ttl.node) : ''),
  ),
);

/** The state that gets its TTL from this option of a SET or a hint. */
export function statesWithTtlFrom(option: Span, plan: ScriptPlan): readonly OperatorState[] {
  return statesByTtlNode(plan).get(spanKey(option)) ?? [];
}
