// Giving whole statements a TTL by SET, so that only their event state expires.
import {
  isJoin,
  lineOf,
  memo,
  memoized,
  ttlHintTarget,
  type Operator,
  type OperatorState,
  type RuleContext,
  type ScriptPlan,
  type StatementPlan,
  type StateRole,
  type TtlHintTarget,
} from '../../../src/lint/rule-api.js';
import { jobsPlannedTogether } from '../lookups.js';
import { operatorName } from '../operator-names.js';
import { statesUnderSameHint, type PlannedState } from './affected-state.js';

/** What a SET of the TTL before some statements does, and the hints that go with it. */
export interface SetEffect {
  readonly expired: readonly PlannedState[];
  /** Inputs that a hint of '0' excludes. */
  readonly zeros: readonly TtlHintTarget[];
  /** Inputs of a multi-way join, which the SET no longer reaches once another input has a '0'. */
  readonly hinted: readonly TtlHintTarget[];
  /** State that must not expire and that no hint can exclude, in words. */
  readonly exposed: string | undefined;
}

/** Why state of each role must not expire. Undefined where it may. */
export function reasonNotToExpire({ role, inputDescription: of, input }: OperatorState): string | undefined {
  const reasons: Record<StateRole, string | undefined> = {
    events: undefined,
    keyed: undefined,
    dimension: `${of}, which is a dimension table`,
    bounded: `${of}, which ${input.boundedness === 'unknown' ? 'may be' : 'is'} read only once`,
    versioned: `${of}, which is the versioned table of a temporal join`,
    changelog: `the rows that ChangelogNormalize keeps of ${of}`,
    limit: 'the row count of a LIMIT',
  };
  return reasons[role];
}

/** The state that is unbounded, has no hint of '0', and may expire. */
export function expirableStates({ inputStates: stores }: Operator): OperatorState[] {
  return stores.filter(
    (store) => store.state === 'unbounded' && !store.syntax?.ttlHint && !reasonNotToExpire(store),
  );
}

function isAccepted(operator: Operator, { isSuppressed }: RuleContext): boolean {
  if (operator.state !== 'unbounded') return false;
  if (operator.kind === 'sink-materializer') return isSuppressed('sink-key-mismatch', operator.node);
  const isPartOfJoin = operator.kind === 'group-aggregate' && operator.origin === 'subquery';
  return isSuppressed(isJoin(operator) || isPartOfJoin ? 'unbounded-join' : 'unbounded-state', operator.node);
}

const needingSet = new WeakMap<StatementPlan, boolean>();

/** Whether an INSERT has a finding of its own that only the same SET can fix. */
function needsSet(statement: StatementPlan, context: RuleContext): boolean {
  return memo(needingSet, statement, () =>
    statement.operators.some(
      (operator) =>
        operator.kind !== 'sink-materializer' &&
        expirableStates(operator).some((store) => store.takesJobTtl && !ttlHintTarget(operator, store)) &&
        !isAccepted(operator, context),
    ),
  );
}

const effectsIn = memoized<ScriptPlan, Map<object, SetEffect>>(() => new Map());

/** For a SET before each of these jobs. Many findings may ask for the same jobs, and then share the answer. */
export function setEffect(jobs: readonly StatementPlan[], context: RuleContext): SetEffect {
  const [only] = jobs.length === 1 ? jobs : [];
  const key = only && (needsSet(only, context) ? only.statement : only);
  return memo(effectsIn(context.plan), key ?? jobs, () => {
    const own = new Set(jobs);
    const reached = new Set(jobs.flatMap((job) => jobsPlannedTogether(job, context.plan)));
    const effects = [...reached].flatMap((statement) => {
      const isOther = !own.has(statement) && !needsSet(statement, context);
      return statement.operators.map((operator) => effectOn(operator, statement, isOther, context));
    });
    const isUnseen = ({ script, statement }: StatementPlan): boolean =>
      script !== context.script && statement.kind === 'statement-set';
    return {
      expired: effects.flatMap(({ expired }) => expired),
      zeros: effects.flatMap(({ zeros }) => zeros),
      hinted: effects.flatMap(({ hinted }) => hinted),
      exposed: jobs.some(isUnseen)
        ? 'the state of a statement set in another file'
        : effects.find(({ exposed }) => exposed)?.exposed,
    };
  });
}

function effectOn(
  operator: Operator,
  statement: StatementPlan,
  isOtherInsert: boolean,
  context: RuleContext,
): SetEffect {
  const line = (): number => lineOf(operator.node);
  const reasonFor = (store: OperatorState): string | undefined => {
    if (isAccepted(operator, context))
      return (
        reasonNotToExpire(store) ??
        `the ${operatorName(operator)} on line ${line()}, whose state a comment accepts`
      );
    return (
      reasonNotToExpire(store) ??
      (isOtherInsert ? `the ${operatorName(operator)} of another INSERT, on line ${line()}` : undefined)
    );
  };
  const reached = operator.inputStates.filter(({ takesJobTtl }) => takesJobTtl);
  const kept = reached.filter(reasonFor);
  const expired = reached.filter((store) => !kept.includes(store));
  // A hint in a view also reaches the other statements that read the view.
  const reachOf = (store: OperatorState): TtlHintTarget | undefined =>
    statesUnderSameHint(operator, store, context.plan).some((use) => use.store.ttl)
      ? undefined
      : ttlHintTarget(operator, store);
  // A '0' on event state that nobody accepted would block the fix of its own finding.
  const needsTtl = isAccepted(operator, context) ? [] : expirableStates(operator);
  const needHint = operator.kind === 'multi-join' && kept.length > 0 ? expired : [];
  const isShared = (store: OperatorState): boolean =>
    statesUnderSameHint(operator, store, context.plan).length > 1;
  const exposed =
    kept.find((store) => needsTtl.includes(store) || !reachOf(store)) ??
    (needHint.some((store) => !reachOf(store) || isShared(store)) ? kept[0] : undefined);
  return {
    expired: expired.map((store) => ({ operator, statement, store })),
    zeros: kept.flatMap((store) => reachOf(store) ?? []),
    hinted: needHint.flatMap((store) => reachOf(store) ?? []),
    exposed: exposed && reasonFor(exposed),
  };
}
