// Giving an operator's unbounded event state a TTL: by a hint where one reaches, else by a SET for its statement.
import {
  isDimension,
  isJoin,
  memo,
  memoized,
  quoteString,
  ttlHintTarget,
  ttlKey,
  type Edit,
  type Fix,
  type HintOutcome,
  type Operator,
  type OperatorState,
  type Planned,
  type QueryBlock,
  type RuleContext,
  type StatementPlan,
} from '../../../src/lint/rule-api.js';
import { listOf } from '../messages.js';
import { scopedSet, takesOneStatement } from '../scoped-set.js';
import { hintEdits, hintText, type HintEntry } from './hint-edits.js';
import { ttlLength } from './length.js';
import { expirableStates, setEffect, reasonNotToExpire, type SetEffect } from './set-effect.js';
import { statesUnderSameHint, usesOf, type PlannedState } from './affected-state.js';

export interface TtlAdvice {
  /** To follow "or": "bound the state with …". */
  readonly advice: string;
  /** Why there is no fix. */
  readonly notes: readonly string[];
  readonly fix: Fix | undefined;
}

const withheld = (advice: string, reason: string): TtlAdvice => ({
  advice,
  notes: [`no automatic fix: ${reason}`],
  fix: undefined,
});

const NAME_EACH_INPUT = 'bound the state by naming each input, in a subquery if need be, in a STATE_TTL hint';

/** For an operator that takes a TTL and has unbounded stores. No TTL that the user set is changed, not even a hinted zero. */
export function ttlAdvice(planned: Planned, context: RuleContext): TtlAdvice {
  const { operator } = planned;
  const open = expirableStates(operator);
  if (open.length === 0) return withoutEventState(operator);
  const hinted = isHintable(operator) ? byHint(operator, context) : undefined;
  const missesOption =
    open.some(({ takesJobTtl }) => !takesJobTtl) ||
    // Once one input of a multi-way join has a hint, as a dimension must, the option reaches none of them.
    (operator.kind === 'multi-join' &&
      operator.inputStates.some((store) => reasonNotToExpire(store) && ttlHintTarget(operator, store)));
  if (missesOption)
    return (
      hinted ?? withheld(NAME_EACH_INPUT, 'an input of this multi-way join has no name that a hint can use')
    );
  if (hinted && !hasJoinPastHints(planned)) return hinted;
  const set = bySetting(planned, context);
  return set.fix ? set : (hinted ?? set);
}

function withoutEventState(operator: Operator): TtlAdvice {
  const unbounded = operator.inputStates.filter(({ state }) => state === 'unbounded');
  const [reason] = unbounded.flatMap((store) =>
    store.syntax?.ttlHint ? [] : (reasonNotToExpire(store) ?? []),
  );
  if (!reason || unbounded.some((store) => store.syntax?.ttlHint && !reasonNotToExpire(store)))
    return { advice: 'raise the STATE_TTL of 0, which turns expiry off', notes: [], fix: undefined };
  const zeros = zerosFor(operator, unbounded);
  const how = zeros.length > 0 ? hintText(zeros) : 'a flint-ignore comment';
  return withheld(`if the table fits in state, accept it with ${how}`, `a TTL would expire ${reason}`);
}

function zerosFor(operator: Operator, stores: readonly OperatorState[]): HintEntry[] {
  return stores.flatMap((store) => {
    const reach = isDimension(store.role) && !store.syntax?.ttlHint && ttlHintTarget(operator, store);
    return reach ? [{ ...reach, ttl: '0' }] : [];
  });
}

const isHintable = (operator: Operator): boolean =>
  expirableStates(operator).every((store) => ttlHintTarget(operator, store));

const blocksPastHints = new WeakMap<StatementPlan, ReadonlySet<QueryBlock | undefined>>();

/** Where one join of a SELECT needs a SET, a hint for another would be clutter. */
function hasJoinPastHints({ operator, statement }: Planned): boolean {
  const blocks = memo(
    blocksPastHints,
    statement,
    () =>
      new Set(
        statement.operators.flatMap((other) => (isJoin(other) && !isHintable(other) ? [other.block] : [])),
      ),
  );
  return blocks.has('block' in operator ? operator.block : undefined);
}

const hintRemedies = memoized<RuleContext, Map<readonly Planned[], TtlAdvice | undefined>>(() => new Map());

/** Undefined where the hint stands in a view, and would be wrong for another statement that reads the view. */
function byHint(operator: Operator, context: RuleContext): TtlAdvice | undefined {
  return memo(hintRemedies(context), usesOf(operator, context.plan), () => {
    const open = expirableStates(operator);
    const expired = open.flatMap((store) => statesUnderSameHint(operator, store, context.plan));
    if (expired.some(({ store }) => store.ttl ?? reasonNotToExpire(store) ?? store.hintOutcome !== 'kept'))
      return undefined;
    const { ttl, objection } = ttlLength(operatorsOf(expired), context);
    const entries = operator.inputStates.flatMap((store): HintEntry[] => {
      const reach = open.includes(store) && ttlHintTarget(operator, store);
      if (reach) return [{ ...reach, ttl }];
      const hasTtl = statesUnderSameHint(operator, store, context.plan).some((use) => use.store.ttl);
      return hasTtl ? [] : zerosFor(operator, [store]);
    });
    const alias = entries.some(({ needsAlias: unnamed }) => unnamed) ? 'an alias for the subquery and ' : '';
    const advice = `bound the state with ${alias}${hintText(entries)}`;
    if (objection) return withheld(advice, objection);
    const description = `add a STATE_TTL hint; rows that are not written for ${ttl} are forgotten`;
    return { advice, notes: [], fix: ttlFix(description, hintEdits(entries), expired) };
  });
}

