// Checks CREATE TABLE: its columns, keys, watermark and LIKE clause.
import { hasKnownColumns, type Relation, type Table } from '../../../catalog/relation.js';
import { isPhysical } from '../../../catalog/table-columns.js';
import type * as ast from '../../../syntax/ast.js';
import type { Binder } from '../../bind/binder.js';
import { bindSchema } from '../../bind/table.js';
import { isCall } from '../../scalar/scalar.js';
import { familyOf, isTimestamp, type SqlType } from '../../scalar/types.js';
import { firstRepeat, plainText } from '../columns.js';
import { checkDataType } from './data-types.js';
import type { ColumnUse, RefuseDdl } from './refusal.js';
import { checkLike } from './like.js';

export const ddlRefuser =
  (binder: Binder): RefuseDdl =>
  (problem) =>
    binder.refuse({ topic: 'ddl', ...problem });

/** Call it after the statement is applied. `base` is what its LIKE clause named before that. */
export function checkCreateTable(node: ast.CreateTable, base: Relation | undefined, binder: Binder): void {
  if (node.hive) return;
  const { namespace } = binder.startStatement();
  const refuse = ddlRefuser(binder);
  checkElements(node.elements, binder, refuse);
  for (const at of node.uniqueConstraints) refuse({ kind: 'unique', at, apacheOnly: true });
  checkBucketCount(node.distribution, refuse);
  if (node.like) checkLike(node, node.like, base, refuse);
  if (node.temporary && node.query) refuse({ kind: 'temporary-with-query', at: node.name, apacheOnly: true });
  const [element] = node.elements;
  if (element && node.query && !node.materialized && !binder.target.since('2.0'))
    refuse({ kind: 'schema-with-query', at: element, apacheOnly: true });
  else if (node.partitionedBy[0] && node.query && !node.materialized && !binder.target.since('2.0'))
    refuse({ kind: 'partitions-with-query', at: node.partitionedBy[0], apacheOnly: true });

  const table = binder.lookUp(node.name, namespace);
  if (table?.node !== node || table.kind !== 'table' || !hasKnownColumns(table) || base?.origin === 'sibling')
    return;
  checkKeyColumns(node.partitionedBy, 'partition key', table, refuse);
  checkKeyColumns(node.distribution?.keys ?? [], 'bucket key', table, refuse);
  // `unknown-column` reports the unknown columns of a key or watermark, unless there is a LIKE clause.
  checkSchema(node.elements, table, node.like !== undefined, binder);
}

/** The checks that need nothing but the elements themselves. */
export function checkElements(
  elements: readonly ast.TableElement[],
  binder: Binder,
  refuse: RefuseDdl,
): void {
  const columns = elements.filter((element) => element.kind === 'column-definition');
  for (const { type } of columns) if (type) checkDataType(type, binder.target, refuse);
  checkDistinct(
    columns.map(({ name }) => name),
    'column',
    refuse,
  );
  const keyOf = ({ name, metadata }: ast.ColumnDefinition): string | undefined =>
    metadata && (metadata.key ?? name.text);
  const [first, second] = firstRepeat(columns, keyOf) ?? [];
  if (first && second && first.name.text !== second.name.text)
    refuse({
      kind: 'duplicate',
      what: 'metadata key',
      at: second,
      name: keyOf(second) ?? '',
      first,
      refusedSince: '1.16',
    });

  const keys = elements.filter((element) => element.kind === 'primary-key');
  const watermarks = elements.filter((element) => element.kind === 'watermark');
  if (keys[0] && keys[1]) refuse({ kind: 'second', what: 'primary key', at: keys[1], first: keys[0] });
  else if (keys[0]?.enforced) {
    const [key] = keys;
    // Older releases check only a key that is declared apart from its column.
    const refusedSince = columns.some(({ name }) => key.columns.includes(name)) ? '1.17' : undefined;
    refuse({ kind: 'enforced-key', at: key, key, apacheOnly: true, refusedSince });
  }
  if (keys[0]) checkDistinct(keys[0].columns, 'key column', refuse);
  if (watermarks[0] && watermarks[1])
    refuse({ kind: 'second', what: 'watermark', at: watermarks[1], first: watermarks[0] });
}

export function checkBucketCount(distribution: ast.Distribution | undefined, refuse: RefuseDdl): void {
  const at = distribution?.count;
  if (at?.kind === 'literal' && Number(at.value) === 0)
    refuse({ kind: 'bucket-count', at, apacheOnly: true });
}

function checkDistinct(
  names: readonly ast.Identifier[],
  what: 'column' | 'key column',
  refuse: RefuseDdl,
): void {
  const [first, at] = firstRepeat(names, plainText) ?? [];
  if (first && at) refuse({ kind: 'duplicate', what, at, name: at.text, first });
}

/** Finds a column, and refuses the name if there is none. */
export function requireColumn(
  at: ast.Identifier,
  table: Table,
  refuse: RefuseDdl,
): ast.ColumnDefinition | undefined {
  const column = table.columns.get(at.text);
  // The system columns of vendor catalogs start with `$`.
  if (!column && !at.templated && !at.text.startsWith('$'))
    refuse({
      kind: 'unknown-column',
      at,
      name: at.text,
      columns: table.columns.all.map(({ name }) => name.text),
    });
  return column;
}

export function checkKeyColumns(
  names: readonly ast.Identifier[],
  use: ColumnUse,
  table: Table,
  refuse: RefuseDdl,
): void {
  for (const at of names) {
    const column = requireColumn(at, table, refuse);
    if (column && !isPhysical(column))
      refuse({ kind: 'not-physical', at, name: at.text, use, apacheOnly: true });
  }
}

/** Checks the key, the computed columns and the watermark among `elements`, which `table` already has. */
export function checkSchema(
  elements: readonly ast.TableElement[],
  table: Table,
  reportsUnknownColumns: boolean,
  binder: Binder,
): void {
  const refuse = ddlRefuser(binder);
  const refuseKey: RefuseDdl = (problem) => {
    if (reportsUnknownColumns || problem.kind !== 'unknown-column') refuse(problem);
  };
  for (const element of elements) {
    if (element.kind === 'primary-key') checkKeyColumns(element.columns, 'primary key', table, refuseKey);
    else if (element.kind === 'watermark') requireColumn(element.column, table, refuseKey);
  }
  const { watermark } = table;
  if (!watermark && !table.columns.all.some(({ computed }) => computed)) return;
  const { scan, watermarkValue } = bindSchema(table, binder);
  const column = watermark && scan.columns.find(({ name }) => name === watermark.column.text);
  if (!watermark || !column || !familyOf(column.type)) return;
  const changed = elements.find((element) =>
    element.kind === 'column-definition' ? element.name.text === column.name : element === watermark,
  );
  const at = elements.includes(watermark) ? watermark.column : changed;
  if (!at) return;
  const value = scan.computed.get(column);
  const type = watermarkValue?.type;
  if (value && isCall(value, 'PROCTIME')) refuse({ kind: 'proctime-watermark', at });
  else if (!isRowtimeType(column.type))
    refuse({ kind: 'rowtime-type', at, name: column.name, type: column.type });
  else if (
    type &&
    familyOf(type) &&
    at === watermark.column &&
    (!isRowtimeType(type) || type.name !== column.type.name)
  )
    refuse({ kind: 'watermark-type', at: watermark.expression, type, expected: column.type });
}

const isRowtimeType = (type: SqlType): boolean => isTimestamp(type) && (type.parameters[0] ?? 0) <= 3;
