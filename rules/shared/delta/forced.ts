import {
  DELTA_STRATEGY,
  enumSetting,
  memoized,
  type Join,
  type Planned,
  type RuleContext,
  type StatementPlan,
} from '../../../src/lint/rule-api.js';
import { jobsPlannedTogether } from '../lookups.js';

const hasDeltaJoin = memoized((jobs: readonly StatementPlan[]) =>
  jobs.some(({ operators }) => operators.some(({ kind }) => kind === 'delta-join')),
);

/** With the strategy FORCE, Flink rejects a plan that has a regular join and no delta join at all. */
export function isRefusedByForce(
  { operator, statement }: Planned<Join>,
  { plan, environment }: RuleContext,
): boolean {
  if (operator.kind !== 'regular-join' || !statement.job || !environment.target.since('2.1')) return false;
  if (enumSetting(statement.settings, DELTA_STRATEGY) !== 'FORCE') return false;
  return !hasDeltaJoin(jobsPlannedTogether(statement, plan));
}
