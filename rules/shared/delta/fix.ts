// Edits that turn a join of Fluss tables into a delta join.
import {
  contains,
  indentationAt,
  insertAfter,
  insertBefore,
  keywordCase,
  memo,
  quoteString,
  replace,
  setOption,
  startsItsLine,
  textOf,
  type ast,
  type DeltaBlocker,
  type Edit,
  type Fix,
  type Join,
  type Planned,
  type Source,
  type Table,
} from '../../../src/lint/rule-api.js';
import { messages } from './messages.js';
import { scopedSet, type ScriptContext } from '../scoped-set.js';

const MINI_BATCH = 'table.exec.mini-batch.enabled';

/** A change to one table's DDL. */
interface Change {
  readonly table: Table;
  readonly key: string;
  readonly value: string;
  /** The columns of the primary key, in a new order. */
  readonly primaryKey?: readonly string[];
}

/** Removes all blockers or none, because changing a table is useless while another blocker remains. */
export function removeBlockers(
  { operator: join, statement }: Planned<Join>,
  context: ScriptContext,
): Fix | undefined {
  if (!join.delta || join.delta.uncertain || join.delta.blockers.length === 0) return undefined;
  // A single INSERT that qualifies has no other operator that benefits from mini-batch.
  const isMiniBatch = (blocker: DeltaBlocker): boolean =>
    blocker.kind === 'setting' && blocker.key === MINI_BATCH && statement.statement.kind !== 'statement-set';
  const tableBlockers = join.delta.blockers.filter((blocker) => !isMiniBatch(blocker));
  const changes = tableBlockers.map(changeFor);
  if (!changes.every((change) => change !== undefined)) return undefined;
  const tableEdits = tableOptionEdits(changes);
  const disablesMiniBatch = tableBlockers.length < join.delta.blockers.length;
  const settingEdits = disablesMiniBatch ? scopedSet(statement, MINI_BATCH, 'false', context) : [];
  if (!tableEdits || !settingEdits) return undefined;
  const description = describeChanges(changes, disablesMiniBatch);
  return { safety: 'unsafe', description, edits: [...tableEdits, ...settingEdits] };
}

function changeFor(blocker: DeltaBlocker): Change | undefined {
  if (!('source' in blocker)) return undefined;
  const { source } = blocker;
  if (blocker.kind === 'deletes') return optionChange(source, 'table.delete.behavior', 'ignore');
  if (blocker.kind === 'upserts') return optionChange(source, 'table.changelog.image', 'full');
  if (blocker.kind === 'sync-lookup') return optionChange(source, 'lookup.async', 'true');
  if (blocker.kind !== 'index' || !blocker.indexFix || !('bucketKey' in blocker.indexFix)) return undefined;
  const { indexFix } = blocker;
  const change = optionChange(source, 'bucket.key', indexFix.bucketKey.join());
  if (indexFix.kind === 'set-bucket-key' || !change) return change;
  // Another job may rely on the index that the current column order gives.
  const hasPrefixIndex = source.facts?.indexes.length !== 1;
  const { primaryKey, node } = change.table;
  return hasPrefixIndex || !primaryKey || !contains(node, primaryKey)
    ? undefined
    : { ...change, primaryKey: indexFix.primaryKey };
}

/** Undefined where a hint or an ALTER overrides the option in CREATE TABLE. */
function optionChange({ table, options }: Source, key: string, value: string): Change | undefined {
  const present = options.get(key)?.node;
  return table && (!present || contains(table.node, present)) ? { table, key, value } : undefined;
}

function tableOptionEdits(changes: readonly Change[]): Edit[] | undefined {
  const byTable = new Map<ast.CreateTable, Map<string, Change>>();
  for (const change of changes) {
    const own = memo(byTable, change.table.node, () => new Map<string, Change>());
    // A table that is joined to itself cannot have a bucket key for each side.
    if (memo(own, change.key, () => change).value !== change.value) return undefined;
  }
  return [...byTable].flatMap(([node, own]) => [
    ...optionEdits(node, [...own.values()]),
    ...[...own.values()].flatMap(reorderEdits),
  ]);
}

function optionEdits(node: ast.CreateTable, changes: readonly Change[]): Edit[] {
  const pairOf = ({ key, value }: Change): string => `${quoteString(key)} = ${quoteString(value)}`;
  const { options: list, like } = node;
  const [first] = list?.options ?? [];
  const all = changes.map(pairOf).join(', ');
  if (!list) {
    const clause = `${keywordCase(node)('WITH')} (${all})`;
    return [like ? insertBefore(like, `${clause} `) : insertAfter(node, ` ${clause}`)];
  }
  if (!first) return [insertBefore({ ...list, start: list.end - 1 }, all)];
  // One new option goes last, and any others first, so that their edits do not overlap.
  const extra = changes
    .filter(({ key }) => !list.options.some((option) => option.key.value === key))
    .slice(0, -1);
  const gap = startsItsLine(first) ? `\n${indentationAt(first)}` : ' ';
  return changes.flatMap((change) =>
    extra.includes(change)
      ? [insertBefore(first, `${pairOf(change)},${gap}`)]
      : setOption(list, change.key, change.value),
  );
}

function reorderEdits({ table, primaryKey }: Change): Edit[] {
  const declared = table.primaryKey?.columns ?? [];
  return declared.flatMap((place, position) => {
    const column = declared.find(({ text }) => text === primaryKey?.[position]);
    return column && column !== place ? [replace(place, textOf(column))] : [];
  });
}

function describeChanges(changes: readonly Change[], disablesMiniBatch: boolean): string {
  const tablesWith = (test: (key: string) => boolean): string[] =>
    changes.filter(({ key }) => test(key)).map(({ table }) => table.name);
  const steps = changes.flatMap(({ key, table, primaryKey }) => [
    messages.setOption(key, table.name),
    ...(primaryKey ? [messages.reorderPrimaryKey(table.name)] : []),
  ]);
  const ignoringDeletes = tablesWith((key) => key === 'table.delete.behavior');
  const recreated = tablesWith((key) => key !== 'lookup.async');
  return [
    messages.deltaJoin([...steps, ...(disablesMiniBatch ? [messages.disableMiniBatch] : [])]),
    ...(ignoringDeletes.length > 0 ? [messages.deletesIgnored(ignoringDeletes)] : []),
    ...(recreated.length > 0 ? [messages.recreateTables(recreated)] : []),
  ].join('; ');
}
