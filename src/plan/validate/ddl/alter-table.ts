// Checks ALTER TABLE against the table as it is before the statement.
import { hasKnownColumns, type Table } from '../../../catalog/relation.js';
import { alterTable } from '../../../catalog/session/table-builder.js';
import { columnsReadBy, TableColumns } from '../../../catalog/table-columns.js';
import type { Span } from '../../../source/span.js';
import type * as ast from '../../../syntax/ast.js';
import type { Binder } from '../../bind/binder.js';
import {
  checkBucketCount,
  checkElements,
  checkKeyColumns,
  checkSchema,
  ddlRefuser,
  requireColumn,
} from './create-table.js';
import type { ColumnUse, RefuseDdl } from './refusal.js';

/** Returns false if the change would remove a column that the table needs. Flink then keeps the table as it is. */
export function checkAlterTable(node: ast.AlterTable, binder: Binder): boolean {
  const refuse = ddlRefuser(binder);
  let applies = true;
  checkChange(node, binder, (problem) => {
    applies &&= problem.kind !== 'in-use';
    refuse(problem);
  });
  return applies;
}

/** Returns false if the statement names a table, which Flink then keeps as it is. */
export function checkAlterView({ name }: ast.AlterView, binder: Binder): boolean {
  const table = binder.lookUp(name, binder.startStatement().namespace);
  if (table?.kind !== 'table' || table.origin === 'sibling') return true;
  ddlRefuser(binder)({ kind: 'not-a-view', at: name, name: table.name });
  return false;
}

function checkChange({ name, change, ifExists }: ast.AlterTable, binder: Binder, refuse: RefuseDdl): void {
  const table = binder.lookUp(name, binder.startStatement().namespace);
  if ('elements' in change) checkElements(change.elements, binder, refuse);
  if (table?.kind === 'view' && table.origin !== 'sibling')
    refuse({ kind: 'view', at: name, name: table.name, statement: 'ALTER TABLE' });
  if (table?.kind === 'table' && table.origin === 'script' && table.node.temporary && !ifExists)
    refuse({ kind: 'alter-temporary', at: name, name: table.name, apacheOnly: true });
  const connector = change.kind === 'reset' && change.keys.find(({ value }) => value === 'connector');
  if (connector) refuse({ kind: 'reset-connector', at: connector, refusedSince: '1.14' });
  if (change.kind === 'set' || change.kind === 'reset') return;
  // After IF NOT EXISTS, the catalog may hold an older table with other columns.
  if (table?.kind !== 'table' || !hasKnownColumns(table) || table.node.ifNotExists || table.node.hive) return;
  switch (change.kind) {
    case 'add':
    case 'modify': {
      const altered = alterTable(table, change);
      for (const element of change.elements) {
        if (change.kind === 'add') checkAdded(element, table, refuse);
        else if (element.kind === 'column-definition') requireColumn(element.name, table, refuse);
        else
          requireExisting(element.kind === 'watermark' ? 'watermark' : 'primary key', element, table, refuse);
        if (element.kind === 'column-definition' && typeof element.position === 'object')
          requireColumn(element.position, altered, refuse);
      }
      const needsBinding = change.elements.some((element) => !isPlainColumn(element, altered));
      if (needsBinding && hasKnownColumns(altered))
        checkSchema(change.elements, withRelatedColumns(altered, change.elements), true, binder);
      return;
    }
    case 'drop-columns': {
      const dropped = new Set(change.columns.map(({ text }) => text));
      for (const column of change.columns)
        if (requireColumn(column, table, refuse)) checkUnused(column, table, refuse, dropped);
      return;
    }
    case 'rename-column':
      if (requireColumn(change.from, table, refuse)) checkUnused(change.from, table, refuse);
      if (change.to.text !== change.from.text) checkNewName(change.to, table, refuse);
      return;
    case 'add-distribution':
    case 'modify-distribution': {
      const at = change.distribution;
      if (change.kind === 'modify-distribution') requireDistribution(at, table, refuse);
      else if (table.bucketKeys) refuse({ kind: 'second-distribution', at });
      checkBucketCount(at, refuse);
      return checkKeyColumns(at.keys, 'bucket key', table, refuse);
    }
    case 'drop-distribution':
      return requireDistribution(name, table, refuse);
    case 'drop-primary-key':
      return requireExisting('primary key', name, table, refuse);
    case 'drop-watermark':
      return requireExisting('watermark', name, table, refuse);
    default:
  }
}

