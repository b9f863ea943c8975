// Indexes of a script and its plan. Without them, a search for each finding would take quadratic time.
import {
  contains,
  groupBy,
  memoized,
  SpanIndex,
  type ast,
  type QueryBlock,
  type ScriptPlan,
  type Span,
  type StatementPlan,
} from '../../src/lint/rule-api.js';

const statementIndex = memoized(({ statements }: ast.Script) => new SpanIndex(statements));

/** Statements overlap only if a statement set contains something other than valid INSERTs. The set comes first. */
export function statementsTouching(span: Span, script: ast.Script): ast.Statement[] {
  return statementIndex(script).touching(span);
}

/** The innermost statement that contains the span. Undefined for a span in another file. */
export function statementAround(span: Span, script: ast.Script): ast.Statement | undefined {
  return statementsTouching(span, script).findLast((statement) => contains(statement, span));
}

/** Returns a function that finds the items that touch a span, in their original order. */
export function indexBySpan<Item>(
  items: readonly Item[],
  spanOf: (item: Item) => Span,
): (near: Span) => Item[] {
  const index = new SpanIndex(
    items.map((item, order) => {
      const { source, start, end } = spanOf(item);
      return { source, start, end, item, order };
    }),
  );
  return (near) =>
    index
      .touching(near)
      .sort((first, second) => first.order - second.order)
      .map(({ item }) => item);
}

const blockSearch = memoized(({ blocks }: ScriptPlan) => indexBySpan(blocks, ({ select }) => select));

/** The SELECTs that contain this span or are inside it, in the order in which they were bound. */
export function blocksTouching(span: Span, plan: ScriptPlan): QueryBlock[] {
  return blockSearch(plan)(span);
}

const jobsByStatement = memoized(({ statements }: ScriptPlan) =>
  groupBy(statements, ({ statement }) => statement),
);

/** The INSERTs that Flink plans together with this one: its whole statement set, or only itself. */
export function jobsPlannedTogether(job: StatementPlan, plan: ScriptPlan): readonly StatementPlan[] {
  return (job.statement.kind === 'statement-set' && jobsByStatement(plan).get(job.statement)) || [job];
}