const operatorsOf = (stores: readonly PlannedState[]): Operator[] => [
  ...new Set(stores.map(({ operator }) => operator)),
];

/** Naming a TTL is consent for event state alone, so a fix that expires a keyed table is an ordinary unsafe one. */
function ttlFix(description: string, edits: readonly Edit[], expired: readonly PlannedState[]): Fix {
  const changesTtlOf = expired.map(({ store }) => store);
  const tables = changesTtlOf.filter(({ role }) => role === 'keyed').map(({ inputDescription: of }) => of);
  if (tables.length === 0) return { safety: 'unsafe', description, edits, changesTtlOf, addsTtl: true };
  const risk = `an unchanged row of ${listOf(tables)} then no longer matches, and its results are no longer updated or deleted`;
  return { safety: 'unsafe', description: `${description}: ${risk}`, edits, changesTtlOf };
}

/** One for each statement that needs the TTL. */
const jobsOf = memoized((uses: readonly Planned[]) => {
  const open = uses.filter(({ operator }) => expirableStates(operator).length > 0);
  return [...new Set(open.map(({ statement }) => statement))];
});

const WHY_NO_HINT: Record<HintOutcome, string> = {
  kept: ', as a STATE_TTL hint cannot reach all of it',
  unsupported: ' (STATE_TTL hints need Flink 1.19)',
  reordered: ', as join reordering drops STATE_TTL hints',
  'aggregate-moved': ', as Flink moves the aggregate below this join and drops its STATE_TTL hints',
  'may-be-dropped': ', as Flink may rebuild this join and drop its STATE_TTL hints',
  'may-be-copied': ", as Flink may copy this join's STATE_TTL hints to the join of the subquery",
};

function bySetting({ operator, statement: job }: Planned, context: RuleContext): TtlAdvice {
  const jobs = jobsOf(usesOf(operator, context.plan));
  const effect = setEffect(jobs, context);
  const fate = operator.inputStates[0]?.hintOutcome ?? 'kept';
  if (effect.exposed)
    return withheld(adviceWithoutSet(operator, fate), `a job-wide TTL would also expire ${effect.exposed}`);

  const { ttl, objection, fix } = setFix(effect, job, jobs, context);
  const option = `${quoteString(ttlKey(job.platform))} = ${quoteString(ttl)}`;
  const reason = isHintable(operator) ? '' : WHY_NO_HINT[fate];
  const zeros = effect.zeros.filter(({ select }) => select === effect.zeros[0]?.select);
  const excluded =
    zeros.length > 0
      ? `, and exclude what must not expire with ${hintText(zeros.map((reach) => ({ ...reach, ttl: '0' })))}`
      : '';
  const advise = (how: string): string => `bound the state ${how}${reason}${excluded}`;
  if (!job.job) {
    const advice = advise(`with SET ${option} before each statement that reads this view`);
    return withheld(advice, objection ?? 'no statement reads this view, so a SET has no place');
  }
  if (takesOneStatement(job)) {
    const advice = advise(`by running this statement with ${option}`);
    return withheld(advice, objection ?? 'this file is one statement, and what runs it may not take a SET');
  }
  const advice = advise(`with SET ${option} before the ${scopeOf(job)}`);
  if (objection !== undefined || !fix)
    return withheld(advice, objection ?? 'there is no safe place for a SET');
  return { advice, notes: [], fix };
}

const scopeOf = ({ statement }: StatementPlan): string =>
  statement.kind === 'statement-set' ? 'statement set' : 'statement';

interface SetFix {
  readonly ttl: string;
  readonly objection: string | undefined;
  readonly fix: Fix | undefined;
}

const setFixes = memoized<RuleContext, Map<SetEffect, SetFix>>(() => new Map());

/** The findings that one SET fixes share its edits. */
function setFix(
  effect: SetEffect,
  job: StatementPlan,
  jobs: readonly StatementPlan[],
  context: RuleContext,
): SetFix {
  return memo(setFixes(context), effect, () => {
    const { ttl, objection } = ttlLength(operatorsOf(effect.expired), context);
    const key = ttlKey(job.platform);
    const statements = new Map(jobs.map((each) => [each.statement, each]));
    const sets = [...statements.values()].map((each) => scopedSet(each, key, ttl, context));
    if (!sets.every((each) => each !== undefined)) return { ttl, objection, fix: undefined };
    const entries = [
      ...effect.hinted.map((reach) => ({ ...reach, ttl })),
      ...effect.zeros.map((reach) => ({ ...reach, ttl: '0' })),
    ];
    const description = `set ${key} for the ${scopeOf(job)}; its event state that is not written for ${ttl} is forgotten`;
    // An alias and the semicolon may go in at one place, and do so in the order of the edits.
    return {
      ttl,
      objection,
      fix: ttlFix(description, [...hintEdits(entries), ...sets.flat()], effect.expired),
    };
  });
}

function adviceWithoutSet(operator: Operator, fate: HintOutcome): string {
  if (!isJoin(operator)) return 'move it to a job of its own, and give that job a TTL';
  if (fate === 'unsupported') return `move to Flink 1.19 and ${NAME_EACH_INPUT}`;
  if (fate === 'reordered') return `turn join reordering off, and ${NAME_EACH_INPUT}`;
  return operator.origin.kind !== 'from' || fate === 'may-be-copied'
    ? `write the subquery as a join, and ${NAME_EACH_INPUT}`
    : NAME_EACH_INPUT;
}
