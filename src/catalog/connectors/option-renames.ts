import type { Release } from '../version.js';

export interface ConnectorRename {
  readonly connectors: RegExp;
  readonly from: string;
  readonly to: string;
  /** The first Flink release in which all of these connectors accept the new name. */
  readonly since: Release;
  /** Another option that is required when the new name has this value. The old name does not require it. */
  readonly requires?: { readonly forValue: string; readonly option: string };
}

/** These options together enable a lookup cache. Under the new names, `lookup.cache` must also be PARTIAL. */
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

/** Renames that change neither the meaning nor the values of an option. */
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
