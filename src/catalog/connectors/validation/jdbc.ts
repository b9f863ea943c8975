// What the factory of `jdbc` checks besides the keys and types of its options.
import type { DataType } from '../../../syntax/ast.js';
import type { TableCheck } from './table-check.js';

const DIALECTS = [
  {
    name: 'MySQL',
    url: 'jdbc:mysql:',
    refused: /^(ARRAY|MAP|MULTISET|ROW|BINARY|TIMESTAMP_LTZ)$/,
    leastPrecision: 0,
  },
  { name: 'PostgreSQL', url: 'jdbc:postgresql:', refused: /^(MAP|MULTISET|ROW|BINARY)$/, leastPrecision: 1 },
];

export function checkJdbc(check: TableCheck): void {
  // Text that is not a URL at all is probably replaced before the job runs.
  check.matches('url', /^(?!(?!jdbc:)\w+:\/\/)/, 'jdbc-url');
  if (check.has('username') !== check.has('password'))
    check.missing.push({ keys: [check.has('username') ? 'password' : 'username'], reason: 'credentials' });
  check.allOrNone(...['column', 'num', 'lower-bound', 'upper-bound'].map((name) => `scan.partition.${name}`));
  check.atLeast('scan.partition.upper-bound', check.number('scan.partition.lower-bound'));
  check.allOrNone('lookup.cache.max-rows', 'lookup.cache.ttl');
  check.atLeast('lookup.max-retries', 0);
  check.atLeast('sink.max-retries', 0);
  check.atLeast('connection.max-retry-timeout', 1000, '1 s');

  const dialect = DIALECTS.find(({ url }) => check.options.get('url')?.value.startsWith(url));
  if (!dialect) return;
  if (check.text('compatible-mode')) check.add({ kind: 'excludes', key: 'compatible-mode', other: 'url' });
  for (const column of check.physicalColumns) {
    if (column.type && isRefused(column.type, dialect))
      check.add({ kind: 'column-type', column, by: dialect.name, role: 'dialect' });
  }
}

function isRefused(
  { name, parameters }: DataType,
  { refused, leastPrecision }: (typeof DIALECTS)[number],
): boolean {
  if (name === 'VARBINARY') return parameters[0] !== 2 ** 31 - 1;
  const [precision = 6] = parameters;
  return name === 'TIMESTAMP' ? precision < leastPrecision || precision > 6 : refused.test(name);
}
