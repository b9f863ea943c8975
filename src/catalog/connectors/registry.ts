import type { ConnectorFacts } from './facts.js';
import { flussFacts } from './fluss.js';
import { APPEND, byFormat, RETRACT, UPSERT } from './formats.js';
import { anyTrue, not, type OptionReader, when } from './option-reader.js';

/** A fact that is left out keeps its value from `UNKNOWN_CONNECTOR`. */
type Facts = Partial<ConnectorFacts>;
type Connector = (options: OptionReader) => Facts;

const WATERMARK = { watermark: true, projection: false, filter: false };
const PROJECTION = { watermark: false, projection: true, filter: false };
const PROJECTION_AND_FILTER = { watermark: false, projection: true, filter: true };

/** A database, of which a scan reads one snapshot. */
const DATABASE: Facts = { bounded: true, readsSnapshotOnce: true, produces: APPEND };

function hasEndOffset(options: OptionReader): boolean | undefined {
  return not(options.isOneOf('scan.bounded.mode', ['unbounded'], 'unbounded'));
}

function lookupBy(options: OptionReader, key: string): Facts['lookup'] {
  return when(options.isOn(key), 'async', 'sync');
}

function hasSequence({ options }: OptionReader): boolean | undefined {
  const kinds = [...options].filter(([key]) => /^fields\..+\.kind$/.test(key));
  return anyTrue(...kinds.map(([, kind]) => (kind.templated ? undefined : kind.value === 'sequence')));
}

function cdc(options: OptionReader, isUpsert: boolean | undefined = false): Facts {
  const asAppend = options.isOn('scan.read-changelog-as-append-only.enabled');
  return {
    bounded: options.isOneOf('scan.startup.mode', ['snapshot']),
    produces: when(asAppend, APPEND, when(isUpsert, UPSERT, RETRACT)),
    deletesByKey: isUpsert,
    lookup: 'none',
  };
}

function switchableCdc(options: OptionReader, isUpsert: boolean | undefined): Facts {
  return isUpsert === undefined ? { ...cdc(options), produces: undefined } : cdc(options, isUpsert);
}

const unboundedCdc: Connector = (options) => ({ ...cdc(options), bounded: false });

const hbase: Connector = (options) => ({
  ...DATABASE,
  lookup: lookupBy(options, 'lookup.async'),
  pushesDown: PROJECTION,
  accepts: 'as-offered-upsert',
});

const searchIndex: Connector = () => ({ accepts: 'as-offered-upsert' });

function paimon(options: OptionReader): Facts {
  const bounded = anyTrue(options.isOn('scan.bounded'), options.has('scan.bounded.watermark'));
  const keyed = anyTrue(options.hasPrimaryKey, options.has('primary-key'));
  const engine = options.text('merge-engine', 'deduplicate');
  const producer = options.text('changelog-producer', 'none');
  const appends = anyTrue(
    options.isOn('scan.bounded'),
    not(keyed),
    options.isOneOf('merge-engine', ['first-row']),
  );
  const retracts = anyTrue(
    not(options.isOneOf('changelog-producer', ['none'], 'none')),
    options.isOn('scan.remove-normalize'),
  );
  const keepsBefore = producer === 'input' || engine === 'aggregation' || engine === 'partial-update';
  const isKnown = producer !== undefined && engine !== undefined;
  return {
    bounded,
    produces: when(appends, APPEND, when(retracts, RETRACT, UPSERT)),
    deletesByKey: appends === false && retracts === false,
    lookup: lookupBy(options, 'lookup.async'),
    pushesDown: { watermark: true, projection: true, filter: true },
    accepts: when(
      keyed,
      isKnown ? when(keepsBefore, 'as-offered', 'as-offered-upsert') : undefined,
      'as-offered',
    ),
  };
}

function hudi(options: OptionReader): Facts {
  const streams = options.isOn('read.streaming.enabled');
  const hasChanges = anyTrue(options.isOn('changelog.enabled'), options.isOn('cdc.enabled'));
  return {
    bounded: not(streams),
    produces: when(streams, when(hasChanges, RETRACT, APPEND), APPEND),
    pushesDown: PROJECTION_AND_FILTER,
    accepts: when(options.isOn('changelog.enabled'), 'retract', 'upsert'),
  };
}

function confluent(options: OptionReader): Facts {
  // The default changelog mode depends on the query for CREATE TABLE AS, and on compaction for a Debezium topic.
  const isDerived = options.table.query !== undefined || options.text('value.format')?.includes('debezium');
  const mode = options.text(
    'changelog.mode',
    isDerived ? undefined : when(options.hasPrimaryKey, 'upsert', 'append'),
  );
  const common = { bounded: hasEndOffset(options), implicitRowtime: true, pushesDown: WATERMARK };
  if (mode === 'append') return { ...common, produces: APPEND, accepts: 'append' };
  if (mode === 'upsert') return { ...common, produces: UPSERT, deletesByKey: true, accepts: 'upsert' };
  return mode === 'retract' ? { ...common, produces: RETRACT, accepts: 'retract' } : common;
}

