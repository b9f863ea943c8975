import { enumSetting, booleanSetting } from '../../catalog/options/settings.js';
import type { Target } from '../../catalog/version.js';
import type { BoundSink } from '../bind/sink.js';
import { sourcesUnder, type Operator, type Sink } from '../operator.js';
import { isUpdating } from '../properties/changelog/change-kinds.js';
import { immutableColumns } from '../properties/immutable-columns.js';
import { isSubset, isUniqueOn, type Key } from '../properties/keys.js';
import type { Column } from '../scalar/scalar.js';
import { FORWARD, type OperatorBuilder } from './builder.js';

export function buildSink(bound: BoundSink, query: Operator, builder: OperatorBuilder): Sink {
  const { name, table, options, facts, syntax, node, keyColumns } = bound;
  const { target, settings } = builder;
  const mode = sinkModeOf(bound, query);
  const keyMatch = keyMatchOf(keyColumns, query, target);
  const strategy =
    enumSetting(settings, 'table.exec.sink.upsert-materialize') ??
    (settings.has('table.exec.sink.upsert-materialize') ? 'NONE' : 'AUTO');
  const action = syntax.kind === 'insert' ? syntax.onConflict?.action : undefined;

  // At this stage Flink offers no UPDATE_BEFORE rows, so a sink that accepts any changelog mode counts as an upsert
  // sink.
  const retracts = mode === 'retract' && facts?.accepts === 'retract';
  const takesUpserts = mode !== undefined && mode !== 'append' && !retracts;
  const takesKeyedUpdates = takesUpserts || (retracts && !target.since('2.2'));
  // Up to 2.2, an append-only query never gets a materializer. From 2.3 on, that requires DO DEDUPLICATE.
  const skipsMaterializer = !isUpdating(query) && (!target.since('2.3') || action === 'DEDUPLICATE');
  const mayConflict =
    strategy === 'AUTO' && takesKeyedUpdates && keyMatch === 'differs' && !skipsMaterializer;
  const forced =
    strategy === 'FORCE' && table?.primaryKey !== undefined && (!retracts || !target.since('2.2'));

  let conflict: Sink['conflict'];
  if (!target.since('2.3')) conflict = undefined;
  else if (action && mode && !takesUpserts) conflict = 'not-upsert';
  else if (action && action !== 'DEDUPLICATE' && lacksWatermark(query)) conflict = 'needs-watermarks';
  else if (!action && mayConflict && booleanSetting(settings, 'table.exec.sink.require-on-conflict', true))
    conflict = 'clause-missing';

  const keyNames = table?.primaryKey?.columns.map((column) => column.text) ?? [];
  const materializes = forced || (mayConflict && (isUpdating(query) || conflict !== 'clause-missing'));
  const input = materializes
    ? builder.add({
        kind: 'sink-materializer',
        node,
        inputs: [query],
        columns: query.columns,
        label: name,
        keyNames,
        distribution: 'hash',
        assumed: false,
      })
    : query;
  return builder.add({
    kind: 'sink',
    node,
    inputs: [input],
    columns: query.columns,
    label: name,
    ...FORWARD,
    name,
    table,
    options,
    facts,
    syntax,
    write: bound.write,
    keyColumns,
    keyMatch,
    mode,
    conflict,
  });
}

function sinkModeOf({ facts }: BoundSink, query: Operator): Sink['mode'] {
  const accepts = facts?.accepts;
  if (accepts !== 'as-offered' && accepts !== 'as-offered-upsert') return accepts;
  if (!isUpdating(query)) return query.changes.complete ? 'append' : undefined;
  return accepts === 'as-offered' ? 'retract' : 'upsert';
}

function keyMatchOf(
  keyColumns: readonly Column[] | undefined,
  query: Operator,
  target: Target,
): Sink['keyMatch'] {
  if (!keyColumns?.length) return undefined;
  const key = new Set(keyColumns);
  const { upsertKeys } = query;
  const isKey = (upsertKey: Key): boolean =>
    isSubset(upsertKey, key) &&
    keyColumns.every((column) => upsertKey.has(column) || immutableColumns(query, target).has(column));
  if (upsertKeys.keys.some(isKey)) return 'equal';
  if (isUniqueOn(upsertKeys, key)) return 'wider';
  return upsertKeys.complete ? 'differs' : undefined;
}

function lacksWatermark(query: Operator): boolean {
  return sourcesUnder(query).some(
    ({ table, facts, role }) =>
      role !== 'lookup' && table?.complete && !table.watermark && !facts?.mayHaveImplicitRowtime,
  );
}
