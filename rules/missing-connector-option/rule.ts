import { connectorUsesOf, defineRule, type ConnectorUse } from '../../src/lint/rule-api.js';
import { reportOnTable } from '../shared/connector-reports.js';
import { messages } from './messages.js';

export default defineRule({
  name: 'missing-connector-option',
  severity: 'warning',
  summary: messages.summary,
  check(context) {
    // dbt adds options from the project's configuration.
    if (context.plan.runner === 'dbt') return;
    for (const use of connectorUsesOf(context.plan, context.environment)) {
      const { table, factory, problems } = use;
      const at = table.node.name;
      if (factory && problems && problems.missing.length > 0)
        reportOnTable({ at, ...messages.missing(table.name, factory.name, problems.missing) }, use, context);
      else if (lacksConnector(use)) reportOnTable({ at, ...messages.noConnector(table.name) }, use, context);
    }
  },
});

function lacksConnector({ table, operator }: ConnectorUse): boolean {
  if (operator.options.has('connector') || operator.facts?.connector !== undefined) return false;
  // A sibling file may be run in another catalog.
  return table.origin !== 'sibling' && table.catalogType === undefined && table.namespace.catalog === 'default_catalog';
}
