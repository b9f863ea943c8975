import type { SourceFile } from '../source/source-file.js';
import type { Span } from '../source/span.js';
import type { CreateTable, Identifier, PrimaryKey, Query, Watermark } from '../syntax/ast.js';
import type { TableColumns } from './table-columns.js';

/** The value of a job or table option. */
export interface OptionValue {
  readonly value: string;
  /** Whether the value contains a placeholder. The option is then set, but its value is unknown. */
  readonly templated: boolean;
  /** The `key = value` in the script. It is undefined for an option that is set outside any script. */
  readonly node: Span | undefined;
}

export type OptionMap = ReadonlyMap<string, OptionValue>;

/** Where unqualified names are looked up. */
export interface Namespace {
  readonly catalog: string;
  /** Empty for the default database of a catalog, when its name is not known. */
  readonly database: string;
  /** For a query from a sibling file: that file, whose declarations are searched before those of other files. */
  readonly siblingFile?: SourceFile | undefined;
}

interface RelationBase {
  /** Unqualified. */
  readonly name: string;
  readonly namespace: Namespace;
  readonly origin: 'script' | 'schema' | 'sibling';
}

/** A table with its LIKE clause and ALTER statements applied. It is immutable, so a change creates a new object. */
export interface Table extends RelationBase {
  readonly kind: 'table';
  readonly node: CreateTable;
  readonly columns: TableColumns;
  /**
   * False if it may have more columns, keys or options: after a LIKE of an unknown table, a template, or an ALTER that
   * flint cannot apply.
   */
  readonly complete: boolean;
  readonly primaryKey: PrimaryKey | undefined;
  readonly watermark: Watermark | undefined;
  readonly partitionedBy: readonly string[];
  /** Undefined if the table is not distributed into buckets, and empty if only their number is given. */
  readonly bucketKeys?: readonly string[] | undefined;
  readonly options: OptionMap;
  /** The `type` of the catalog that holds it, where a script shows it. */
  readonly catalogType: string | undefined;
  /** The query of CREATE TABLE AS, which supplies columns besides `columns`. */
  readonly query: Query | undefined;
  /** The namespace that was current when it was created, for the names in `query`. */
  readonly scope: Namespace;
}

/** A view, or a dbt model that is read through `ref()`. */
export interface View extends RelationBase {
  readonly kind: 'view';
  readonly node: Span;
  readonly columns: readonly Identifier[];
  readonly query: Query;
  /** The namespace that was current when it was created. */
  readonly scope: Namespace;
  /**
   * Whether it is a dbt model that a separate job writes. Its query gives the columns, but it is read like a table with
   * no DDL.
   */
  readonly materialized: boolean;
  /** For such a model: whether its table certainly has no columns besides those of the query. */
  readonly givesAllColumns?: boolean;
}

export type Relation = Table | View;

/** Whether flint knows all columns. If no physical column is declared, a catalog may infer them. */
export const hasKnownColumns = ({ complete, query, columns, origin }: Table): boolean =>
  complete && !query && origin !== 'sibling' && columns.hasPhysical && !columns.hasTemplatedName;
