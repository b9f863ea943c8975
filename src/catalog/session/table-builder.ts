import type {
  ColumnDefinition,
  CreateTable,
  Identifier,
  Like,
  TableChange,
  TableElement,
} from '../../syntax/ast.js';
import { withEntry } from '../../util/versioned-map.js';
import { mergeOptions, optionValue, toOptions } from '../options/options.js';
import type { Relation, Table } from '../relation.js';
import { TableColumns } from '../table-columns.js';

export type TableLocation = Pick<Table, 'name' | 'namespace' | 'origin' | 'catalogType' | 'scope'>;

/** `base` is the table in the statement's LIKE clause, if it is known. */
export function buildTable(node: CreateTable, location: TableLocation, base: Relation | undefined): Table {
  const options = node.options?.options ?? [];
  const blank: Table = {
    kind: 'table',
    ...location,
    node,
    columns: TableColumns.of([]),
    complete: !node.incomplete && !options.some((option) => option.key.templated),
    primaryKey: undefined,
    watermark: undefined,
    partitionedBy: [],
    options: new Map(),
    query: node.query,
  };
  const inherited = node.like ? inherit(blank, node.like, base) : blank;
  const partitionedBy = node.partitionedBy.map((column) => column.text);
  const columns = TableColumns.of([...inherited.columns.all, ...columnsAmong(node.elements)]);
  return {
    ...withElements(inherited, node.elements, columns),
    partitionedBy: partitionedBy.length > 0 ? partitionedBy : inherited.partitionedBy,
    bucketKeys: node.distribution?.keys.map(({ text }) => text) ?? inherited.bucketKeys,
    options: mergeOptions(inherited.options, toOptions(options)),
  };
}

function inherit(table: Table, like: Like, base: Relation | undefined): Table {
  if (base?.kind !== 'table') return { ...table, complete: false };
  const keeps = (feature: string): boolean => {
    const rule =
      like.options.findLast((option) => option.feature === feature) ??
      like.options.findLast((option) => option.feature === 'ALL');
    return rule?.strategy !== 'EXCLUDING';
  };
  return {
    ...table,
    complete: table.complete && base.complete && base.query === undefined,
    columns: TableColumns.of(
      base.columns.all.filter((column) =>
        column.computed ? keeps('GENERATED') : !column.metadata || keeps('METADATA'),
      ),
    ),
    primaryKey: keeps('CONSTRAINTS') ? base.primaryKey : undefined,
    watermark: keeps('WATERMARKS') ? base.watermark : undefined,
    partitionedBy: keeps('PARTITIONS') ? base.partitionedBy : [],
    bucketKeys: keeps('DISTRIBUTION') ? base.bucketKeys : undefined,
    options: keeps('OPTIONS') ? inheritedOptions(table, base) : table.options,
  };
}

/** A Fluss catalog adds a `connector` option to its tables, so a copy in another catalog also reads from Fluss. */
function inheritedOptions(table: Table, base: Table): Table['options'] {
  const type = base.catalogType;
  if (type !== 'fluss' || table.catalogType === type || base.options.has('connector')) return base.options;
  return mergeOptions(
    base.options,
    new Map([['connector', { value: type, templated: false, node: undefined }]]),
  );
}

/** An element replaces the column of the same name, the primary key or the watermark. */
function withElements(table: Table, elements: readonly TableElement[], columns: TableColumns): Table {
  let { primaryKey, watermark } = table;
  for (const element of elements) {
    if (element.kind === 'primary-key') primaryKey = element;
    else if (element.kind === 'watermark') watermark = element;
  }
  return { ...table, columns, primaryKey, watermark };
}

const columnsAmong = (elements: readonly TableElement[]): ColumnDefinition[] =>
  elements.filter((element) => element.kind === 'column-definition');

/** A change is checked and then applied. Making it twice would copy all columns of a wide table. */
const lastChanges = new WeakMap<Table, { readonly change: TableChange; readonly altered: Table }>();

/** RENAME TO returns the table unchanged, because `SessionState` handles it. */
export function alterTable(table: Table, change: TableChange): Table {
  if (!table.columns.isWide) return withChange(table, change);
  let last = lastChanges.get(table);
  if (last?.change !== change)
    lastChanges.set(table, (last = { change, altered: withChange(table, change) }));
  return last.altered;
}

function withChange(table: Table, change: TableChange): Table {
  switch (change.kind) {
    case 'add':
    case 'modify': {
      let { columns } = table;
      for (const column of columnsAmong(change.elements)) columns = columns.with(column, column.position);
      return withElements(table, change.elements, columns);
    }
    case 'rename-column':
      return renameColumn(table, change.from.text, change.to);
    case 'drop-columns': {
      const columns = table.columns.without(change.columns.map(({ text }) => text));
      return { ...table, columns, complete: table.complete && table.query === undefined };
    }
    case 'drop-primary-key':
      return { ...table, primaryKey: undefined };
    case 'drop-watermark':
      return { ...table, watermark: undefined };
    case 'add-distribution':
    case 'modify-distribution': {
      const keys = change.distribution.keys.map(({ text }) => text);
      return { ...table, bucketKeys: keys };
    }
    case 'drop-distribution':
      return { ...table, bucketKeys: undefined };
    case 'set': {
      let { options } = table;
      for (const option of change.options)
        options = withEntry(options, option.key.value, optionValue(option));
      return { ...table, options };
    }
    case 'reset': {
      let { options } = table;
      for (const key of change.keys) options = withEntry(options, key.value, undefined);
      return { ...table, options };
    }
    case 'query':
      return { ...table, query: change.query };
    case 'other':
      // This includes Hive's CHANGE COLUMN and REPLACE COLUMNS, which flint does not apply.
      return table.node.hive ? { ...table, complete: false } : table;
    case 'rename':
      return table;
  }
}

function renameColumn(table: Table, from: string, to: Identifier): Table {
  const rename = (name: Identifier): Identifier => (name.text === from ? to : name);
  const { primaryKey, columns } = table;
  const column = columns.get(from);
  return {
    ...table,
    complete: table.complete && column !== undefined,
    columns: column ? columns.replace(column, { ...column, name: to }) : columns,
    primaryKey: primaryKey && { ...primaryKey, columns: primaryKey.columns.map(rename) },
    partitionedBy: table.partitionedBy.map((name) => (name === from ? to.text : name)),
  };
}
