// Advises a TTL for an operator's unbounded state: a STATE_TTL hint where one applies, and otherwise a SET.
import {
  isDbtModel,
  isDimension,
  isJoin,
  memo,
  memoized,
  statesUnderSameHint,
  ttlHintTarget,
  ttlKey,
  usesOf,
  type Edit,
  type Fix,
  type HintOutcome,
  type Operator,
  type OperatorState,
  type Planned,
  type PlannedState,
  type QueryBlock,
  type RuleContext,
  type StatementPlan,
} from '../../../src/lint/rule-api.js';
import { scopedSet, takesOneStatement } from '../scoped-set.js';
import { hintEdits, hintText, type HintEntry } from './hint-edits.js';
import { ttlLength } from './length.js';
import { messages, type SetPlacement } from './messages.js';
import { expirableStates, reasonNotToExpire, setEffect, type SetEffect } from './set-effect.js';

export interface TtlAdvice {
  readonly help: string;
  /** Why there is no fix. */
  readonly notes: readonly string[];
  readonly fix: Fix | undefined;
}

const withoutFix = (help: string, reason: string): TtlAdvice => ({
  help,
  notes: [messages.noFix(reason)],
  fix: undefined,
});

/** For an operator that supports a TTL and has unbounded state. It never changes a TTL that the user set, not even '0'. */
export function ttlAdvice(planned: Planned, context: RuleContext): TtlAdvice {
  const { operator } = planned;
  const expirable = expirableStates(operator);
  if (expirable.length === 0) return adviceForProtectedState(operator);
  const hintAdvice = isHintable(operator) ? adviseHint(operator, context) : undefined;
  const ignoresJobTtl =
    expirable.some(({ takesJobTtl }) => !takesJobTtl) ||
    // A dimension table needs a hint of '0'. A multi-way join with any hint ignores the job's TTL for all inputs.
    (operator.kind === 'multi-join' &&
      operator.inputStates.some((each) => reasonNotToExpire(each) && ttlHintTarget(operator, each)));
  if (ignoresJobTtl)
    return hintAdvice ?? withoutFix(messages.help.hintEachInput, messages.because.unnamedInput);
  if (hintAdvice && !selectNeedsSet(planned)) return hintAdvice;
  const setAdvice = adviseSet(planned, context);
  return setAdvice.fix ? setAdvice : (hintAdvice ?? setAdvice);
}

/** All of the unbounded state either must not expire, or has a hint of '0'. */
function adviceForProtectedState(operator: Operator): TtlAdvice {
  const unbounded = operator.inputStates.filter(({ state }) => state === 'unbounded');
  const [reason] = unbounded.flatMap((each) => (each.syntax?.ttlHint ? [] : (reasonNotToExpire(each) ?? [])));
  if (!reason || unbounded.some((each) => each.syntax?.ttlHint && !reasonNotToExpire(each)))
    return { help: messages.help.raiseZeroTtl, notes: [], fix: undefined };
  const zeros = zeroTtlEntries(operator, unbounded);
  const help =
    zeros.length > 0 ? messages.help.acceptWithHint(hintText(zeros)) : messages.help.acceptWithComment;
  return withoutFix(help, messages.because.ttlWouldExpire(reason));
}

function zeroTtlEntries(operator: Operator, states: readonly OperatorState[]): HintEntry[] {
  return states.flatMap((each) => {
    const target = isDimension(each.role) && !each.syntax?.ttlHint && ttlHintTarget(operator, each);
    return target ? [{ ...target, ttl: '0' }] : [];
  });
}

const isHintable = (operator: Operator): boolean =>
  expirableStates(operator).every((each) => ttlHintTarget(operator, each));

const blocksNeedingSet = memoized(
  ({ operators }: StatementPlan): ReadonlySet<QueryBlock | undefined> =>
    new Set(operators.flatMap((each) => (isJoin(each) && !isHintable(each) ? [each.block] : []))),
);

/** If one join of a SELECT needs a SET, that SET also covers the other joins, so they need no hint. */
function selectNeedsSet({ operator, statement }: Planned): boolean {
  return blocksNeedingSet(statement).has('block' in operator ? operator.block : undefined);
}

const hintAdviceCache = memoized<RuleContext, Map<readonly Planned[], TtlAdvice | undefined>>(
  () => new Map(),
);

/** Undefined where the hint would be in a view, and would be wrong for another statement that reads the view. */
function adviseHint(operator: Operator, context: RuleContext): TtlAdvice | undefined {
  return memo(hintAdviceCache(context), usesOf(operator, context.plan), () => {
    const expirable = expirableStates(operator);
    const expired = expirable.flatMap((each) => statesUnderSameHint(operator, each, context.plan));
    const conflicts = ({ inputState }: PlannedState): boolean =>
      Boolean(inputState.ttl ?? reasonNotToExpire(inputState)) || inputState.hintOutcome !== 'kept';
    if (expired.some(conflicts)) return undefined;
    const { ttl, noFixReason } = ttlLength(operatorsOf(expired), context);
    const entries = operator.inputStates.flatMap((each): HintEntry[] => {
      const target = expirable.includes(each) && ttlHintTarget(operator, each);
      if (target) return [{ ...target, ttl }];
      const hasTtl = statesUnderSameHint(operator, each, context.plan).some((use) => use.inputState.ttl);
      return hasTtl ? [] : zeroTtlEntries(operator, [each]);
    });
    // dbt may expand `{{ this }}` to a quoted, qualified name or to a subquery, and neither is a valid hint key.
    const templates = entries.map(({ key }) => key).filter((key) => key.includes('{{'));
    if (templates.length > 0 && isDbtModel(context.script))
      return withoutFix(messages.help.aliasForTemplate(templates), messages.because.templateName(templates));
    const needsAlias = entries.some((entry) => entry.needsAlias);
    const help = (needsAlias ? messages.help.aliasAndHint : messages.help.hint)(hintText(entries));
    if (noFixReason) return withoutFix(help, noFixReason);
    return { help, notes: [], fix: ttlFix(ttl, messages.fix.hint(ttl), hintEdits(entries), expired) };
  });
}

