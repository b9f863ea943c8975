import {
  defineRule,
  DELTA_STRATEGY,
  type Join,
  type Planned,
  type Report,
  type RuleContext,
} from '../../src/lint/rule-api.js';
import { removeBlockers } from '../shared/delta/fix.js';
import { isRefusedByForce } from '../shared/delta/forced.js';
import { scopedSet } from '../shared/scoped-set.js';
import { explainBlockers } from './blockers.js';
import { messages } from './messages.js';

export default defineRule({
  name: 'delta-join-candidate',
  severity: 'info',
  summary:
    'A join of Fluss tables that can run as a delta join, with no join state, or could after a change.',
  fixable: true,
  check(context) {
    // Confluent Cloud has neither Fluss tables nor the options that this rule advises.
    if (context.plan.platform === 'confluent') return;
    const candidates = context.plan.joins.filter(({ operator }) => operator.delta);
    // A join in a view is reported only once, so report the jobs that block it first.
    for (const planned of candidates.filter(({ operator }) => operator.kind !== 'delta-join')) {
      const report = blocked(planned, context);
      if (report) context.report(report);
    }
    for (const planned of candidates) {
      if (planned.operator.kind === 'delta-join' && !planned.operator.delta?.forced)
        context.report(candidateReport(planned, context));
    }
  },
});

function candidateReport({ operator: join, statement }: Planned<Join>, context: RuleContext): Report {
  const { release } = context.environment.target;
  if (join.delta?.uncertain) return { at: join.node, ...messages.mayQualify(release) };
  const edits = scopedSet(statement, DELTA_STRATEGY, 'FORCE', context);
  return {
    at: join.node,
    ...messages.qualifies(release),
    fix: edits && { safety: 'unsafe', description: messages.forceFix, edits },
  };
}

function blocked(planned: Planned<Join>, context: RuleContext): Report | undefined {
  const { operator: join } = planned;
  const { target } = context.environment;
  const blockers = explainBlockers(join, target);
  if (blockers.length === 0) return undefined;
  const isRejected = isRefusedByForce(planned, context);
  const headline = isRejected ? messages.rejectedByForce : messages.blocked;
  const rejectionLevel = target.certainlySince('2.1') && !join.delta?.uncertain ? 'error' : 'warning';
  return {
    at: join.node,
    ...headline(target.release),
    related: blockers.flatMap(({ at, reason }) => (at ? [{ at, text: reason }] : [])),
    // A blocker that has no place in the text cannot be a label.
    notes: [...new Set(blockers.filter(({ at }) => !at).map(({ reason }) => reason))],
    help: [...new Set(blockers.flatMap(({ help }) => help ?? []))].join('; '),
    severity: isRejected ? rejectionLevel : undefined,
    fix: removeBlockers(planned, context),
  };
}
