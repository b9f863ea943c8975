// Finds operators for which the script itself suggests that no stream will reach them. A warning about their state or
// parallelism depends on a job or a producer that flint cannot see, so it is an info.
import {
  groupBy,
  isUnbounded,
  memoized,
  sourcesUnder,
  type ast,
  type Planned,
  type Report,
  type RuleContext,
  type Source,
} from '../../src/lint/rule-api.js';
import { code, listOf } from './messages.js';

const messages = {
  unreadView: 'no job of this script reads this view, so this matters only if another query does',
  onlyValues: (tables: readonly string[]) =>
    `this script creates ${listOf(tables.map(code))} and inserts only VALUES, so this matters only if something else writes more rows`,
};

export function asInfoIfLoadIsUnproven(report: Report, planned: Planned, context: RuleContext): Report {
  const note = report.severity === 'info' ? undefined : reasonOf(planned, context);
  return note
    ? { ...report, severity: 'info', isLowered: true, notes: [...(report.notes ?? []), note] }
    : report;
}

function reasonOf(
  { operator, statement: { job, script } }: Planned,
  context: RuleContext,
): string | undefined {
  // A program may use its tables in ways that flint does not see, and so may a statement that it could not read.
  if (script.source.origin || !isFullyRead(script)) return undefined;
  // A file with no INSERT declares its views for other scripts.
  if (!job) return insertsByTable(script).size > 0 ? messages.unreadView : undefined;
  const streams = sourcesUnder(operator).filter(
    ({ boundedness, role }) => role !== 'lookup' && isUnbounded(boundedness),
  );
  return streams.length > 0 && streams.every((source) => holdsOnlyValues(source, script, context))
    ? messages.onlyValues(streams.map(({ name }) => name))
    : undefined;
}

const isFullyRead = memoized(
  ({ statements, unanalysed }: ast.Script) =>
    unanalysed.length === 0 && statements.every(({ kind }) => kind !== 'broken' && kind !== 'skipped'),
);

const insertsByTable = memoized(({ statements }: ast.Script) => {
  const inserts = statements.flatMap((statement) => {
    if (statement.kind === 'statement-set') return statement.inserts;
    return statement.kind === 'insert' ? [statement] : [];
  });
  return groupBy(inserts, ({ target }) => target.parts.at(-1)?.text);
});

function holdsOnlyValues({ table, name }: Source, script: ast.Script, { environment }: RuleContext): boolean {
  // A table with a connector, or one that may exist already, has rows from elsewhere.
  const isNew =
    table?.origin === 'script' &&
    table.complete &&
    !table.query &&
    !table.node.ifNotExists &&
    (table.options.get('connector')?.value ?? 'confluent') === 'confluent';
  if (!isNew || !insertsByTable(script).has(name)) return false;
  return [script, ...(environment.folder?.dependents(name, script.source) ?? [])]
    .flatMap((each) => insertsByTable(each).get(name) ?? [])
    .every(({ query }) => query.kind === 'values');
}
