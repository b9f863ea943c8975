import type { Table } from '../../catalog/relation.js';
import type * as ast from '../../syntax/ast.js';
import { computed, project } from '../logical/build.js';
import type { Rel, TableUse } from '../logical/rel.js';
import { castTo } from '../scalar/build.js';
import { literal, reference, type Column } from '../scalar/scalar.js';
import { isKnownType } from '../scalar/types.js';
import { checkSink, type Write } from '../validate/sink.js';
import type { BindContext } from './binder.js';
import { scanOf } from './table.js';

export interface BoundSink extends TableUse {
  readonly syntax: ast.Insert | ast.CreateTable;
  readonly name: string;
  readonly node: ast.Name;
  /** The query, cast to the table's columns where they can be matched. */
  readonly rel: Rel;
  /**
   * The columns of `rel` that are written to the primary key. Empty if there is no key, and undefined if that is
   * unknown.
   */
  readonly keyColumns: readonly Column[] | undefined;
  /** Which column of the query is written to which column of the table, if they can be matched. */
  readonly write?: Write;
}

export function bindSink(
  syntax: ast.Insert | ast.CreateTable,
  query: Rel,
  bindContext: BindContext,
): BoundSink {
  const { binder } = bindContext;
  const node = syntax.kind === 'insert' ? syntax.target : syntax.name;
  const relation = binder.resolve(node, bindContext.namespace);
  const table = relation?.kind === 'table' ? relation : undefined;
  if (relation?.kind === 'view' && relation.origin !== 'sibling' && syntax.kind === 'insert')
    binder.refuse({ topic: 'sink', kind: 'view', at: node, table: relation.name });
  const use = binder.tableUse(node, table, syntax.kind === 'insert' ? syntax.hints : undefined);
  const unmatched = {
    ...use,
    syntax,
    node,
    rel: query,
    keyColumns: table?.complete && !table.primaryKey ? [] : undefined,
  };
  if (!table?.complete || query.columns.some((column) => column.wildcard)) return unmatched;

  const scan = scanOf(table, use, node, binder);
  const stored = scan.columns.filter((column) => isStored(scan.rel.definitions.get(column)));
  const filled =
    syntax.kind === 'insert'
      ? filledNames(syntax, stored, table)
      : query.columns.map((column) => column.name);
  const write = { syntax, table, stored, filled, given: query.columns };
  checkSink(write, binder);
  if (filled.length !== query.columns.length || stored.some((column) => column.wildcard)) return unmatched;
  const given = new Map(filled.map((name, i) => [name, query.columns[i]]));
  const items = stored.map(({ name, type }) => {
    const column = given.get(name);
    const value = column ? reference(column) : literal(undefined, type, node);
    return computed(
      name,
      isKnownType(type) && isKnownType(value.type) ? castTo(value, type, value.node) : value,
    );
  });
  const keyColumns = (table.primaryKey?.columns ?? []).flatMap(
    (key) => items.find(({ column }) => column.name === key.text)?.column ?? [],
  );
  return { ...use, syntax, node, rel: project(query, items, node), keyColumns, write };
}

const isStored = (definition: ast.ColumnDefinition | undefined): boolean =>
  !definition?.computed && !definition?.metadata?.virtual;

function filledNames(insert: ast.Insert, stored: readonly Column[], table: Table): string[] {
  const fixed = insert.staticPartitions
    .map((column) => column.text)
    .filter((name) => table.partitionedBy.includes(name));
  const listed = insert.columns.map((column) => column.text);
  return (listed.length > 0 ? listed : stored.map((column) => column.name)).filter(
    (name) => !fixed.includes(name),
  );
}
