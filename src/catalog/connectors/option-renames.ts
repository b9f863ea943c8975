import type { Release } from '../version.js';

export interface ConnectorRename {
  readonly connectors: RegExp;
  readonly from: string;
  readonly to: string;
  /** The first Flink release whose connectors all take the new name. */
  readonly since: Release;
  /** An option that the connector requires where the new name has this value. It does not check the old name. */
  readonly requires?: { readonly forValue: string; readonly option: string };
}

/** Together these make a cache; under their new names they also need `lookup.cache` to be PARTIAL. */
export const LOOKUP_CACHE_RENAMES: readonly ConnectorRename[] = [
  {
    connectors: /^(jdbc|hbase-.*)$/,
    from: 'lookup.cache.max-rows',
    to: 'lookup.partial-cache.max-rows',
    since: '1.16',
  },
  {
    connectors: /^(jdbc|hbase-.*)$/,
    from: 'lookup.cache.ttl',
    to: 'lookup.partial-cache.expire-after-write',
    since: '1.16',
  },
  {
    connectors: /^jdbc$/,
    from: 'lookup.cache.caching-missing-key',
    to: 'lookup.partial-cache.cache-missing-key',
    since: '1.16',
  },
];

/** Each means what it did, with the same values. */
export const PLAIN_RENAMES: readonly ConnectorRename[] = [
  {
    connectors: /^kafka$/,
    from: 'sink.semantic',
    to: 'sink.delivery-guarantee',
    since: '1.14',
    requires: { forValue: 'exactly-once', option: 'sink.transactional-id-prefix' },
  },
  ...['queue.size', 'max.threads', 'pipeline'].map((name): ConnectorRename => ({
    connectors: /^mongodb-cdc$/,
    from: `copy.existing.${name}`,
    to: `initial.snapshotting.${name}`,
    since: '1.18',
  })),
];
