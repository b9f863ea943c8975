import { memoized } from '../../src/util/memo.js';
import { enumSetting } from '../../src/catalog/options/settings.js';
import type { RuleContext } from '../../src/lint/rule.js';
import { DELTA_STRATEGY } from '../../src/plan/joins/delta/delta-join.js';
import type { Join } from '../../src/plan/operator.js';
import type { Planned, StatementPlan } from '../../src/plan/plan.js';
import { jobsPlannedTogether } from './lookups.js';

const hasDeltaJoin = memoized((jobs: readonly StatementPlan[]) =>
  jobs.some(({ operators }) => operators.some(({ kind }) => kind === 'delta-join')),
);

/** Under FORCE, Flink refuses a plan that has a regular join and no delta join at all. */
export function isRefusedByForce(
  { operator, statement }: Planned<Join>,
  { plan, environment }: RuleContext,
): boolean {
  if (operator.kind !== 'regular-join' || !statement.job || !environment.target.since('2.1')) return false;
  if (enumSetting(statement.settings, DELTA_STRATEGY) !== 'FORCE') return false;
  return !hasDeltaJoin(jobsPlannedTogether(statement, plan));
}
