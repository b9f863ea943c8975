import type { IndexFix } from '../../../catalog/connectors/fluss.js';
import type { OptionValue } from '../../../catalog/relation.js';
import type { Release } from '../../../catalog/version.js';
import type { Span } from '../../../source/span.js';
import type { Join, Operator, Sink, Source } from '../../operator.js';
import type { Column, Scalar } from '../../scalar/scalar.js';

/** One reason why Flink keeps a join of Fluss tables regular. `liftedIn` is the release from which it no longer holds. */
export type DeltaBlocker = { readonly liftedIn?: Release | undefined } & (
  | { readonly kind: 'version' | 'join-type' | 'no-equality' }
  /** The delta-join strategy is NONE, or mini-batch, multi-way joins or the dropping of repeated CDC events is on. */
  | { readonly kind: 'setting'; readonly key: string; readonly option: OptionValue }
  /** The join does not cover an index. Without a remedy it is 2.1.0 or 2.1.1, which want every index covered. */
  | { readonly kind: 'index'; readonly source: Source; readonly remedy: IndexFix | undefined }
  /** A key is an expression or has to be cast, so it is not the table's own column. */
  | { readonly kind: 'computed-key'; readonly source: Source; readonly value: Scalar }
  /** `updates`: 2.1 takes insert-only tables alone. `upserts`: the changelog image `wal` brings a normalization. */
  | {
      readonly kind: 'deletes' | 'updates' | 'upserts' | 'watermark' | 'sync-lookup';
      readonly source: Source;
    }
  /** `column-order`: a computed column is declared before the key, and Flink then looks for the index in the wrong place. */
  | { readonly kind: 'metadata' | 'column-order'; readonly source: Source; readonly column: Column }
  /** A table with no DDL, which is not taken to have what a delta join needs unless the strategy is FORCE. */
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
  /** An operator that may not stand before or after a delta join. */
  | { readonly kind: 'upstream' | 'downstream'; readonly operator: Operator }
  /** A filter or join condition on an updating stream that reads more than an upsert key. */
  | { readonly kind: 'filter'; readonly condition: Scalar }
  /** An updating input of this or a later join is joined on columns outside its key. */
  | { readonly kind: 'key-outside-primary-key'; readonly join: Join; readonly side: number }
  /** A bare SELECT. */
  | { readonly kind: 'no-sink' }
  /** `sink-key`: the primary key is not exactly an upsert key of the query. `sink-mode`: it takes no upserts. */
  | {
      readonly kind: 'sink-without-key' | 'sink-key' | 'sink-mode' | 'sink-materializer';
      readonly sink: Sink;
    }
);

export interface DeltaJoinAnalysis {
  /** None means that Flink makes it a delta join, unless `uncertain`. */
  readonly blockers: readonly DeltaBlocker[];
  /** Some DDL, such as the sink's, cannot be seen, and may hold a blocker. */
  readonly uncertain: boolean;
  /** The strategy is FORCE. */
  readonly forced: boolean;
}
