// Giving whole statements a TTL by SET, without harm to the rows that are read only once.
import { memo, memoized } from '../../src/catalog/memo.js';
import { ttlKey } from '../../src/catalog/platform.js';
import type { Edit } from '../../src/lint/finding.js';
import type { RuleContext } from '../../src/lint/rule.js';
import { operatorsUnder, type Operator, type OperatorKind, type Store } from '../../src/plan/operator.js';
import type { ScriptPlan, StatementPlan } from '../../src/plan/plan.js';
import { grows } from '../../src/plan/properties/extent.js';
import { plannedWith } from './lookups.js';
import { scopedSet } from './scoped-set.js';
import { hintEdits, hintReach, type HintEntry } from './ttl-hint.js';

/** The operators whose state `table.exec.state.ttl` expires. */
const TAKES_TTL: readonly OperatorKind[] = [
  'regular-join',
  'multi-join',
  'temporal-join',
  'group-aggregate',
  'deduplicate',
  'top-n',
  'over-aggregate',
  'limit',
  'changelog-normalize',
  'sink-materializer',
];

export function ttlKeyOf({ platform }: StatementPlan): string {
  return ttlKey(platform);
}

/** What keeps a statement's TTL away from the rows of bounded inputs, which would expire and never return. */
interface Shield {
  readonly zeros: readonly HintEntry[];
  /** A store that no hint can spare. */
  readonly exposed: Store | undefined;
}

interface TtlSetting extends Shield {
  /** Undefined where a statement has no place for a SET. */
  readonly edits: readonly Edit[] | undefined;
}

const settingsIn = memoized<ScriptPlan, Map<object, TtlSetting>>(() => new Map());

/** For the statements of these jobs. Many findings may ask for the same ones, and then share the answer. */
export function ttlSetting(jobs: readonly StatementPlan[], context: RuleContext): TtlSetting {
  const [only] = jobs.length === 1 ? jobs : [];
  return memo(settingsIn(context.plan), only?.statement ?? jobs, () => {
    const shields = jobs.map((job) => shieldOf(job, context));
    const zeros = shields.flatMap((shield) => shield.zeros);
    const sets = jobs.map((job) => scopedSet(job, ttlKeyOf(job), context.stateTtl));
    // An alias and the semicolon may go in at one place, and do so in the order of the edits.
    const edits = sets.every((each) => each !== undefined)
      ? [...hintEdits(zeros), ...sets.flat()]
      : undefined;
    return { zeros, exposed: shields.find(({ exposed }) => exposed)?.exposed, edits };
  });
}

function shieldOf(job: StatementPlan, { plan, environment }: RuleContext): Shield {
  const zeros: HintEntry[] = [];
  let exposed: Store | undefined;
  for (const operator of plannedWith(job, plan).flatMap(({ operators }) => operators)) {
    if (!TAKES_TTL.includes(operator.kind)) continue;
    for (const store of operator.stores) {
      if (grows(store.input.extent) || store.syntax?.ttlHint) continue;
      const reach = hintReach(operator, store, environment.target);
      if (reach) zeros.push({ ...reach, ttl: '0' });
      else if (!isRewritten(store.input)) exposed ??= store;
    }
  }
  return { zeros, exposed };
}

/** A few rows that a stream keeps updating, such as a running total, are renewed as long as the stream flows. */
function isRewritten(input: Operator): boolean {
  const below = operatorsUnder(input);
  return (
    below.some(
      (operator) => operator.kind === 'source' && operator.role === 'stream' && grows(operator.extent),
    ) && below.every(({ kind }) => kind !== 'limit')
  );
}
