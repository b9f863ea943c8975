import type { ConnectorFacts } from '../../catalog/connectors/facts.js';
import type { OptionMap, Table } from '../../catalog/relation.js';
import type { Span } from '../../source/span.js';
import type * as ast from '../../syntax/ast.js';
import type { CallScalar, Column, OrderKey, OverWindow, Scalar } from '../scalar/scalar.js';

/** A query as relational algebra, before Flink's streaming operators are chosen. Immutable, and shared between uses of a view. */
export type Rel =
  | LogicalScan
  | LogicalValues
  | LogicalProject
  | LogicalFilter
  | LogicalJoin
  | LogicalAggregate
  | LogicalOver
  | LogicalUnion
  | LogicalSort
  | LogicalWindowTvf
  | LogicalCorrelate
  | LogicalMatch
  | LogicalTableFunction;

interface RelBase {
  readonly node: Span;
  readonly columns: readonly Column[];
}

export interface Computed<T extends Scalar = Scalar> {
  readonly column: Column;
  readonly value: T;
}

export type TimeKind = 'rowtime' | 'proctime';

/** A table as one statement reads or writes it. */
export interface TableUse {
  /** Unqualified. */
  readonly name: string;
  /** Undefined where there is no DDL. */
  readonly table: Table | undefined;
  /** With any OPTIONS hint laid over the table's own. */
  readonly options: OptionMap;
  readonly facts: ConnectorFacts | undefined;
}

export interface LogicalScan extends RelBase, TableUse {
  readonly kind: 'scan';
  /** The user calls it small or static. */
  readonly declaredBounded: boolean;
  readonly definitions: ReadonlyMap<Column, ast.ColumnDefinition>;
  /** What each computed column is made of. */
  readonly computed: ReadonlyMap<Column, Scalar>;
  readonly timeAttributes: ReadonlyMap<Column, TimeKind | 'unknown'>;
  readonly primaryKey: readonly Column[] | undefined;
}

export interface LogicalValues extends RelBase {
  readonly kind: 'values';
  readonly rows: number;
}

export interface LogicalProject extends RelBase {
  readonly kind: 'project';
  readonly input: Rel;
  readonly items: readonly Computed[];
}

export interface LogicalFilter extends RelBase {
  readonly kind: 'filter';
  readonly input: Rel;
  readonly conditions: readonly Scalar[];
}

/** One item of a FROM clause that is not itself a join. */
export interface BlockInput {
  readonly item: ast.FromItem;
  /** Its alias, else its table's name as written; empty for a subquery with no alias. */
  readonly name: readonly string[];
  /** What `name.*` stands for. A `rest` column means that there are more. */
  readonly columns: readonly Column[];
}

/** One SELECT, with its names resolved. */
export interface QueryBlock {
  readonly select: ast.Select;
  readonly inputs: readonly BlockInput[];
  /** Its rows after FROM and WHERE, before any filter from outside is pushed in. */
  readonly rows?: Rel;
}

/** One input of a join or aggregate, as the user wrote it. */
export interface InputSyntax {
  /** In words: "`orders`", "the join of `a` and `b`". */
  readonly description: string;
  /** The key by which a STATE_TTL hint in the block reaches it; undefined where no hint can. */
  readonly hintKey: string | undefined;
  readonly ttlHint: ast.Option | undefined;
}

export type JoinType = 'inner' | 'left' | 'right' | 'full' | 'semi' | 'anti';

export interface Subquery {
  readonly form: 'in' | 'exists' | 'scalar' | 'quantified';
  readonly syntax: ast.InSubquery | ast.Exists | ast.ScalarSubquery | ast.Quantified;
  readonly rel: Rel;
  /** The columns of enclosing queries that it reads. */
  readonly outerColumns: ReadonlySet<Column>;
  /** Each name in it that belongs to an enclosing query. */
  readonly outerReferences: readonly Span[];
  /** A name in it may belong to an enclosing query, for all that can be seen. */
  readonly maybeCorrelated: boolean;
  readonly description: string;
}

