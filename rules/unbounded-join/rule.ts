import { defineRule, isDimension, type OperatorState } from '../../src/lint/rule-api.js';
import { removeBlockers } from '../shared/delta-fix.js';
import { isRefusedByForce } from '../shared/forced-delta.js';
import { ttlAdvice } from '../shared/ttl/advice.js';
import { describeGrowth } from './wording.js';

export default defineRule({
  name: 'unbounded-join',
  severity: 'warning',
  summary: 'A regular join keeps the rows of a stream forever, because no TTL reaches them.',
  fixable: true,
  check(context) {
    for (const planned of context.plan.joins) {
      const { operator: join } = planned;
      const open = join.inputStates.filter((store) => store.state === 'unbounded' && !isKeptOnPurpose(store));
      if (open.length === 0) continue;
      const ttl = ttlAdvice(planned, context);
      // A delta join loses no matches, so it is the better fix where edits can bring it about.
      const canBeDelta = removeBlockers(planned, context) !== undefined;
      const advice = canBeDelta
        ? `make it a delta join (see delta-join-candidate), or ${ttl.advice}`
        : ttl.advice;
      context.report({
        at: join.node,
        ...describeGrowth(join, open, advice, isRefusedByForce(planned, context)),
        severity: open.every(growsWithTable) ? 'info' : undefined,
        notes: canBeDelta ? [] : ttl.notes,
        fix: canBeDelta ? undefined : ttl.fix,
      });
    }
  },
});

/** An unbounded store that has a hint has one of '0'. */
const isKeptOnPurpose = ({ role, syntax }: OperatorState): boolean =>
  isDimension(role) && syntax?.ttlHint !== undefined;

/** Such state is as large as a table that the job needs whole. */
const growsWithTable = ({ role, syntax }: OperatorState): boolean =>
  isDimension(role) || (role === 'keyed' && syntax?.ttlHint !== undefined);
