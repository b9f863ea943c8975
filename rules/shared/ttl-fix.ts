// Giving an operator's unbounded state a TTL: by a hint where one reaches, else by a SET for its statement.
import { groupBy, memo, memoized } from '../../src/catalog/memo.js';
import type { Edit, Fix } from '../../src/lint/finding.js';
import type { RuleContext } from '../../src/lint/rule.js';
import type { QueryBlock } from '../../src/plan/logical/rel.js';
import { isJoin, type Operator, type Store } from '../../src/plan/operator.js';
import type { Planned, ScriptPlan, StatementPlan } from '../../src/plan/plan.js';
import { grows } from '../../src/plan/properties/extent.js';
import { spanKey } from '../../src/source/span.js';
import { quoteString } from '../../src/syntax/names.js';
import { takesOneStatement } from './scoped-set.js';
import { hintEdits, hintReach, hintText, type HintEntry } from './ttl-hint.js';
import { ttlKeyOf, ttlSetting } from './ttl-setting.js';

export interface TtlRemedy {
  /** To follow "or": "bound the state with …". */
  readonly advice: string;
  readonly fix: Fix | undefined;
}

/** For an operator that takes a TTL and has unbounded stores. No TTL that the user set is changed, not even a hinted zero. */
export function ttlRemedy(planned: Planned, context: RuleContext): TtlRemedy {
  const { operator, statement } = planned;
  if (openStores(operator).length === 0)
    return { advice: 'raise the STATE_TTL of 0, which turns expiry off', fix: undefined };
  const { jobs, hasUsersTtl } = summaryOf(usesOf(operator, context.plan));
  const entries = entriesFor(operator, context);
  // A hint in a view would win over the TTL that another job sets for it.
  const hintWillDo = entries !== undefined && !hasUsersTtl;
  const joinsNeedSet = !optionMisses(operator, context) && hasJoinPastHints(planned, context);
  if (hintWillDo && !joinsNeedSet) return byHint(entries, context);

  if (!entries && optionMisses(operator, context)) {
    return {
      advice: 'bound the state by naming every input, in a subquery if need be, in the STATE_TTL hint',
      fix: undefined,
    };
  }

  const remedy = bySetting(statement, jobs, operator, context);
  return remedy.fix || !hintWillDo ? remedy : byHint(entries, context);
}

/** Once one input of a multi-way join has a hint, as a bounded one must, the option reaches none of them. */
function optionMisses({ kind, stores }: Operator, { environment }: RuleContext): boolean {
  const isHinted = ({ syntax, input }: Store): boolean =>
    syntax?.ttlHint !== undefined || !grows(input.extent);
  return kind === 'multi-join' && environment.target.since('2.2') && stores.some(isHinted);
}

function openStores({ stores }: Operator): Store[] {
  return stores.filter(({ state, syntax }) => state === 'unbounded' && !syntax?.ttlHint);
}

function entriesFor(operator: Operator, { environment, stateTtl }: RuleContext): HintEntry[] | undefined {
  const reaches = openStores(operator).map((store) => hintReach(operator, store, environment.target));
  return reaches.every((reach) => reach !== undefined)
    ? reaches.map((reach) => ({ ...reach, ttl: stateTtl }))
    : undefined;
}

const blocksPastHints = new WeakMap<StatementPlan, ReadonlySet<QueryBlock | undefined>>();

/** Where one join of a SELECT needs a SET, a hint for another would be clutter. */
function hasJoinPastHints({ operator, statement }: Planned, context: RuleContext): boolean {
  const blocks = memo(
    blocksPastHints,
    statement,
    () =>
      new Set(
        statement.operators.flatMap((other) =>
          isJoin(other) && !entriesFor(other, context) ? [other.block] : [],
        ),
      ),
  );
  return blocks.has('block' in operator ? operator.block : undefined);
}

const placeOf = ({ kind, node }: Operator): string => `${kind}:${spanKey(node)}`;

const usesByPlace = memoized(({ operators }: ScriptPlan) => {
  const stateful = operators.filter(({ operator }) => operator.stores.length > 0);
  return groupBy(stateful, ({ operator }) => placeOf(operator));
});

/** The operator as each statement plans it: more than once if it stands in a view. */
function usesOf(operator: Operator, plan: ScriptPlan): Planned[] {
  return usesByPlace(plan).get(placeOf(operator)) ?? [];
}

const summaryOf = memoized((uses: readonly Planned[]) => {
  const open = uses.filter(({ operator }) => openStores(operator).length > 0);
  return {
    /** One for each statement that needs the TTL. */
    jobs: [...new Map(open.map(({ statement: job }) => [job.statement, job])).values()],
    hasUsersTtl: uses.some(({ operator }) =>
      operator.stores.some(({ state, ttl }) => state === 'ttl' && ttl?.origin === 'option'),
    ),
  };
});

function byHint(entries: readonly HintEntry[], { stateTtl }: RuleContext): TtlRemedy {
  const alias = entries.some(({ unnamed }) => unnamed) ? 'an alias for the subquery and ' : '';
  return {
    advice: `bound the state with ${alias}${hintText(entries)}`,
    fix: ttlFix(
      `add a STATE_TTL hint; rows that are not written for ${stateTtl} are forgotten`,
      hintEdits(entries),
    ),
  };
}

function ttlFix(description: string, edits: readonly Edit[]): Fix {
  return { safety: 'unsafe', description, edits, addsTtl: true };
}

function bySetting(
  job: StatementPlan,
  jobs: readonly StatementPlan[],
  operator: Operator,
  context: RuleContext,
): TtlRemedy {
  const { stateTtl, environment } = context;
  const key = ttlKeyOf(job);
  const option = `${quoteString(key)} = ${quoteString(stateTtl)}`;
  const reason = !environment.target.since('1.19')
    ? ' (STATE_TTL hints need Flink 1.19)'
    : entriesFor(operator, context)
      ? ''
      : ', as a STATE_TTL hint cannot reach all of it';
  if (!job.job)
    return {
      advice: `bound the state with SET ${option} before each statement that reads this view${reason}`,
      fix: undefined,
    };
  if (takesOneStatement(job))
    return { advice: `bound the state by running this statement with ${option}${reason}`, fix: undefined };

  const { zeros, exposed, edits } = ttlSetting(jobs, context);
  if (exposed) {
    const advice = `bound the state by naming each input, in a subquery if need be, in a STATE_TTL hint`;
    const danger = `SET ${option} would also expire the rows of ${exposed.of}, which are read only once`;
    return {
      advice: environment.target.since('1.19')
        ? `${advice}; ${danger}`
        : `move to Flink 1.19 and ${advice}; ${danger}`,
      fix: undefined,
    };
  }
  const spared = zeros.length > 0 ? `, and spare the bounded side with ${hintText(zeros.slice(0, 1))}` : '';
  const scope = job.statement.kind === 'statement-set' ? 'statement set' : 'statement';
  const description = `set ${key} for the ${scope}; all of its state that is not written for ${stateTtl} is forgotten`;
  return {
    advice: `bound the state with SET ${option} before the ${scope}${reason}${spared}`,
    fix: edits && ttlFix(description, edits),
  };
}