/** The SQL that a join stands for. */
export type JoinOrigin =
  | { readonly kind: 'from'; readonly syntax: ast.Join }
  | { readonly kind: 'set-operation'; readonly syntax: ast.SetOperation }
  | {
      readonly kind: 'subquery';
      readonly subquery: Subquery;
      /** NOT IN or NOT EXISTS, however it is spelt. */
      readonly negated: boolean;
      /** For IN: the values on its left, and the subquery's columns that they are compared with. */
      readonly compared: readonly (readonly [Scalar, Scalar])[];
    };

export interface LogicalJoin extends RelBase {
  readonly kind: 'join';
  readonly type: JoinType;
  readonly left: Rel;
  readonly right: Rel;
  readonly conditions: readonly Scalar[];
  readonly origin: JoinOrigin;
  readonly block: QueryBlock | undefined;
  readonly sides: readonly [InputSyntax, InputSyntax];
  /** The time in FOR SYSTEM_TIME AS OF. */
  readonly asOf: Scalar | undefined;
  /** Equalities that fell away because both sides are pinned to a constant. */
  readonly pinned: readonly Scalar[];
}

export interface WindowSpec {
  readonly type: string;
  /** The intervals as written, such as slide and size, in milliseconds where they are constant. */
  readonly intervals: readonly (number | undefined)[];
  /** Equal for equal windows. */
  readonly digest: string;
  readonly time: Scalar | undefined;
  readonly partitionBy: readonly Scalar[];
  readonly node: Span;
}

export interface LogicalAggregate extends RelBase {
  readonly kind: 'aggregate';
  readonly input: Rel;
  readonly keys: readonly Computed[];
  readonly calls: readonly Computed<CallScalar>[];
  /** `subquery` is one that Flink adds to evaluate a subquery. */
  readonly origin: 'group-by' | 'distinct' | 'set-operation' | 'subquery';
  /** GROUP BY TUMBLE(…) and its relatives. */
  readonly groupWindow: WindowSpec | undefined;
  readonly groupingSets: boolean;
  readonly block: QueryBlock | undefined;
  readonly side: InputSyntax | undefined;
}

/** The functions of one OVER window. With `rank`, a filter has made it a Top-N. */
export interface LogicalOver extends RelBase {
  readonly kind: 'over';
  readonly input: Rel;
  readonly window: OverWindow;
  readonly calls: readonly Computed<CallScalar>[];
  readonly rank?: { readonly first: number; readonly last: number | undefined };
}

export interface LogicalUnion extends RelBase {
  readonly kind: 'union';
  readonly inputs: readonly Rel[];
}

export interface LogicalSort extends RelBase {
  readonly kind: 'sort';
  readonly input: Rel;
  readonly orderBy: readonly OrderKey[];
  readonly limit: Scalar | undefined;
}

export interface LogicalWindowTvf extends RelBase {
  readonly kind: 'windowing';
  readonly input: Rel;
  readonly spec: WindowSpec;
  readonly start: Column;
  readonly end: Column;
  readonly time: Column;
}

/** UNNEST, or a table function that is called for each row. */
export interface LogicalCorrelate extends RelBase {
  readonly kind: 'correlate';
  readonly input: Rel;
  readonly name: string;
  readonly operands: readonly Scalar[];
}

export interface LogicalMatch extends RelBase {
  readonly kind: 'match';
  readonly input: Rel;
  readonly syntax: ast.MatchRecognize;
  readonly partitionBy: readonly Computed[];
  readonly orderBy: readonly OrderKey[];
  readonly measures: readonly Computed[];
  readonly definitions: readonly Scalar[];
}

/** A function over whole tables, or over none, of which flint knows nothing. */
export interface LogicalTableFunction extends RelBase {
  readonly kind: 'table-function';
  readonly name: string;
  readonly inputs: readonly Rel[];
  readonly partitionBy: readonly Scalar[];
}
