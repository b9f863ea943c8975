import {
  contains,
  defineRule,
  isCall,
  memoized,
  SpanIndex,
  type QueryBlock,
  type RuleContext,
  type ScriptPlan,
} from '../../src/lint/rule-api.js';

import {
  reportRefusal,
  errorUnlessUncertain,
  runsOnVendorPlatform,
  UNUSED_VIEW_NOTE,
} from '../shared/refusal.js';
import { explain } from './problems.js';

const VENDOR_FORM =
  "Ververica's platforms take this form; name a release with --flink-version to make this an error";

const OLD_JDBC = 'older releases of the JDBC connector take a constant as a lookup key';

export default defineRule({
  name: 'invalid-temporal-join',
  severity: 'error',
  summary: 'A `FOR SYSTEM_TIME AS OF` join that Flink refuses.',
  fixable: true,
  check(context) {
    for (const planned of context.plan.joins) {
      const { temporal } = planned.operator;
      const isVendorForm = temporal !== undefined && isCall(temporal.time, 'PROCTIME');
      if (!temporal || (isVendorForm && runsOnVendorPlatform(context))) continue;
      // One problem often brings others with it, and Flink too names only the first.
      const [problem] = temporal.problems;
      if (!problem) continue;
      const report = explain(problem, planned.operator, temporal);
      const { target } = context.environment;
      const mayBeOldJdbc = problem.kind === 'constant-key' && !target.certainlySince('1.20');
      const doubt = isVendorForm && !target.named ? VENDOR_FORM : mayBeOldJdbc ? OLD_JDBC : undefined;
      // The type of the join is refused whatever the DDL, and even in CREATE VIEW.
      if (problem.kind === 'join-type') context.report(report);
      else reportRefusal(report, planned, context, doubt);
    }
    for (const block of context.plan.blocks) checkFirstTable(block, context);
  },
});

const placesInJobs = memoized(
  ({ statements }: ScriptPlan) =>
    new SpanIndex(statements.flatMap(({ job, operators }) => (job ? operators.map(({ node }) => node) : []))),
);

/** On the first table a constant time is time travel, and a column is a join written the wrong way round. */
function checkFirstTable({ inputs, select }: QueryBlock, { plan, report }: RuleContext): void {
  const item = inputs[0]?.item;
  const snapshot = item?.kind === 'table' && inputs.length > 1 ? item.snapshot : undefined;
  if (snapshot?.time.kind !== 'column' || snapshot.time.parts.some(({ templated }) => templated)) return;
  const isJob = placesInJobs(plan)
    .touching(select)
    .some((node) => contains(select, node));
  const finding = {
    at: snapshot,
    message: 'Flink refuses FOR SYSTEM_TIME AS OF on the left table of a join',
    help: 'put the stream first, and the clause on the table after JOIN',
  };
  report(errorUnlessUncertain(finding, isJob ? undefined : UNUSED_VIEW_NOTE));
}
