/** Insert, update-before, update-after and delete, as Flink's EXPLAIN writes them. */
export type RowKind = 'I' | 'UB' | 'UA' | 'D';

/** What a table's connector does in a streaming job. Undefined is unknown. */
export interface ConnectorFacts {
  /** The `connector` option, else the catalog's type, else `confluent` for a table that is surely Confluent Cloud's. */
  readonly connector: string | undefined;
  readonly bounded: boolean | undefined;
  /** A database that a scan reads once and never again, though its rows go on changing: JDBC, HBase and the like. */
  readonly readsSnapshotOnce: boolean;
  readonly produces: readonly RowKind[] | undefined;
  /** Whether its deletes carry the key alone. */
  readonly deletesByKey: boolean;
  readonly lookup: 'sync' | 'async' | 'none' | undefined;
  /** The column lists that the catalog offers to a delta join. */
  readonly indexes: readonly (readonly string[])[];
  /** Whether the scan itself takes over the table's WATERMARK, unused columns and filters. */
  readonly pushesDown: {
    readonly watermark: boolean;
    readonly projection: boolean;
    readonly filter: boolean;
  };
  /** Whether it has `$rowtime` and a watermark without declaring them, as in Confluent Cloud. */
  readonly implicitRowtime: boolean;
  /** It may be Confluent Cloud's, though nothing shows it: a missing watermark or `$rowtime` is then no error. */
  readonly mayHaveImplicitRowtime: boolean;
  /**
   * What it asks for as a sink. `append`: inserts only. `upsert`: always I, UA and D. `retract`: always all four.
   * `as-offered`: whatever the query makes. `as-offered-upsert`: the same, less UB.
   */
  readonly accepts: 'append' | 'upsert' | 'retract' | 'as-offered' | 'as-offered-upsert' | undefined;
  /** Whether the sink refuses an updating query when it has no primary key, as JDBC does. */
  readonly updatesNeedKey: boolean;
}
