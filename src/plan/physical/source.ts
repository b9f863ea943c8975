import { booleanSetting } from '../../catalog/options/settings.js';
import type { LogicalScan } from '../logical/rel.js';
import type { Operator, Source } from '../operator.js';
import type { PlannerContext } from '../properties/derive.js';
import { reference, type Column } from '../scalar/scalar.js';
import { partitionedBy, FORWARD, type OperatorBuilder } from './builder.js';

export function buildSource(
  scan: LogicalScan,
  read: ReadonlySet<Column>,
  role: Source['role'],
  builder: OperatorBuilder,
): Operator {
  const { name, table, options, facts, node, columns, primaryKey } = scan;
  const source = builder.add({
    kind: 'source',
    node,
    inputs: [],
    columns,
    label: name,
    ...FORWARD,
    name,
    table,
    options,
    facts,
    scan,
    read,
    role,
  });
  if (!primaryKey || !needsNormalizing(source, builder)) return source;
  const wanted = new Set([...read, ...primaryKey]);
  const input = builder.narrow(source, wanted);
  const partitioning = partitionedBy(primaryKey.map((column) => reference(column)));
  return builder.add({
    kind: 'changelog-normalize',
    node,
    inputs: [input],
    columns: input.columns,
    label: name,
    ...partitioning,
  });
}

/**
 * Flink adds ChangelogNormalize to create the UPDATE_BEFORE rows that an upsert source lacks, or to remove duplicate
 * CDC events.
 */
export function needsNormalizing({ facts, role }: Source, { settings, target }: PlannerContext): boolean {
  const kinds = facts?.produces ?? [];
  // A temporal join accepts upserts directly. Before 2.0, it does so only if the table's watermark is not pushed
  // down.
  const takesUpserts = role === 'versions' && target.since(facts?.pushesDown.watermark ? '2.0' : '1.19');
  if (role === 'lookup' || takesUpserts || !kinds.includes('UA')) return false;
  return !kinds.includes('UB') || booleanSetting(settings, 'table.exec.source.cdc-events-duplicate', false);
}
