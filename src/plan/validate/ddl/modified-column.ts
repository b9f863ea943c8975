// If ALTER TABLE changes a column that a computed column reads, Flink refuses the ALTER and not the CREATE.
import type { Table } from '../../../catalog/relation.js';
import { columnsReadBy } from '../../../catalog/table-columns.js';
import { contains } from '../../../source/span.js';
import type * as ast from '../../../syntax/ast.js';
import type { DdlRefusal } from './refusal.js';

/** What to report if the expression of `column` is refused. Undefined if no column that it reads was modified. */
export function modifiedInputRefusal(
  column: ast.ColumnDefinition,
  { node, columns }: Table,
): DdlRefusal | undefined {
  if (!contains(node, column)) return undefined;
  const modified = columns.all.find(
    ({ source, start, name }) =>
      source === node.source && start >= node.end && columnsReadBy(column.computed).includes(name.text),
  );
  return (
    modified && {
      topic: 'ddl',
      kind: 'breaks-computed',
      at: modified,
      name: modified.name.text,
      computed: column.name,
      apacheOnly: true,
    }
  );
}
