// Places a finding about a table's DDL, and links it to a job that uses the table.
import {
  contains,
  spanKey,
  type ConnectorUse,
  type Report,
  type RuleContext,
  type Span,
} from '../../src/lint/rule-api.js';
import { contradictsSiblingDdl, siblingDdlNote } from './refusal.js';

const messages = {
  used: { source: 'the table is read here', sink: 'the table is written here' },
  declared: 'declared here',
};

/** Where a job names the table. */
export function useOf(operator: ConnectorUse['operator']): Span {
  return operator.kind === 'sink' && operator.syntax.kind === 'insert'
    ? operator.syntax.target
    : operator.node;
}

/** DDL in a sibling file may not be what the job runs with, so the finding is then a warning at the table's first use. */
export function reportOnTable(
  report: Report,
  { operator, statement }: ConnectorUse,
  context: RuleContext,
): void {
  const { script, environment, plan } = context;
  const isOwn = (span: Span): boolean =>
    [script, ...environment.schemas].some(({ source }) => source.path === span.source.path);
  const use = useOf(operator);
  if (isOwn(report.at) && operator.table?.origin !== 'sibling') {
    const isApart = isOwn(use) && !contains(statement.node, report.at);
    const related = isApart ? [{ at: use, text: messages.used[operator.kind] }] : [];
    context.report({ ...report, related: [...(report.related ?? []), ...related] });
  } else if (isOwn(use) && !contradictsSiblingDdl(statement.node, plan)) {
    const notes = [
      ...(report.notes ?? []),
      ...(report.severity === 'error' ? [siblingDdlNote(context)] : []),
    ];
    const related = [{ at: report.at, text: report.label ?? messages.declared }];
    const moved = isOwn(report.at)
      ? report
      : {
          at: use,
          message: report.message,
          help: report.help,
          related,
          needsNewerRelease: report.needsNewerRelease,
        };
    context.requireAllJobs();
    const causeKey = `${spanKey(report.at)} ${report.message}`;
    context.report({ ...moved, notes, severity: 'warning', causeKey });
  }
}