/** The connectors that flint knows, by the value of the `connector` option. */
export const CONNECTORS: ReadonlyMap<string, Connector> = new Map(
  Object.entries<Connector>({
    kafka: (options) => ({
      ...byFormat(options),
      bounded: hasEndOffset(options),
      lookup: 'none',
      pushesDown: WATERMARK,
    }),
    'upsert-kafka': (options) => ({
      bounded: hasEndOffset(options),
      produces: ['UA', 'D'],
      lookup: 'none',
      pushesDown: WATERMARK,
      accepts: 'upsert',
    }),
    confluent,
    kinesis: (options) => ({ ...byFormat(options), bounded: false, lookup: 'none' }),
    pulsar: (options) => ({
      ...byFormat(options),
      bounded: anyTrue(
        ...['at-message-id', 'after-message-id', 'at-publish-time'].map((key) =>
          options.has(`source.stop.${key}`),
        ),
      ),
      lookup: 'none',
    }),
    'upsert-pulsar': () => ({
      bounded: false,
      produces: UPSERT,
      deletesByKey: true,
      lookup: 'none',
      accepts: 'upsert',
    }),
    filesystem: (options) => ({
      ...byFormat(options),
      bounded: not(options.has('source.monitor-interval')),
      lookup: 'none',
      pushesDown: PROJECTION_AND_FILTER,
    }),

    datagen: (options) => ({
      bounded: anyTrue(options.has('number-of-rows'), hasSequence(options)),
      produces: APPEND,
      lookup: 'none',
    }),
    faker: (options) => ({ bounded: options.has('number-of-rows'), produces: APPEND, lookup: 'sync' }),
    nexmark: () => ({ bounded: false, produces: APPEND, lookup: 'none' }),
    print: () => ({ accepts: 'as-offered' }),
    blackhole: () => ({ accepts: 'as-offered-upsert' }),

    'mysql-cdc': (options) => cdc(options),
    'oceanbase-cdc': (options) => cdc(options),
    'oracle-cdc': (options) => cdc(options),
    'postgres-cdc': (options) => switchableCdc(options, options.isOneOf('changelog-mode', ['upsert'])),
    'mongodb-cdc': (options) => switchableCdc(options, not(options.isOn('scan.full-changelog'))),
    'tidb-cdc': (options) => ({ ...cdc(options, true), bounded: false }),
    'sqlserver-cdc': unboundedCdc,
    'db2-cdc': unboundedCdc,
    'vitess-cdc': unboundedCdc,

    jdbc: () => ({
      ...DATABASE,
      lookup: 'sync',
      pushesDown: PROJECTION_AND_FILTER,
      accepts: 'upsert',
      updatesNeedKey: true,
    }),
    'hbase-1.4': hbase,
    'hbase-2.2': hbase,
    'hbase-2.6': hbase,
    mongodb: () => ({
      ...DATABASE,
      lookup: 'sync',
      pushesDown: PROJECTION_AND_FILTER,
      accepts: 'as-offered-upsert',
    }),
    doris: (options) => ({
      ...DATABASE,
      lookup: lookupBy(options, 'lookup.jdbc.async'),
      pushesDown: PROJECTION_AND_FILTER,
      accepts: when(options.isOn('sink.ignore.update-before', true), 'upsert', 'retract'),
    }),
    starrocks: () => ({
      ...DATABASE,
      lookup: 'sync',
      pushesDown: PROJECTION_AND_FILTER,
      accepts: 'as-offered',
    }),
    hologres: (options) => {
      const readsLog = options.isOn(['source.binlog', 'binlog']);
      // Newer releases read the binlog by default and use other options, so nothing is known without these two.
      if (!options.options.has('binlog') && !options.options.has('source.binlog')) return {};
      return readsLog === false ? DATABASE : { bounded: not(readsLog) };
    },
    'elasticsearch-6': searchIndex,
    'elasticsearch-7': searchIndex,
    'elasticsearch-8': searchIndex,
    opensearch: searchIndex,
    'opensearch-2': searchIndex,

    fluss: flussFacts,
    paimon,
    hudi,
    iceberg: (options) => ({
      bounded: not(options.isOn('streaming')),
      produces: APPEND,
      lookup: 'none',
      pushesDown: PROJECTION_AND_FILTER,
      accepts: 'as-offered',
    }),
    hive: (options) => ({
      bounded: not(options.isOn('streaming-source.enable')),
      produces: APPEND,
      lookup: 'sync',
      pushesDown: PROJECTION,
      accepts: 'append',
    }),
  }),
);
