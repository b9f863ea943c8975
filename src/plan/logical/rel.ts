import type { ConnectorFacts } from '../../catalog/connectors/facts.js';
import type { OptionMap, Table } from '../../catalog/relation.js';
import type { Span } from '../../source/span.js';
import type * as ast from '../../syntax/ast.js';
import type { CallScalar, Column, OrderKey, OverWindow, Scalar } from '../scalar/scalar.js';
import type { DecorrelationFailure } from '../validate/subqueries.js';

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
  /** The table's options, overridden by those of an OPTIONS hint. */
  readonly options: OptionMap;
  readonly facts: ConnectorFacts | undefined;
}

export interface LogicalScan extends RelBase, TableUse {
  readonly kind: 'scan';
  readonly sample?: ast.TableSample;
  /** Whether it has no `table` because other files declare it in different ways. */
  readonly hasConflictingDdl?: boolean;
  /** Whether the user has configured the table as small or static. */
  readonly declaredBounded: boolean;
  /** The names of the columns that the user has configured as having few values. */
  readonly lowCardinalityColumns: readonly string[];
  readonly definitions: ReadonlyMap<Column, ast.ColumnDefinition>;
  /** The expression of each computed column. */
  readonly computed: ReadonlyMap<Column, Scalar>;
  /** The expression of the watermark, if flint knows all columns of the table. */
  readonly watermark?: Scalar;
  readonly timeAttributes: ReadonlyMap<Column, TimeKind | 'unknown'>;
  readonly primaryKey: readonly Column[] | undefined;
}

export interface LogicalValues extends RelBase {
  readonly kind: 'values';
  readonly rows: number;
  /** The rows of a VALUES clause. */
  readonly tuples?: readonly (readonly Scalar[])[];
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
  /** Its alias, or else the table's name as written. It is empty for a subquery with no alias. */
  readonly name: readonly string[];
  /** The columns that `name.*` expands to. A wildcard column means that there are more. */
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
  /** For messages, such as "`orders`" or "the join of `a` and `b`". */
  readonly description: string;
  /** The key that refers to this input in a STATE_TTL hint, or undefined if a hint cannot refer to it. */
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
  /** Whether it has a name that might belong to an enclosing query, because some columns are unknown. */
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
  /** Equalities that are no longer join keys, because a column in them was replaced with a constant. */
  readonly pinned: readonly Scalar[];
  readonly correlate?: Correlate | undefined;
  /** Why Flink cannot plan the subquery that this join stands for. */
  readonly failure?: DecorrelationFailure | undefined;
}

/** Marks a join that Calcite first plans as a Correlate, and then has to decorrelate. */
export interface Correlate {
  readonly clause: 'FROM' | 'ON' | 'WHERE' | 'HAVING' | 'SELECT';
  /** Whether Flink is sure to refuse the statement if its decorrelator gives up. */
  readonly isCertain: boolean;
  /** Whether it reads only columns from further out than its left input. Calcite then loses the correlation. */
  readonly skipsLevel?: boolean;
}

export interface WindowSpec {
  readonly type: string;
  /** The intervals as written, such as slide and size, in milliseconds where they are constant. */
  readonly intervals: readonly (number | undefined)[];
  readonly intervalValues: readonly Scalar[];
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
  /** The legacy group window: GROUP BY TUMBLE(…), HOP(…) or SESSION(…). */
  readonly groupWindow: WindowSpec | undefined;
  /** Whether there is more than one grouping set. */
  readonly groupingSets: boolean;
  /** The keys that some grouping set leaves out. */
  readonly optionalKeys: readonly Column[];
  readonly block: QueryBlock | undefined;
  readonly side: InputSyntax | undefined;
}

/** The functions of one OVER window. `rank` is set if a filter has turned it into a Top-N. */
export interface LogicalOver extends RelBase {
  readonly kind: 'over';
  readonly input: Rel;
  readonly window: OverWindow;
  readonly calls: readonly Computed<CallScalar>[];
  readonly rank?: {
    readonly first: number;
    readonly last: number | undefined;
    readonly lastColumn?: Column | undefined;
  };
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
  readonly offsetWithoutLimit?: boolean | undefined;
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
  /** The condition of a LEFT JOIN. */
  readonly outerCondition?: Scalar;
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

/** A table function that flint does not know, with any number of table arguments. */
export interface LogicalTableFunction extends RelBase {
  readonly kind: 'table-function';
  readonly name: string;
  readonly inputs: readonly Rel[];
  readonly partitionBy: readonly Scalar[];
}
