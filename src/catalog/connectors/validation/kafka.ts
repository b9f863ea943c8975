// What the factories of `kafka` and `upsert-kafka` check besides the keys and types of their options.
import { suggest } from '../../../util/suggest.js';
import { checkFormatColumns } from './formats.js';
import type { TableCheck } from './table-check.js';

const OFFSETS = /^(partition:[-+]?\d+,offset:[-+]?\d+,*(;|$))+;*$/;

export function checkKafka(check: TableCheck): void {
  const { valueFormat, role } = check;
  check.requireOneOf('format', 'value.format');
  if (check.table.primaryKey && valueFormat?.factory && !valueFormat.factory.abilities.has('changelog'))
    check.add({ kind: 'key-forbidden', format: valueFormat.factory.name });
  check.allOrNone('key.format', 'key.fields');
  checkCommon(check, check.has('key.fields') ? keyFieldsOf(check) : []);

  if (role === 'sink') {
    if (check.text('sink.partitioner') === 'round-robin' && check.has('key.fields'))
      check.add({ kind: 'excludes', key: 'sink.partitioner', other: 'key.fields' });
    if (!/^(exactly_once|at_least_once)$/i.test(check.text('sink.semantic') ?? ''))
      check.oneOf('sink.semantic', ['exactly-once', 'at-least-once', 'none']);
    return;
  }
  checkOffsets(check, 'scan.startup');
  if (
    check.is('scan.startup.mode', 'group-offsets', 'group-offsets') ||
    check.is('scan.bounded.mode', 'group-offsets')
  )
    requireGroup(check);
}

export function checkUpsertKafka(check: TableCheck): void {
  const { valueFormat, table, role } = check;
  if (!table.primaryKey) check.add({ kind: 'key-required' });
  if (valueFormat?.factory?.abilities.has('changelog'))
    check.add({ kind: 'changelog-format', key: valueFormat.key });
  checkCommon(
    check,
    table.primaryKey?.columns.map(({ text }) => text),
  );

  if (role !== 'sink') {
    if (check.is('scan.bounded.mode', 'group-offsets')) requireGroup(check);
    return;
  }
  const pair = ['sink.buffer-flush.max-rows', 'sink.buffer-flush.interval'] as const;
  for (const [key, other] of [pair, [pair[1], pair[0]]] as const) {
    if (!(check.number(key) > 0)) continue;
    check.needs(key, other);
    check.atLeast(other, 1, other === pair[0] ? '1' : '1 ms');
  }
}

/** `keyFields` is undefined if they are unknown. */
function checkCommon(check: TableCheck, keyFields: readonly string[] | undefined): void {
  check.requireOneOf('topic', 'topic-pattern');
  if (check.has('topic') && check.has('topic-pattern'))
    check.add({ kind: 'excludes', key: 'topic-pattern', other: 'topic' });
  // A YAML list may contain commas.
  check.matches('topic', /^\s*\[|^[^,]*$/, 'topic-list');
  const keyFormat = check.formats.find(({ key }) => key === 'key.format');
  if (keyFormat?.factory?.abilities.has('changelog'))
    check.add({ kind: 'changelog-format', key: keyFormat.key });
  if (check.role !== 'sink') checkOffsets(check, 'scan.bounded');
  else if (check.is('sink.delivery-guarantee', 'exactly-once'))
    check.needs('sink.delivery-guarantee', 'sink.transactional-id-prefix');

  const prefix = check.text('key.fields-prefix');
  const includesKey = check.is('value.fields-include', 'all', 'all');
  const column = prefix ? keyFields?.find((name) => !name.startsWith(prefix)) : undefined;
  if (prefix && includesKey)
    check.add({
      kind: 'needs',
      key: 'key.fields-prefix',
      others: ['value.fields-include'],
      value: 'EXCEPT_KEY',
    });
  else if (column !== undefined) check.add({ kind: 'key-prefix', key: 'key.fields-prefix', column });

  const columns = check.physicalColumns;
  if (includesKey) checkFormatColumns(check, check.valueFormat, columns);
  const keys = columns.filter(({ name }) => keyFields?.includes(name.text));
  if (keys.length !== keyFields?.length) return;
  if (keys.length > 0) checkFormatColumns(check, keyFormat, keys);
  if (check.is('value.fields-include', 'except_key'))
    checkFormatColumns(
      check,
      check.valueFormat,
      columns.filter((each) => !keys.includes(each)),
    );
}

function keyFieldsOf(check: TableCheck): string[] | undefined {
  const text = check.text('key.fields');
  // The items of a list may be quoted, or written as a YAML list.
  if (text === undefined || /["'[]/.test(text) || !check.knowsAllColumns) return undefined;
  const fields = text
    .split(';')
    .map((field) => field.trim())
    .filter((field) => field !== '');
  const names = check.physicalColumns.map(({ name }) => name.text);
  const column = fields.find((field) => !names.includes(field));
  if (column === undefined) return fields;
  const listed = column.split(',').map((field) => field.trim());
  const suggestion = listed.every((field) => names.includes(field))
    ? listed.join(';')
    : suggest(column, names);
  const isDeclared = check.table.columns.get(column) !== undefined;
  check.add({ kind: 'no-column', key: 'key.fields', column, suggestion, isDeclared });
  return undefined;
}

function checkOffsets(check: TableCheck, prefix: 'scan.startup' | 'scan.bounded'): void {
  const mode = `${prefix}.mode`;
  if (check.is(mode, 'timestamp')) check.needs(mode, `${prefix}.timestamp-millis`);
  if (!check.is(mode, 'specific-offsets')) return;
  check.needs(mode, `${prefix}.specific-offsets`);
  check.matches(`${prefix}.specific-offsets`, OFFSETS, 'offsets');
  check.matches('topic', /^[^;]*;?\s*$/, 'one-topic');
  if (check.has('topic-pattern') && !check.has('topic'))
    check.add({ kind: 'excludes', key: mode, other: 'topic-pattern' });
}

function requireGroup(check: TableCheck): void {
  if (!check.has('properties.group.id'))
    check.missing.push({ keys: ['properties.group.id'], reason: 'group-offsets' });
}
