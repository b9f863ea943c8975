import {
  defineRule,
  DELTA_STRATEGY,
  type Join,
  type Planned,
  type Report,
  type RuleContext,
} from '../../src/lint/rule-api.js';
import { removeBlockers } from '../shared/delta-fix.js';
import { isRefusedByForce } from '../shared/forced-delta.js';
import { scopedSet } from '../shared/scoped-set.js';
import { obstaclesOf } from './obstacles.js';

export default defineRule({
  name: 'delta-join-candidate',
  severity: 'info',
  summary:
    'A join of Fluss tables can run as a delta join, with no join state, or could if its blockers were removed.',
  fixable: true,
  check(context) {
    // Confluent Cloud has neither Fluss tables nor the options that this rule advises.
    if (context.plan.platform === 'confluent') return;
    const judged = context.plan.joins.filter(({ operator }) => operator.delta);
    // A view's join is reported once, and a job that blocks it matters more than one that does not.
    for (const planned of judged.filter(({ operator }) => operator.kind !== 'delta-join')) {
      const report = blocked(planned, context);
      if (report) context.report(report);
    }
    for (const planned of judged) {
      if (planned.operator.kind === 'delta-join' && !planned.operator.delta?.forced)
        context.report(qualified(planned, context));
    }
  },
});

function qualified({ operator: join, statement }: Planned<Join>, context: RuleContext): Report {
  const release = `Flink ${context.environment.target.release}`;
  const pin = `SET '${DELTA_STRATEGY}' = 'FORCE'`;
  if (join.delta?.uncertain) {
    return {
      at: join.node,
      message: `this join may run as a delta join on ${release}: nothing that flint can see blocks it, but some of its tables or its sink cannot be seen`,
      help: `the sink needs the join's key as its primary key; to be sure, ${pin}, with which Flink refuses a job that has no delta join`,
    };
  }
  const edits = scopedSet(statement, DELTA_STRATEGY, 'FORCE', context);
  const description =
    'pin the delta join with FORCE; Flink then refuses the statement if it no longer qualifies';
  return {
    at: join.node,
    message: `this join qualifies as a delta join on ${release}, and so keeps no rows in state`,
    label: 'delta join, not pinned',
    help: `pin it with ${pin}, so that a later edit cannot silently make it a regular join`,
    fix: edits && { safety: 'unsafe', description, edits },
  };
}

function blocked(planned: Planned<Join>, context: RuleContext): Report | undefined {
  const { operator: join } = planned;
  const { target } = context.environment;
  const obstacles = obstaclesOf(join, target);
  if (obstacles.length === 0) return undefined;
  const isRefused = isRefusedByForce(planned, context);
  const verdict = isRefused
    ? `Flink ${target.release} refuses this statement, since the strategy is FORCE and this is no delta join`
    : `this join of Fluss tables is no delta join on Flink ${target.release}`;
  const isCertain = target.certainlySince('2.1') && !join.delta?.uncertain;
  return {
    at: join.node,
    message: `${verdict}: ${[...new Set(obstacles.map(({ reason }) => reason))].join('; ')}`,
    label: 'a delta join would keep no rows in state',
    related: obstacles.flatMap(({ label }) => label ?? []),
    help: [...new Set(obstacles.map(({ remedy }) => remedy))].join('; '),
    severity: isRefused ? (isCertain ? 'error' : 'warning') : undefined,
    fix: removeBlockers(planned, context),
  };
}
