// What Iceberg checks besides the types of the options. It accepts every key.
import { isValidOptionValue } from '../../options/option-types.js';
import { isPhysical } from '../../table-columns.js';
import type { TableCheck } from './table-check.js';

export function checkIceberg(check: TableCheck): void {
  for (const column of check.table.columns.all)
    if (!isPhysical(column)) check.add({ kind: 'not-physical', column });
  if (check.role === 'source') {
    const [column] = check.namesColumns('watermark-column');
    const type = check.physicalColumns.find(({ name }) => name.text === column)?.type;
    if (type && !/^(BIGINT|TIMESTAMP|UNKNOWN)/.test(type.name))
      check.add({ kind: 'wrong-shape', key: 'watermark-column', shape: 'time-column' });
    const interval = check.text('monitor-interval');
    if (interval !== undefined && !isValidOptionValue('duration', interval, check.target))
      check.add({ kind: 'wrong-type', key: 'monitor-interval', type: 'duration' });
    check.atLeast('split-size', 1);
    check.atLeast('split-lookback', 1);
    check.atLeast('split-file-open-cost', 0);
    return;
  }
  for (const key of ['write-format', 'write.format.default']) check.oneOf(key, ['parquet', 'avro', 'orc']);
  for (const key of ['distribution-mode', 'write.distribution-mode'])
    check.oneOf(key, ['none', 'hash', 'range']);
  check.positiveOrOff('write-parallelism');
  const key = ['upsert-enabled', 'write.upsert.enabled'].find((each) => check.has(each));
  if (key && check.is(key, 'true') && !check.table.primaryKey) check.add({ kind: 'needs-primary-key', key });
}
