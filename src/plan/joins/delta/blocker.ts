import type { IndexFix } from '../../../catalog/connectors/fluss.js';
import type { OptionValue } from '../../../catalog/relation.js';
import type { Release } from '../../../catalog/version.js';
import type { Span } from '../../../source/span.js';
import type { Join, Operator, Sink, Source } from '../../operator.js';
import type { Column, Scalar } from '../../scalar/scalar.js';

/**
 * One reason why Flink does not plan a join of Fluss tables as a delta join. `supportedSince` is the release that removes
 * the restriction.
 */
export type DeltaBlocker = { readonly supportedSince?: Release | undefined } & (
  | { readonly kind: 'version' | 'join-type' | 'no-equality' }
  /** The delta join strategy is NONE, or mini-batch, multi-way joins or CDC deduplication is enabled. */
  | { readonly kind: 'setting'; readonly key: string; readonly option: OptionValue }
  /**
   * The join keys do not cover an index. There is no fix for 2.1.0 and 2.1.1, which require them to cover every
   * index.
   */
  | { readonly kind: 'index'; readonly source: Source; readonly indexFix: IndexFix | undefined }
  /** A join key is an expression or needs a cast, so it is not a column of the table. */
  | { readonly kind: 'computed-key'; readonly source: Source; readonly value: Scalar }
  /**
   * `updates`: 2.1 supports only append-only tables. `upserts`: the changelog image `wal` adds a ChangelogNormalize.
   */
  | {
      readonly kind: 'deletes' | 'updates' | 'upserts' | 'watermark' | 'sync-lookup';
      readonly source: Source;
    }
  /** `column-order`: a computed column is declared before the key, and Flink then looks for the index in the wrong place. */
  | { readonly kind: 'metadata' | 'column-order'; readonly source: Source; readonly column: Column }
  /** A table with no DDL. flint assumes that it supports a delta join only if the strategy is FORCE. */
  | { readonly kind: 'unseen'; readonly source: Source }
  | { readonly kind: 'multi-join-hint'; readonly hint: Span }
  /** 2.1 allows no projection or filter between a table and the join. `unused` are the columns that the query leaves out. */
  | {
      readonly kind: 'projection';
      readonly source: Source;
      readonly unused: readonly Column[];
      readonly condition: Scalar | undefined;
    }
  | { readonly kind: 'non-deterministic'; readonly call: Scalar }
  /** An operator that is not allowed before or after a delta join. */
  | { readonly kind: 'upstream' | 'downstream'; readonly operator: Operator }
  /** A filter or join condition on an updating stream that uses columns outside the upsert key. */
  | { readonly kind: 'filter'; readonly condition: Scalar }
  /** An updating input of this or a later join is joined on columns outside its key. */
  | { readonly kind: 'key-outside-primary-key'; readonly join: Join; readonly side: number }
  /** A SELECT without INSERT. */
  | { readonly kind: 'no-sink' }
  /**
   * `sink-key`: the primary key is not exactly an upsert key of the query. `sink-mode`: the sink does not accept
   * upserts.
   */
  | {
      readonly kind: 'sink-without-key' | 'sink-key' | 'sink-mode' | 'sink-materializer';
      readonly sink: Sink;
    }
);

export interface DeltaJoinAnalysis {
  /** If this is empty and `uncertain` is false, Flink plans a delta join. */
  readonly blockers: readonly DeltaBlocker[];
  /** True if some DDL, such as the sink's, is not available, so there may be more blockers. */
  readonly uncertain: boolean;
  /** The strategy is FORCE. */
  readonly forced: boolean;
}