const operatorsOf = (states: readonly PlannedState[]): Operator[] => [
  ...new Set(states.map(({ operator }) => operator)),
];

/** `--state-ttl` lets `--fix` expire events only. A fix that also expires a keyed table needs `--unsafe-fixes`. */
function ttlFix(
  ttl: string,
  description: string,
  edits: readonly Edit[],
  expired: readonly PlannedState[],
): Fix {
  const changesTtlOf = expired.map(({ inputState }) => inputState);
  const tables = changesTtlOf.filter(({ role }) => role === 'keyed').map((each) => each.inputDescription);
  if (tables.length === 0) return { safety: 'unsafe', description, edits, changesTtlOf, addsTtl: true, ttl };
  return {
    safety: 'unsafe',
    description: messages.fix.withKeyedTables(description, tables),
    edits,
    changesTtlOf,
    ttl,
  };
}

const jobsNeedingTtl = memoized((uses: readonly Planned[]) => {
  const unbounded = uses.filter(({ operator }) => expirableStates(operator).length > 0);
  return [...new Set(unbounded.map(({ statement }) => statement))];
});

const WHY_NO_SET: Partial<Record<SetPlacement, string>> = {
  'view readers': messages.because.unreadView,
  'dbt model': messages.because.dbtModel,
  'job configuration': messages.because.singleStatement,
};

function adviseSet({ operator, statement: job }: Planned, context: RuleContext): TtlAdvice {
  const jobs = jobsNeedingTtl(usesOf(operator, context.plan));
  const effect = setEffect(jobs, context);
  const hintOutcome = operator.inputStates[0]?.hintOutcome ?? 'kept';
  if (effect.wronglyExpired)
    return withoutFix(
      helpWithoutSet(operator, hintOutcome),
      messages.because.setWouldExpire(effect.wronglyExpired),
    );

  const { ttl, noFixReason, fix } = setFix(effect, job, jobs, context);
  const placement = placementFor(job);
  const zeros = effect.excluded
    .filter(({ select }) => select === effect.excluded[0]?.select)
    .map((target) => ({ ...target, ttl: '0' }));
  const help = messages.help.set({
    placement,
    key: ttlKey(job.platform),
    ttl,
    hintOutcome: isHintable(operator) ? undefined : hintOutcome,
    excludingHint: zeros.length > 0 ? hintText(zeros) : undefined,
  });
  const reason = noFixReason ?? WHY_NO_SET[placement] ?? (fix ? undefined : messages.because.noPlaceForSet);
  return reason === undefined ? { help, notes: [], fix } : withoutFix(help, reason);
}

function placementFor(job: StatementPlan): SetPlacement {
  if (!job.job) return 'view readers';
  if (!takesOneStatement(job)) return scopeOf(job);
  return isDbtModel(job.script) ? 'dbt model' : 'job configuration';
}

const scopeOf = ({ statement }: StatementPlan): 'statement' | 'statement set' =>
  statement.kind === 'statement-set' ? 'statement set' : 'statement';

interface SetFix {
  readonly ttl: string;
  readonly noFixReason: string | undefined;
  readonly fix: Fix | undefined;
}

const setFixCache = memoized<RuleContext, Map<SetEffect, SetFix>>(() => new Map());

/** All the findings that one SET fixes share the same edits. */
function setFix(
  effect: SetEffect,
  job: StatementPlan,
  jobs: readonly StatementPlan[],
  context: RuleContext,
): SetFix {
  return memo(setFixCache(context), effect, () => {
    const { ttl, noFixReason } = ttlLength(operatorsOf(effect.expired), context);
    const key = ttlKey(job.platform);
    const statements = new Map(jobs.map((each) => [each.statement, each]));
    const sets = [...statements.values()].map((each) => scopedSet(each, key, ttl, context));
    if (!sets.every((each) => each !== undefined)) return { ttl, noFixReason, fix: undefined };
    const entries = [
      ...effect.hinted.map((target) => ({ ...target, ttl })),
      ...effect.excluded.map((target) => ({ ...target, ttl: '0' })),
    ];
    // An alias and a semicolon may be inserted at the same offset, so the edits of the hint must come first.
    const edits = [...hintEdits(entries), ...sets.flat()];
    return {
      ttl,
      noFixReason,
      fix: ttlFix(ttl, messages.fix.set(key, scopeOf(job), ttl), edits, effect.expired),
    };
  });
}

function helpWithoutSet(operator: Operator, hintOutcome: HintOutcome): string {
  if (!isJoin(operator)) return messages.help.separateJob;
  if (hintOutcome === 'unsupported') return messages.help.upgradeAndHint;
  if (hintOutcome === 'reordered') return messages.help.stopReorderingAndHint;
  return operator.origin.kind !== 'from' || hintOutcome === 'may-be-copied'
    ? messages.help.rewriteSubqueryAndHint
    : messages.help.hintEachInput;
}
