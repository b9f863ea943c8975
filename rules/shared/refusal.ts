// How sure flint can be that Flink refuses a statement. An `error` takes a job, and the DDL that it runs with.
import {
  memoized,
  operatorsUnder,
  platformEvidenceIn,
  SpanIndex,
  type Operator,
  type Planned,
  type Report,
  type RuleContext,
  type ScriptPlan,
  type Span,
} from '../../src/lint/rule-api.js';

export const SIBLING_DDL_NOTE =
  'this goes by DDL in another file of the folder; name it with --schema to make this an error';
export const UNUSED_VIEW_NOTE = 'Flink creates the view, and refuses each query that reads it';

export function runsOnVendorPlatform({ script, environment }: RuleContext): boolean {
  return [script, ...environment.schemas].some((each) => platformEvidenceIn(each).hasVendorConnector);
}

/** Whether a table or view beneath the operator comes from a file that the statement is not known to run with. */
function leansOnNeighbour({ operator, statement }: Planned, { environment }: RuleContext): boolean {
  const known = [statement.script, ...environment.schemas].map(({ source }) => source.path);
  const isBorrowed = (part: Operator): boolean =>
    ('table' in part && part.table?.origin === 'sibling') || !known.includes(part.node.source.path);
  return operatorsUnder(operator).some(isBorrowed);
}

const lackedByNeighbours = memoized(({ unresolved }: ScriptPlan) => {
  const lacked = unresolved.filter(
    ({ problem, usesSiblingDdl: borrowed }) => borrowed && problem === 'no-column',
  );
  return new SpanIndex(lacked.map(({ name }) => name));
});

/**
 * Whether a statement names more than one column that a neighbour's DDL lacks. That is no slip of the pen: the DDL is
 * of another table of the same name, and proves nothing.
 */
export function contradictsSiblingDdl(statement: Span, plan: ScriptPlan): boolean {
  const lacking = lackedByNeighbours(plan).overlapping(statement);
  return new Set(lacking.map(({ text }) => text)).size > 1;
}

/** Reports an error, or a warning that says what is in doubt. `doubt` is one of the caller's own. */
export function reportRefusal(report: Report, planned: Planned, context: RuleContext, doubt?: string): void {
  const { job, node } = planned.statement;
  const isBorrowed = leansOnNeighbour(planned, context);
  if (isBorrowed && contradictsSiblingDdl(node, context.plan)) return;
  context.report(
    errorUnlessUncertain(
      report,
      doubt ?? (isBorrowed ? SIBLING_DDL_NOTE : job ? undefined : UNUSED_VIEW_NOTE),
    ),
  );
}

export function errorUnlessUncertain(report: Report, doubt: string | undefined): Report {
  if (doubt === undefined) return { ...report, severity: 'error' };
  return { ...report, severity: 'warning', notes: [...(report.notes ?? []), doubt] };
}
