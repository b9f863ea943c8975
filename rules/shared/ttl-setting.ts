// Giving whole statements a TTL by SET, so that only their event state expires.
import { memo, memoized } from '../../src/catalog/memo.js';
import type { RuleContext } from '../../src/lint/rule.js';
import { isJoin, type Operator, type Store } from '../../src/plan/operator.js';
import type { ScriptPlan, StatementPlan } from '../../src/plan/plan.js';
import { hintReach, type HintReach } from '../../src/plan/properties/hint-reach.js';
import type { StoreRole } from '../../src/plan/properties/store-role.js';
import { lineOf } from '../../src/source/span.js';
import { plannedWith } from './lookups.js';
import { operatorName } from './operator-words.js';
import { hintedWith, type PlannedStore } from './ttl-stores.js';

/** What a SET of the TTL before some statements does, and the hints that go with it. */
export interface SetEffect {
  readonly expired: readonly PlannedStore[];
  /** Inputs that a hint of '0' excludes. */
  readonly zeros: readonly HintReach[];
  /** Inputs of a multi-way join, which the SET no longer reaches once another input has a '0'. */
  readonly hinted: readonly HintReach[];
  /** State that must not expire and that no hint can exclude, in words. */
  readonly exposed: string | undefined;
}

/** Why state of each role must not expire. Undefined where it may. */
export function whyKept({ role, of, input }: Store): string | undefined {
  const reasons: Record<StoreRole, string | undefined> = {
    events: undefined,
    keyed: undefined,
    dimension: `${of}, which is a dimension table`,
    bounded: `${of}, which ${input.extent === 'unknown' ? 'may be' : 'is'} read only once`,
    versioned: `${of}, which is the versioned table of a temporal join`,
    changelog: `the rows that ChangelogNormalize keeps of ${of}`,
    limit: 'the row count of a LIMIT',
  };
  return reasons[role];
}

/** The state that is unbounded, has no hint of '0', and may expire. */
export function openStores({ stores }: Operator): Store[] {
  return stores.filter((store) => store.state === 'unbounded' && !store.syntax?.ttlHint && !whyKept(store));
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
        openStores(operator).some((store) => store.takesJobTtl && !hintReach(operator, store)) &&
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
    const reached = new Set(jobs.flatMap((job) => plannedWith(job, context.plan)));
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
  const reasonFor = (store: Store): string | undefined => {
    if (isAccepted(operator, context))
      return (
        whyKept(store) ?? `the ${operatorName(operator)} on line ${line()}, whose state a comment accepts`
      );
    return (
      whyKept(store) ??
      (isOtherInsert ? `the ${operatorName(operator)} of another INSERT, on line ${line()}` : undefined)
    );
  };
  const reached = operator.stores.filter(({ takesJobTtl }) => takesJobTtl);
  const kept = reached.filter(reasonFor);
  const expired = reached.filter((store) => !kept.includes(store));
  // A hint in a view also reaches the other statements that read the view.
  const reachOf = (store: Store): HintReach | undefined =>
    hintedWith(operator, store, context.plan).some((use) => use.store.ttl)
      ? undefined
      : hintReach(operator, store);
  // A '0' on event state that nobody accepted would block the fix of its own finding.
  const needsTtl = isAccepted(operator, context) ? [] : openStores(operator);
  const needHint = operator.kind === 'multi-join' && kept.length > 0 ? expired : [];
  const isShared = (store: Store): boolean => hintedWith(operator, store, context.plan).length > 1;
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
