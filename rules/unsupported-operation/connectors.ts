// Reports a job that uses a table in a way that its connector does not support.
import { connectorUsesOf, type RuleContext } from '../../src/lint/rule-api.js';
import { reportOnTable } from '../shared/connector-reports.js';
import { connectorMessages } from './messages.js';

export function reportUnsupportedUses(context: RuleContext): void {
  for (const use of connectorUsesOf(context.plan, context.environment)) {
    const { operator, table, factory } = use;
    if (!factory) continue;
    const { name, abilities } = factory;
    const insert =
      operator.kind === 'sink' && operator.syntax.kind === 'insert' ? operator.syntax : undefined;
    const at = insert?.target ?? operator.node;
    let text;
    if (!abilities.has(operator.kind)) text = connectorMessages[operator.kind](table.name, name);
    else if (insert && table.partitionedBy.length > 0 && !abilities.has('partitioning'))
      text = connectorMessages.partitioned(table.name, name);
    if (text) reportOnTable({ at, severity: 'error', ...text }, use, context);
  }
}
