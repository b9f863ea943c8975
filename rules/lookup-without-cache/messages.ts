import { code } from '../shared/messages.js';

const LIMITS =
  "'lookup.partial-cache.max-rows' = '10000', 'lookup.partial-cache.expire-after-write' = '1 min'";

/** `pair` is for connectors that have only the older two options. */
const CACHE_OPTIONS = {
  standard: `'lookup.cache' = 'PARTIAL', ${LIMITS}`,
  pair: "'lookup.cache.max-rows' = '10000', 'lookup.cache.ttl' = '1 min'",
};

const addOption = (key: string): string =>
  `add \`'${key}' = '${key.endsWith('max-rows') ? '10000' : '1 min'}'\``;

export const messages = {
  noCache: (table: string, style: keyof typeof CACHE_OPTIONS) => ({
    message: `lookup join on ${code(table)} has no cache`,
    label: 'queries the table once for every row',
    help: `if slightly outdated rows are acceptable, add these options to ${code(table)}: ${code(CACHE_OPTIONS[style])}`,
  }),
  cacheNotEnabled: (table: string, key: string) => ({
    message: `${code(key)} has no effect`,
    label: `the lookup cache of ${code(table)} is not enabled`,
    help: "set `'lookup.cache' = 'PARTIAL'`",
  }),
  noFullCache: (table: string, connector: string) => ({
    message: `the ${code(connector)} connector does not support a FULL lookup cache`,
    label: `${code(table)} is not cached`,
    help: `use a partial cache: ${code(CACHE_OPTIONS.standard)}`,
  }),
  noLimit: (table: string) => ({
    message: `the connector rejects the lookup cache of ${code(table)} because it has no limit`,
    label: 'needs a maximum size or an expiry time',
    help: `add ${code(LIMITS)}`,
  }),
  halfPairRejected: (key: string, missing: string) => ({
    message: `the connector rejects ${code(key)} without ${code(missing)}`,
    help: addOption(missing),
  }),
  halfPairIgnored: (table: string, key: string, missing: string) => ({
    message: `${code(key)} has no effect without ${code(missing)}`,
    label: `${code(table)} is not cached`,
    help: addOption(missing),
  }),

  tableLabel: 'has no cache options',
  joinLabel: 'the table is looked up here',
  enableCacheFix: "set 'lookup.cache' = 'PARTIAL'; the join may then see outdated rows",
};
