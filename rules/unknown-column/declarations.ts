// Columns that are named outside a query: in the column list of INSERT, in PRIMARY KEY and in WATERMARK.
import { plannedStatements, type ast, type Report, type RuleContext } from '../../src/lint/rule-api.js';
import { siblingDdlNote, errorUnlessUncertain } from '../shared/refusal.js';
import { suggestion } from './suggestion.js';
import { messages } from './messages.js';

function unknownAmong(
  used: readonly ast.Identifier[],
  columns: readonly ast.ColumnDefinition[],
  table: string,
): Report[] {
  if (columns.length === 0 || columns.some(({ name }) => name.templated)) return [];
  const names = columns.map(({ name }) => name.text);
  return used
    .filter(({ text, templated }) => !templated && !text.startsWith('$') && !names.includes(text))
    .map((name) => ({
      at: name,
      ...messages.unknownTableColumn(name.text, table),
      ...suggestion(name, names, 'column'),
    }));
}

export function checkTargetColumns(context: RuleContext): void {
  const { plan, report } = context;
  for (const { root } of plan.statements) {
    if (root.kind !== 'sink' || root.syntax.kind !== 'insert' || !root.table?.complete || root.table.query)
      continue;
    const uncertainty = root.table.origin === 'sibling' ? siblingDdlNote(context) : undefined;
    for (const finding of unknownAmong(root.syntax.columns, root.table.columns.all, root.name))
      report(errorUnlessUncertain(finding, uncertainty));
  }
}

export function checkDeclarations({ plan, report }: RuleContext): void {
  for (const table of plannedStatements(plan)) {
    if (table.kind !== 'create-table' || table.incomplete || table.like || table.query || table.hive)
      continue;
    const columns = table.elements.filter((element) => element.kind === 'column-definition');
    // If no physical column is declared, the catalog infers the columns.
    if (columns.every(({ computed, metadata }) => computed ?? metadata)) continue;
    const used = table.elements.flatMap((element) =>
      element.kind === 'primary-key' ? element.columns : element.kind === 'watermark' ? [element.column] : [],
    );
    unknownAmong(used, columns, table.name.parts.at(-1)?.text ?? '').forEach(report);
  }
}
