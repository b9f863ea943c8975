import type { Target } from '../../catalog/version.js';
import { isJoin, sourcesUnder, type Operator, type OperatorState } from '../operator.js';
import type { StatementPlan } from '../plan.js';

export interface TtlChange {
  /** As the first plan has them. */
  readonly operator: Operator;
  readonly store: OperatorState;
  /** Whether expiry was turned on or off, and not only made longer or shorter. */
  readonly togglesExpiry: boolean;
}

const ttlOf = ({ ttl }: OperatorState): number | string | undefined => ttl && (ttl.millis ?? ttl.text);

const statefulIn = ({ operators }: StatementPlan): Operator[] =>
  operators.filter(({ inputStates: stores }) => stores.length > 0);

/** The state whose TTL differs. Undefined where the two plans do not have the same stateful operators. */
export function ttlChanges(before: StatementPlan, after: StatementPlan): TtlChange[] | undefined {
  const [olds, news] = [statefulIn(before), statefulIn(after)];
  if (olds.length !== news.length) return undefined;
  const changes: TtlChange[] = [];
  for (const [index, operator] of olds.entries()) {
    const other = news[index];
    if (other?.kind !== operator.kind || other.inputStates.length !== operator.inputStates.length)
      return undefined;
    operator.inputStates.forEach((store, side) => {
      const twin = other.inputStates[side] ?? store;
      if (ttlOf(store) !== ttlOf(twin))
        changes.push({ operator, store, togglesExpiry: !store.ttl !== !twin.ttl });
    });
  }
  return changes;
}

/**
 * For plans with different operators: state that expires in only one of them. State is identified by the tables that its
 * operator and its rows come from, so that the copies of a join count as one, and a join of other tables does not.
 */
export function differentlyExpiring(before: StatementPlan, after: StatementPlan): OperatorState | undefined {
  const [olds, news] = [expiringIn(before), expiringIn(after)];
  const onlyIn = (
    one: Map<string, OperatorState>,
    other: Map<string, OperatorState>,
  ): OperatorState | undefined => [...one].find(([key]) => !other.has(key))?.[1];
  return onlyIn(news, olds) ?? onlyIn(olds, news);
}

const tablesUnder = (operator: Operator): string[] =>
  [...new Set(sourcesUnder(operator).map(({ name }) => name))].sort();

function expiringIn(plan: StatementPlan): Map<string, OperatorState> {
  const expiring = new Map<string, OperatorState>();
  for (const operator of statefulIn(plan)) {
    for (const store of operator.inputStates.filter(({ ttl }) => ttl)) {
      const kind = isJoin(operator) ? operator.joinType : operator.kind;
      expiring.set(
        JSON.stringify([kind, tablesUnder(store.input), tablesUnder(operator), ttlOf(store)]),
        store,
      );
    }
  }
  return expiring;
}

/** Before 2.2, the heap backend cannot read state that was written with expiry off once it is on, or the reverse. */
export function restoresWithToggledExpiry(target: Target): boolean {
  return target.certainlySince('2.2');
}
