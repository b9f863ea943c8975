// Works out which state a SET of the TTL would expire, and which hints must exclude the state that has to stay.
import {
  isJoin,
  lineOf,
  memo,
  memoized,
  statesUnderSameHint,
  ttlHintTarget,
  type Operator,
  type OperatorState,
  type PlannedState,
  type RuleContext,
  type ScriptPlan,
  type StatementPlan,
  type TtlHintTarget,
} from '../../../src/lint/rule-api.js';
import { jobsPlannedTogether } from '../lookups.js';
import { operatorName } from '../operator-names.js';
import { messages } from './messages.js';

/** What a SET of the TTL before some statements does, and the hints that go with it. */
export interface SetEffect {
  readonly expired: readonly PlannedState[];
  /** Inputs that a hint of '0' excludes. */
  readonly excluded: readonly TtlHintTarget[];
  /** Inputs of a multi-way join, which need their own hint because the join ignores the SET once it has a '0'. */
  readonly hinted: readonly TtlHintTarget[];
  /** Describes state that must not expire, and that no hint can exclude. */
  readonly wronglyExpired: string | undefined;
}

/** Says why this state must not expire. Undefined if it may. */
export const reasonNotToExpire = messages.protectedState.byRole;

/** The state that is unbounded, has no hint of '0', and may expire. */
export function expirableStates({ inputStates }: Operator): OperatorState[] {
  return inputStates.filter(
    (inputState) =>
      inputState.state === 'unbounded' && !inputState.syntax?.ttlHint && !reasonNotToExpire(inputState),
  );
}

/** Whether the user has suppressed the finding about this operator's state, and so wants to keep that state. */
function isFindingSuppressed(operator: Operator, { isSuppressed }: RuleContext): boolean {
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
        expirableStates(operator).some(
          (inputState) => inputState.takesJobTtl && !ttlHintTarget(operator, inputState),
        ) &&
        !isFindingSuppressed(operator, context),
    ),
  );
}

const effectCache = memoized<ScriptPlan, Map<object, SetEffect>>(() => new Map());

/** The effect of a SET before each of these jobs. It is cached, because many findings ask about the same jobs. */
export function setEffect(jobs: readonly StatementPlan[], context: RuleContext): SetEffect {
  const [only] = jobs.length === 1 ? jobs : [];
  const key = only && (needsSet(only, context) ? only.statement : only);
  return memo(effectCache(context.plan), key ?? jobs, () => {
    const own = new Set(jobs);
    const affected = new Set(jobs.flatMap((job) => jobsPlannedTogether(job, context.plan)));
    const effects = [...affected].flatMap((statement) => {
      const isOther = !own.has(statement) && !needsSet(statement, context);
      return statement.operators.map((operator) => effectOn(operator, statement, isOther, context));
    });
    const isSetInOtherFile = ({ script, statement }: StatementPlan): boolean =>
      script !== context.script && statement.kind === 'statement-set';
    return {
      expired: effects.flatMap(({ expired }) => expired),
      excluded: effects.flatMap(({ excluded }) => excluded),
      hinted: effects.flatMap(({ hinted }) => hinted),
      wronglyExpired: jobs.some(isSetInOtherFile)
        ? messages.protectedState.otherFile
        : effects.find(({ wronglyExpired }) => wronglyExpired)?.wronglyExpired,
    };
  });
}

function effectOn(
  operator: Operator,
  statement: StatementPlan,
  isOtherInsert: boolean,
  context: RuleContext,
): SetEffect {
  const reasonFor = (inputState: OperatorState): string | undefined => {
    const reason = reasonNotToExpire(inputState);
    if (reason) return reason;
    const { suppressed, otherInsert } = messages.protectedState;
    if (isFindingSuppressed(operator, context))
      return suppressed(operatorName(operator), lineOf(operator.node));
    return isOtherInsert ? otherInsert(operatorName(operator), lineOf(operator.node)) : undefined;
  };
  const affected = operator.inputStates.filter(({ takesJobTtl }) => takesJobTtl);
  const kept = affected.filter(reasonFor);
  const expired = affected.filter((inputState) => !kept.includes(inputState));
  // A hint in a view also applies to the other statements that read the view.
  const hintTargetOf = (inputState: OperatorState): TtlHintTarget | undefined =>
    statesUnderSameHint(operator, inputState, context.plan).some((use) => use.inputState.ttl)
      ? undefined
      : ttlHintTarget(operator, inputState);
  // A hint of '0' on state that has its own finding would prevent the fix of that finding.
  const needsTtl = isFindingSuppressed(operator, context) ? [] : expirableStates(operator);
  const needHint = operator.kind === 'multi-join' && kept.length > 0 ? expired : [];
  const isShared = (inputState: OperatorState): boolean =>
    statesUnderSameHint(operator, inputState, context.plan).length > 1;
  const wronglyExpired =
    kept.find((inputState) => needsTtl.includes(inputState) || !hintTargetOf(inputState)) ??
    (needHint.some((inputState) => !hintTargetOf(inputState) || isShared(inputState)) ? kept[0] : undefined);
  return {
    expired: expired.map((inputState) => ({ operator, statement, inputState })),
    excluded: kept.flatMap((inputState) => hintTargetOf(inputState) ?? []),
    hinted: needHint.flatMap((inputState) => hintTargetOf(inputState) ?? []),
    wronglyExpired: wronglyExpired && reasonFor(wronglyExpired),
  };
}