function checkAdded(at: ast.TableElement, table: Table, refuse: RefuseDdl): void {
  if (at.kind === 'column-definition') return checkNewName(at.name, table, refuse);
  const first = at.kind === 'watermark' ? table.watermark : table.primaryKey;
  if (first)
    refuse({ kind: 'second', what: at.kind === 'watermark' ? 'watermark' : 'primary key', at, first });
}

function checkNewName(at: ast.Identifier, table: Table, refuse: RefuseDdl): void {
  const first = table.columns.get(at.text)?.name;
  if (first) refuse({ kind: 'duplicate', what: 'column', at, name: at.text, first });
}

function requireExisting(what: 'primary key' | 'watermark', at: Span, table: Table, refuse: RefuseDdl): void {
  // A table with no connector may be in Confluent Cloud, where each table has a watermark.
  const mayExist =
    what === 'watermark' ? (table.watermark ?? !table.options.has('connector')) : table.primaryKey;
  if (!mayExist) refuse({ kind: 'absent', at, what, apacheOnly: true });
}

/** A table with no connector belongs to a catalog, which may distribute it. */
function requireDistribution(at: Span, table: Table, refuse: RefuseDdl): void {
  if (!table.bucketKeys && table.options.has('connector'))
    refuse({ kind: 'absent', at, what: 'distribution', apacheOnly: true });
}

/** A stored column that no computed column or watermark reads. */
const isPlainColumn = (element: ast.TableElement, table: Table): boolean =>
  element.kind === 'column-definition' && !element.computed && !readerOf(element.name.text, table);

function readerOf(
  name: string,
  { columns, watermark }: Table,
  dropped?: ReadonlySet<string>,
): ColumnUse | undefined {
  for (const reader of columns.readersOf(name)) if (!dropped?.has(reader.name.text)) return 'computed column';
  return columnsOfWatermark(watermark).includes(name) ? 'watermark' : undefined;
}

const columnsOfWatermark = (watermark: ast.Watermark | undefined): string[] =>
  watermark ? [watermark.column.text, ...columnsReadBy(watermark.expression)] : [];

/** Leaves out the columns of a wide table that the check of `elements` does not need, so that they are not bound. */
function withRelatedColumns(table: Table, elements: readonly ast.TableElement[]): Table {
  const { columns, watermark } = table;
  if (!columns.isWide) return table;
  const names = new Set(columnsOfWatermark(watermark));
  for (const element of elements) {
    if (element.kind === 'primary-key') for (const { text } of element.columns) names.add(text);
    if (element.kind !== 'column-definition') continue;
    for (const { name } of [element, ...columns.readersOf(element.name.text)]) names.add(name.text);
  }
  const related: ast.ColumnDefinition[] = [];
  // The loop also visits the names that it adds.
  for (const name of names) {
    const column = columns.get(name);
    // The error for an unknown name suggests one among all columns.
    if (!column) return table;
    related.push(column);
    for (const read of columnsReadBy(column.computed)) names.add(read);
  }
  return { ...table, columns: TableColumns.of(related) };
}

/** A column of the primary key can be renamed, but not dropped. */
function checkUnused(
  at: ast.Identifier,
  table: Table,
  refuse: RefuseDdl,
  dropped?: ReadonlySet<string>,
): void {
  const { text: name } = at;
  let use = readerOf(name, table, dropped);
  if (table.partitionedBy.includes(name)) use ??= 'partition key';
  if (table.bucketKeys?.includes(name)) use ??= 'bucket key';
  if (dropped && table.primaryKey?.columns.some(({ text }) => text === name)) use ??= 'primary key';
  if (use) refuse({ kind: 'in-use', at, name, use });
}
