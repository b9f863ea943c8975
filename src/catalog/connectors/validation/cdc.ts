// What the factories of Flink CDC check besides the keys and types of their options.
import { TIME_ZONE, type TableCheck } from './table-check.js';

const INCREMENTAL = 'scan.incremental.snapshot.enabled';
const CHUNK_KEY = 'scan.incremental.snapshot.chunk.key-column';
const MODE = 'scan.startup.mode';
const COMMON_MODES = ['initial', 'snapshot', 'latest-offset'];

export function checkMysqlCdc(check: TableCheck): void {
  check.oneOf(MODE, [...COMMON_MODES, 'earliest-offset', 'specific-offset', 'timestamp']);
  if (check.is(MODE, 'timestamp')) check.needs(MODE, 'scan.startup.timestamp-millis');
  const offset = 'scan.startup.specific-offset';
  if (check.is(MODE, 'specific-offset') && !check.has(`${offset}.gtid-set`))
    check.needs(MODE, `${offset}.file`, `${offset}.pos`);
  check.matches('server-id', /^\s*\d+\s*(-\s*\d+\s*)?$/, 'server-id');
  check.matches('server-time-zone', TIME_ZONE, 'time-zone');
  if (!check.is(INCREMENTAL, 'true', 'true')) return;
  if (!check.table.primaryKey && !check.has(CHUNK_KEY))
    check.add({ kind: 'key-required', alternative: CHUNK_KEY });
  checkIncrementalSnapshot(check);
}

export function checkPostgresCdc(check: TableCheck): void {
  check.oneOf(MODE, [...COMMON_MODES, 'committed-offset']);
  if (check.is('changelog-mode', 'upsert') && !check.table.primaryKey) check.add({ kind: 'key-required' });
  if (check.is(INCREMENTAL, 'true')) checkIncrementalSnapshot(check);
  else if (check.is(INCREMENTAL, 'false', 'false') && check.is(MODE, 'latest-offset'))
    check.add({ kind: 'needs', key: MODE, others: [INCREMENTAL], value: 'true' });
}

export function checkMongodbCdc(check: TableCheck): void {
  check.oneOf(MODE, [...COMMON_MODES, 'timestamp']);
  if (check.is(MODE, 'timestamp')) check.needs(MODE, 'scan.startup.timestamp-millis');
  const key = check.table.primaryKey?.columns;
  if (!key) check.add({ kind: 'key-required' });
  else if (key.some(({ text, templated }) => !templated && text !== '_id')) check.add({ kind: 'key-not-id' });
}

function checkIncrementalSnapshot(check: TableCheck): void {
  for (const key of [
    'scan.incremental.snapshot.chunk.size',
    'scan.snapshot.fetch.size',
    'chunk-meta.group.size',
    'connection.pool.size',
  ])
    check.atLeast(key, 2);
  check.atLeast('connect.max-retries', 1);
  const factor = 'chunk-key.even-distribution.factor';
  check.atLeast(`${factor}.upper-bound`, 1);
  check.atLeast(`${factor}.lower-bound`, 0);
  check.atMost(`${factor}.lower-bound`, 1);
}
